using SettleReport.Geotechnics.Drains;
using SettleReport.Geotechnics.SecondaryCompression;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Layers;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>What all points share: the stages of loading, the drainage of each clay, and the closed forms.</summary>
internal sealed class SiteTiming
{
    private readonly Sheet sheet;

    public SiteTiming(Sheet sheet, PreparedSite site)
    {
        (this.sheet, Site) = (sheet, site);
        using var scope = sheet.Section("rate", "Rate of consolidation");
        var parameters = new LayerParameters(sheet, site);
        Schedule = Stages();
        Shared = new(sheet, Schedule);
        Groups = FindGroups(parameters);
        using (Part("creep-index", "Secondary compression index"))
        {
            Creep = CreepIndices.Find(sheet, site, parameters);
        }

        WarnOfUntimed();
        StateMethods();
        WorkSharedTimes();
        WorkSharedDegrees();
    }

    public PreparedSite Site { get; }

    public TimeOptions Options => Site.Input.Time;

    public Schedule Schedule { get; }

    public SharedTimes Shared { get; }

    public IReadOnlyList<ClayGroup> Groups { get; }

    /// <summary>The secondary compression index of each layer that creeps, by the index of its soil.</summary>
    public IReadOnlyDictionary<int, Value> Creep { get; }

    public ClayGroup? GroupOf(LoadedLayer layer) =>
        Groups.FirstOrDefault(group => group.Clays.Any(clay => clay.Soil.Index == layer.Soil.Index));

    /// <summary>It drains freely, so it settles as it is loaded: as the input says, or by default beside a clay that has a rate.</summary>
    public bool IsInstant(LoadedLayer layer) =>
        !Boundaries.IsSlow(Site, layer.Soil)
        && (
            layer.Soil.Layer.FreeDraining
            ?? Site.Layers.Any(other => other.Soil.Compressibility is not null && Boundaries.IsSlow(Site, other.Soil))
        );

    /// <summary>One clay under one stage, with no drains, takes too few steps to need subheadings.</summary>
    private Sheet.Scope Part(string key, string title) =>
        Schedule.Stages.Count == 1 && Options.Drains is null && Site.Layers.Count(layer => Boundaries.IsSlow(Site, layer.Soil)) <= 1
            ? sheet.Resume(sheet.Current)
            : sheet.Section(key, title);

    private Schedule Stages()
    {
        using var scope = sheet.Section("stages", "Stages of loading");
        var schedule = new Schedule(sheet, Site);
        if (schedule.Stages.Count > 1)
        {
            var table = sheet.Add(new Table("Stages of loading", "Stage", "Change", "Start", "Duration"));
            foreach (var stage in schedule.Stages)
            {
                table.Row(
                    stage.Number,
                    schedule.Describe(stage),
                    (Prose)$"{stage.Start}",
                    stage.Duration is { } duration ? (Prose)$"{duration}" : "at once"
                );
            }
        }

        return schedule;
    }

    private List<ClayGroup> FindGroups(LayerParameters parameters)
    {
        List<Clay> clays;
        using (Part("drainage", "Drainage"))
        {
            clays = new Boundaries(
                sheet,
                Site,
                [
                    .. Site
                        .Layers.Where(layer => Boundaries.IsSlow(Site, layer.Soil))
                        .Select(layer => new Clay(layer, parameters.CvOf(layer))),
                ]
            ).Run();
        }

        clays = Options.Drains is { } layout ? new DrainWorking(sheet, Site, layout, parameters).Run(clays) : clays;
        var runs = new List<List<Clay>>();
        foreach (var clay in clays)
        {
            runs.AddRange(
                clay.Top == Face.Joined
                    ? []
                    :
                    [
                        [],
                    ]
            );
            runs[^1].Add(clay);
        }

        using var scope = Part("paths", "Flow in each layer");
        return [.. runs.Select(run => Solvable(new(run, null))).OfType<ClayGroup>()];
    }

    /// <summary>The group with its method chosen; null where it has no course in time.</summary>
    private ClayGroup? Solvable(ClayGroup group)
    {
        var first = group.Clays[0];
        bool isNumerical = Options.IsNumerical || group.Clays.Count > 1 || first.Drains?.Tip is not null;
        if (first.Soil.Compressibility is null && (isNumerical || Schedule.Unloads || !group.CanDrain || Options.Drains is not null))
        {
            return null;
        }

        if (first.Soil.Layer.Drainage == Model.Drainage.None && Options.Drains is null)
        {
            throw new InputException(
                first.Soil.Layer.Location,
                $"{first.Label} has \"drainage\": \"none\", which leaves its water to drains, and there are none; add 'drains', or name the faces that drain"
            );
        }

        if (!group.CanDrain)
        {
            string part = first.Drains is null ? "" : " below the drains' tips";
            sheet.Warn(
                "no-drainage",
                $"no water can leave {group.Label}{part}, so settlement has no course in time; give it 'cv' and a face that drains, or drains through its whole depth",
                first.Soil.Layer.Location
            );
            return null;
        }

        var path = group.Clays.Count == 1 && (!isNumerical || Options.Plates.Count > 0) ? group.Path(sheet, first.Thickness) : null;
        IReadOnlyList<Clay> clays = isNumerical || Schedule.Unloads ? [.. group.Clays.Select(WithTimeConstant)] : group.Clays;
        ClosedForm? form = isNumerical ? null : new(sheet, Schedule, first.Label, path is null ? null : new(first.Cv!, path), first.Drains);
        return new(clays, form) { DrainagePath = path };
    }

    private Clay WithTimeConstant(Clay clay) =>
        clay.Drains is not { } drains
            ? clay
            : clay with
            {
                TimeConstant = sheet.Apply(
                    $"{DrainFormulas.TimeConstant.Title}: {clay.Label}",
                    DrainFormulas.TimeConstant,
                    Ch.Is(drains.Ch),
                    drains.Resistance,
                    drains.CellDiameter
                ),
            };

    private void WarnOfUntimed()
    {
        foreach (var layer in Site.Layers.Where(layer => layer.Soil.Compressibility is not null && !Boundaries.IsSlow(Site, layer.Soil)))
        {
            var soil = layer.Soil;
            if (IsInstant(layer) && soil.Layer.FreeDraining is null)
            {
                sheet.Warn(
                    "no-cv",
                    $"{soil.Label} consolidates but has no cv, so it is taken to settle as it is loaded and to drain its neighbours, which may make the times too short; give it 'cv', or say \"freeDraining\": true or false",
                    soil.Layer.Location
                );
            }
            else if (IsInstant(layer))
            {
                sheet.Assume($"The primary settlement of {soil.Label}, which drains freely, happens as the load goes on.");
            }
            else if (Options.Request is not null)
            {
                sheet.Warn(
                    "no-cv",
                    $"{soil.Label} has no cv, so the settlement of the profile in time is not worked out; add 'cv', or \"freeDraining\": true if it settles at once",
                    soil.Layer.Location
                );
            }
            else if (Groups.Count > 0)
            {
                sheet.Assume($"No times are given for the whole profile, since {soil.Label} has no {Cv}.");
            }
        }
    }

    private void StateMethods()
    {
        if (Groups.Count == 0)
        {
            return;
        }

        sheet.Assume(
            "Consolidation is one-dimensional under each point, in saturated soil with small strains and constant coefficients of consolidation. Sideways flow would quicken it under a narrow load."
        );
        sheet.Assume(
            $"100 % is never reached: {Milestone.End.Symbol} is the practical end of primary consolidation, at {Milestone.End.Degree}, which is {Tv} = 2 for a sudden load and vertical flow."
        );
        StateIf(
            Groups.Any(group => group.Form is not null),
            "The closed forms take the initial excess pore pressure as uniform through a layer."
        );
        StateIf(Schedule.IsSudden, "All load goes on at once, at time zero.");
        StateIf(Site.FinalStresses is not null && !Schedule.IsSudden, "The water level changes at once, at time zero.");
        StateIf(
            Schedule.Stages.Count > 1,
            "Each stage of loading adds the settlement under the loads then in place, less that of the stage before, and consolidates from its own start."
        );
        StateIf(
            Schedule.Unloads,
            "Soil that is unloaded swells from the greatest effective stress that it reached, with the same coefficients of consolidation as in loading."
        );
        StateIf(
            Schedule.HasRemoval,
            "Degrees of consolidation, and the times to them, refer to the primary settlement that all the loads would give if they stayed."
        );

        void StateIf(bool holds, string text)
        {
            if (holds)
            {
                sheet.Assume(text);
            }
        }
    }

    private void WorkSharedTimes()
    {
        using var scope = Part("layer-times", "Time that each layer takes");
        var table = new Table(
            "Time that each layer takes, at every point",
            ["Layer", $"{Cv}", $"{Hdr}", $"{Ch}", .. Milestone.OfLayers.Select(goal => (Prose)$"{goal.Symbol}")]
        );
        foreach (var group in Groups.Where(group => Shared.Covers(group.Form)))
        {
            var (form, soil) = (group.Form!, group.Clays[0].Soil);
            bool isPlain = Schedule.Stages[0].Duration is null && (form.Vertical is null || form.Drains is null);
            using var place = sheet.BodyIf(table.Rows.Count == 0, $"Time that {form.Label} takes");
            var first = Shared.To(form, Milestone.Half);
            using (sheet.BodyIf(isPlain, $"Later times of {form.Label}"))
            {
                table.Row([
                    form.Label,
                    form.Vertical?.Cv,
                    form.Vertical?.Path,
                    form.Drains?.Ch,
                    first,
                    Shared.To(form, Milestone.Most),
                    Shared.To(form, Milestone.End),
                ]);
            }

            // The start of creep, and the chosen degrees of a lone layer, are the same at every point too.
            using var detail = sheet.Detail($"Times of {form.Label} to other degrees of consolidation");
            Milestone[] creep = Creep.ContainsKey(soil.Index) && soil.Layer.EndOfPrimary is null ? [Milestone.CreepStart] : [];
            foreach (var goal in creep.Concat(Options.Degrees.Where(_ => Groups.Count == 1).Select(Milestone.Asked)))
            {
                Shared.To(form, goal);
            }
        }

        sheet.Add(table);
    }

    private void WorkSharedDegrees()
    {
        using var scope = Part("layer-degrees", "Degree of consolidation of each layer at the chosen times");
        var table = new Table("Degree of consolidation of each layer, at every point", "Layer", "Stage", "Time", $"{U}", "Worked in");
        var others = new Section("detail", "Degree of consolidation at the other times") { IsDetail = true };
        foreach (
            var form in Groups
                .Where(group => group.Clays[0].Soil.Compressibility is not null)
                .Select(group => group.Form)
                .OfType<ClosedForm>()
        )
        {
            var times = Options.Moments.DistinctBy(time => time.Si).Where(time => Schedule.IsBeforeUnloading(time.Si));
            foreach (var (time, stage) in times.SelectMany(time => Schedule.Stages.Select(stage => (time, stage))))
            {
                using var place = sheet.Resume(table.Rows.Count == 0 ? sheet.Current : others);
                if (form.Work(stage, time) is { } degree)
                {
                    table.Row(
                        form.Label,
                        Schedule.Stages.Count > 1 ? stage.Number : default(Cell),
                        (Prose)$"{time}",
                        degree,
                        Placement.StepOf(degree)
                    );
                }
            }
        }

        sheet.Add(others);

        // The degree of a lone layer under one stage is that of each point, and is tabulated there.
        sheet.Current.Blocks.AddRange(table.Rows.Count > 1 && (Groups.Count > 1 || Schedule.Stages.Count > 1) ? [table] : []);
    }
}
