using SettleReport.Geotechnics.SecondaryCompression;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Numerical;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Works the course in time of each layer at one point: its stages, its solution, its times and its secondary compression.</summary>
internal sealed class PointTiming(Sheet sheet, SiteTiming timing, PointResponse response)
{
    private readonly Dictionary<int, Progress> progress = [];

    private Schedule Schedule => timing.Schedule;

    private PointView View => response.View;

    public PointCourse Run()
    {
        List<StagedLayer> layers;
        using (sheet.Section("staged", "Primary settlement by stage"))
        {
            layers = [.. response.Clays.Select(clay => new StagedLayer(sheet, timing.Site, Schedule, View, clay))];
        }

        var finals = layers.ConvertAll(layer => Follow(layer, layers));
        bool isTimed = layers.TrueForAll(layer => ProgressOf(layer) is not null || layer.Totals.All(total => total.Si == 0));
        var timeline = isTimed ? new Timeline(sheet, timing, response, [.. layers.Select(ProgressOf).OfType<Progress>()]) : null;
        var report = new PointReport(sheet, timing, response);
        (Value? Half, Value? Most) times;
        using (sheet.Section("duration", "Time that primary settlement takes"))
        {
            times = report.Durations(LayerTimes(layers), timeline, layers.Count == 1 ? goal => TimeTo(layers[0], goal) : null);
        }

        List<ClayCourse> clays;
        using (sheet.Section("secondary", "Secondary compression"))
        {
            clays = [.. layers.Zip(finals, (layer, final) => Creep(layer, final, timeline))];
        }

        var chosen = report.Moments(timeline);
        return new(clays, times.Half, times.Most)
        {
            Timeline = timeline,
            Layers = [.. progress.Values],
            ChosenTimes = chosen,
        };
    }

    private Progress? ProgressOf(StagedLayer layer) => progress.GetValueOrDefault(layer.Layer.Soil.Index);

    /// <summary>Finds a layer's course, where it has one, and gives its final primary settlement.</summary>
    private Value Follow(StagedLayer layer, List<StagedLayer> all)
    {
        int index = layer.Layer.Soil.Index;
        if (timing.GroupOf(layer.Layer) is not { } group)
        {
            return Drained(layer);
        }

        if (group.Form is { } form && !Schedule.Unloads)
        {
            progress[index] = new ClosedProgress(sheet, Schedule, layer, form);
        }
        else if (!progress.ContainsKey(index))
        {
            var grid = new CellGrid(
                timing.Site,
                Schedule,
                View,
                group,
                all.FindAll(other => ReferenceEquals(timing.GroupOf(other.Layer), group))
            );
            var (system, cells) = new NumericalWorking(sheet, grid).Run();
            foreach (var (place, member) in grid.Layers.Index())
            {
                var final = system.Memory is { } memory
                    ? new Unloading(sheet, View, member).Run(Schedule.Stages[^1], memory.Achieved)
                    : member.Lasting;
                progress[member.Layer.Soil.Index] = new NumericalProgress(sheet, Schedule, member, final, system, place, cells)
                {
                    Early = group.Form is null ? null : new(sheet, Schedule, member, group.Form),
                };
            }
        }

        return progress[index].Final;
    }

    /// <summary>A layer with no rate is taken to consolidate fully under each stage.</summary>
    private Value Drained(StagedLayer layer)
    {
        Value After(Stage stage) =>
            Schedule.Stages.Take(stage.Number).Any(earlier => earlier.Unloads)
                ? new Unloading(sheet, View, layer).Run(stage, (_, _) => 1)
                : layer.Totals[stage.Index];
        if (timing.IsInstant(layer.Layer))
        {
            return (
                progress[layer.Layer.Soil.Index] = new InstantProgress(sheet, Schedule, layer, [.. Schedule.Stages.Select(After)])
            ).Final;
        }

        if (Schedule.Unloads)
        {
            sheet.Warn(
                "unloading-untimed",
                $"{layer.Label} has no course in time, so it is taken to consolidate fully before it is unloaded, which may overstate its settlement; give it 'cv' and a way to drain",
                layer.Layer.Soil.Layer.Location
            );
        }

        return After(Schedule.Stages[^1]);
    }

    /// <summary>Reports each layer's times, and tabulates those that differ from point to point.</summary>
    private Table LayerTimes(List<StagedLayer> layers)
    {
        var table = new Table(
            $"Time that primary settlement takes at {View.Label}",
            ["Layer", .. Milestone.OfLayers.Select(goal => (Prose)$"{goal.Symbol}")]
        );
        foreach (var clay in timing.Groups.SelectMany(group => group.Clays.Select(clay => (clay.Soil, group.Form))))
        {
            var layer = layers.Find(layer => layer.Layer.Soil.Index == clay.Soil.Index);
            var cells = new List<Cell> { clay.Soil.Label };
            foreach (var goal in Milestone.OfLayers)
            {
                using var place = sheet.BodyIf(
                    layers.Count == 1 && cells.Count == 1,
                    $"{goal.Title} of {clay.Soil.Label}, at {View.Label}"
                );
                var time =
                    layer is not null ? TimeTo(layer, goal)
                    : timing.Shared.Covers(clay.Form) ? timing.Shared.To(clay.Form!, goal)
                    : null;
                cells.Add(sheet.ReportAny($"{response.Prefix}layers.{clay.Soil.Layer.Id}.t{goal.Percent}", time?.As(goal.Symbol)));
            }

            if (cells.Skip(1).Any(cell => !cell.IsEmpty))
            {
                table.Row([.. cells]);
            }
        }

        return table;
    }

    private Value? TimeTo(StagedLayer layer, Milestone goal) =>
        ProgressOf(layer) switch
        {
            null or InstantProgress => null,
            { Form: { } form } when timing.Shared.Covers(form) => timing.Shared.To(form, goal),
            var course => course.WorkTimeTo(sheet, goal, course.Whole),
        };

    private ClayCourse Creep(StagedLayer layer, Value final, Timeline? timeline)
    {
        var soil = layer.Layer.Soil;
        if (
            !timing.Creep.TryGetValue(soil.Index, out var index)
            || LayerCreep.FindThickness(sheet, layer, timing.Options.CreepThreshold ?? LayerCreep.UsualThreshold) is not { } thickness
        )
        {
            return new(final, null);
        }

        if ((soil.Layer.EndOfPrimary ?? CreepStart(layer)) is not { Si: > 0 } start)
        {
            sheet.Warn(
                "creep-untimed",
                $"the secondary compression of {soil.Label} is left out, since nothing says when it starts; add 'endOfPrimary', or 'cv'",
                soil.Layer.Location
            );
            return new(final, null);
        }

        CheckCreepStart(layer, start);
        if (final.Si > layer.Lasting.Si + Timeline.Negligible)
        {
            sheet.Warn(
                "creep-after-unloading",
                $"unloading leaves {soil.Label} overconsolidated, which delays and slows its creep; no credit is taken for that, so its secondary compression is overstated",
                soil.Layer.Location
            );
        }

        var (creep, life) = (new LayerCreep(soil, index, thickness, start), timing.Site.Analysis.DesignLife!);
        sheet.Assume(
            $"Secondary compression starts at {(soil.Layer.EndOfPrimary is null ? "95 % of a layer's primary settlement" : "the stated end of primary consolidation")}, with time counted from zero."
        );
        if (life.Si <= start.Si)
        {
            sheet.Decide(
                $"Whether {soil.Label} creeps within the design life",
                life,
                Relation.Greater,
                start.As(Tp),
                "it does",
                "primary consolidation outlasts the design life, and there is no secondary compression"
            );
        }

        var settlement = creep.Work(sheet, life);
        timeline?.Creep.Add((creep, settlement));
        return new(final, settlement) { CreepStrain = creep.StrainAt(life.Si) };
    }

    /// <summary>One time starts all of a layer's creep, so it must suit the history of loading.</summary>
    private void CheckCreepStart(StagedLayer layer, Value start)
    {
        var (input, stages) = (layer.Layer.Soil.Layer, Schedule.Stages);
        if (input.EndOfPrimary is not null)
        {
            if (start.Si <= stages[0].Start.Si)
            {
                throw new InputException(
                    start.Location,
                    $"the 'endOfPrimary' of {layer.Label}, {start}, is not after the first load starts at {stages[0].Start}; count it from time zero, as that is"
                );
            }

            return;
        }

        // Creep goes with the logarithm of time, so a pause matters once it has doubled the time.
        bool IsDoneEarly(Stage stage) =>
            layer.Totals[stage.Index].Si is var settlement
            && settlement > 0.1 * layer.Lasting.Si
            && ProgressOf(layer)?.At(Math.Min(stages[stage.Index + 1].Start.Si, start.Si / 2) * (1 - 1e-9))
                >= Milestone.CreepStart.Degree.Si * settlement;
        if (stages.SkipLast(1).FirstOrDefault(IsDoneEarly) is { } early)
        {
            sheet.Warn(
                "creep-between-stages",
                $"{layer.Label} ends its primary consolidation under stage {early.Number} long before it does under the later loads; its creep in between is left out, so its secondary compression is understated; give the earlier time as 'endOfPrimary' to count it",
                input.Location
            );
        }
    }

    /// <summary>
    /// A layer that is unloaded may never reach 95 % under all loads; then it is 95 % of what it is left with, but not before the unloading.
    /// </summary>
    private Value? CreepStart(StagedLayer layer)
    {
        using var scope = sheet.Detail($"End of primary consolidation of {layer.Label}, at {View.Label}");
        var start = TimeTo(layer, Milestone.CreepStart);
        if (
            start is not null
            || !Schedule.Unloads
            || ProgressOf(layer) is not NumericalProgress course
            || course.WorkTimeTo(sheet, Milestone.CreepStart, course.Final.As(Sc)) is not { } nearly
        )
        {
            return start;
        }

        sheet.Assume(
            $"Where {layer.Label} is unloaded short of 95 %, its secondary compression starts at 95 % of the primary settlement that it is left with, or at the unloading if that is later."
        );
        var unloading = Schedule.Stages.Last(stage => stage.Unloads).Finish.As(Loads.LoadSymbols.End);
        return sheet.Work($"End of primary consolidation of {layer.Label}", Tp, Functions.Max(nearly, unloading), Reference.Definition);
    }
}
