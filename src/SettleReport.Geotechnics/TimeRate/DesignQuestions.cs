using SettleReport.Geotechnics.Drains;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Finds the widest drain spacing, or the least surcharge, that meets a target. The answer is a round number, on the safe side.</summary>
internal sealed class DesignQuestions(Site site, Func<Sheet, Site, PreparedSite> prepare)
{
    public const string SurchargeId = "surcharge";

    /// <summary>In metres. Drains further apart than this do next to nothing.</summary>
    private const double WidestSpacing = 10;

    /// <summary>No surcharge is sought beyond this many times the lasting load.</summary>
    private const int HeaviestSurcharge = 3;

    private DesignQuestion Question => site.Time.Design!;

    /// <summary>
    /// Finds the drain spacing or the surcharge that is asked for, and gives the site with it in place, which is then worked forward.
    /// <paramref name="prepare"/> readies a trial site on a sheet of its own.
    /// </summary>
    public static Site Solve(Sheet sheet, Site site, string prefix, Func<Sheet, Site, PreparedSite> prepare) =>
        site.Time.Design is null ? site : new DesignQuestions(site, prepare).Solve(sheet, prefix);

    /// <summary>The words that complete "so that".</summary>
    public static Prose Target(TimeOptions options, DesignQuestion question) =>
        question.Degree is not { } degree
            ? (Prose)$"no more than {question.Residual} of settlement is still to come after {options.Describe(question.By)}"
        : question.Find == DesignUnknown.Surcharge
            ? (Prose)
                $"the primary settlement at {options.Describe(question.By)} is {degree} of that which the lasting loads give in the end"
        : (Prose)$"the degree of consolidation is {degree} by {options.Describe(question.By)}";

    private static Prose? Given(Value? time) => time is { Si: > 0 } ? (Prose)$"{time}" : null;

    private static Load Loaded(Load load, Value pressure) =>
        load with
        {
            Pressure = pressure,
            Force = null,
            Height = null,
            UnitWeight = null,
            SubtractOverburden = false,
        };

    private Site Solve(Sheet sheet, string prefix)
    {
        using var scope = sheet.Section("design", "Design question");
        bool isSpacing = Question.Find == DesignUnknown.DrainSpacing;
        var search = isSpacing ? Spacings() : Surcharges();
        var point = FindPoint(search.Place(search.Size(search.Weakest)));
        var outcomes = new Dictionary<int, (double Achieved, double Creep)>();
        bool Meets(int count)
        {
            var (outcome, _) = outcomes[count] = Outcome(search.Place(search.Size(count)), point);
            return Question.Degree is { } degree ? outcome >= degree.Si : outcome <= Question.Residual!.Si;
        }

        var (fails, meets) = (search.Weakest, Meets(search.Weakest) ? search.Weakest : search.Strongest);
        Value Shown(int count) => Prose.Amount(outcomes[count].Achieved, Question.Degree is null ? Kind.SmallLength : Kind.Percent);
        if (meets == fails && isSpacing)
        {
            sheet.Warn(
                "design-not-needed",
                $"even a spacing of {search.Size(fails)} meets the target, so drains may not be needed at all",
                Question.Location
            );
        }
        else if (meets != fails && !Meets(meets))
        {
            var creep = Prose.Amount(outcomes[meets].Creep, Kind.SmallLength);
            Prose remedy =
                creep.Si > Question.Residual?.Si
                    ? (Prose)
                        $"secondary compression alone is {creep}, and no credit is taken for rebound, or for the slower creep of preloaded clay; allow more than that, or more time"
                    : (Prose)$"allow more time, ease the target, or add {(isSpacing ? "a surcharge" : "drains")}";
            throw new InputException(
                Question.Location,
                $"nothing practical is enough so that, at the point '{point.Id}', {Target(site.Time, Question)}: even {search.Name} of {search.Size(meets)} gives {Shown(meets)}; {remedy}"
            );
        }

        while (Math.Abs(fails - meets) > 1)
        {
            int middle = (fails + meets) / 2;
            (fails, meets) = Meets(middle) ? (fails, middle) : (middle, meets);
        }

        sheet.Note(
            $"Wanted: the {(isSpacing ? "widest spacing of the drains" : "least surcharge")} so that, at the point '{point.Id}', {Target(site.Time, Question)}."
        );
        Prose next = fails == meets ? "" : (Prose)$" The next, {search.Size(fails)}, gives {Shown(fails)} and falls short.";
        var size = search.Size(meets);
        Prose trials =
            size.Si == 0
                ? "The loads as given meet the target, so no surcharge is needed."
                : (Prose)$"The whole calculation is repeated by bisection, in steps of {search.Size(1)}.{next}";
        Prose method = $"{trials} The rest of this sheet works the answer forward, as a check.";
        var answer = sheet
            .Add(
                new MethodStep(
                    isSpacing ? "Spacing of the drains" : "Pressure of the surcharge",
                    Crossing.RootFinding,
                    method,
                    [Question.Degree ?? Question.Residual!, Question.By],
                    (size.Symbol, size.Si)
                )
            )
            .Outputs[0];
        var designed = search.Place(sheet.Report($"{prefix}design.{(isSpacing ? "spacing" : "surcharge")}", answer));
        if (designed.Loads.Count > site.Loads.Count && designed.Loads[^1] is var added)
        {
            sheet.Add(
                new Table(
                    "The surcharge that is found, which joins the loads of the input",
                    "Load",
                    "Plan",
                    "Pressure",
                    "Start",
                    "Duration",
                    "End"
                ).Row(
                    added.Id,
                    (Prose)$"as {search.Plan}",
                    (Prose)$"{size}",
                    Given(added.Start) ?? "time zero",
                    Given(added.Duration) ?? "at once",
                    Given(added.End)
                )
            );
        }

        return designed with
        {
            Time = designed.Time with { Design = Question with { Answer = size, Point = point.Id } },
        };
    }

    /// <summary>The answer is rounded in the units in which the layers were typed.</summary>
    private Value Increment(Symbol symbol, string metric, string us) =>
        Value.Constant(
            symbol,
            site.Ground!.Layers[0].Thickness.Typed?.Unit.Family == UnitFamily.US ? us : metric,
            "the step of the search"
        );

    private Search Spacings()
    {
        var (drains, step) = (site.Time.Drains!, Increment(DrainFormulas.Spacing, "0.05 m", "0.25 ft"));
        int closest = (int)Math.Ceiling(Math.Min(Math.Max(drains.ClosestSpacing, 0.5) / step.Si, 1e6));
        return new("a spacing", step, Math.Max((int)(WidestSpacing / step.Si), closest), closest, spacing =>
            site with
            {
                Time = site.Time with { Drains = drains with { Spacing = spacing } },
            }
        );
    }

    private Search Surcharges()
    {
        var lasting = prepare(new(), site)
            .Loads.Where(load => load.Load.End is null && load.Load.Shape is not PointLoad && load.Intensity.Si > 0)
            .ToList();
        var over = (Question.Over is null ? lasting.LastOrDefault() : lasting.Find(load => load.Load.Id == Question.Over))?.Load
            ?? throw new InputException(
                Question.Location,
                $"a surcharge takes its plan from a load with an area that presses down and stays, and {(Question.Over is null ? "there is none; add one" : $"'{Question.Over}' is not one; correct 'over'")}"
            );
        var surcharge = over with
        {
            Id = SurchargeId,
            Location = Question.Location,
            Start = Question.Start ?? over.Start,
            Duration = Question.Duration ?? over.Duration,
            End = Question.By.As(Loads.LoadSymbols.End),
        };
        if (site.Loads.Any(load => load.Id == SurchargeId))
        {
            throw new InputException(
                Question.Location,
                $"the design adds a load with the id '{SurchargeId}', and there is one already; remove it, or give it another id"
            );
        }

        if ((surcharge.Start?.Si ?? 0) >= Question.By.Si || (surcharge.Start?.Si ?? 0) + (surcharge.Duration?.Si ?? 0) > Question.By.Si)
        {
            throw new InputException(
                Question.By.Location,
                "the surcharge would come off before it is in place; make 'by' later, or give the design an earlier 'start' or a shorter 'duration'"
            );
        }

        var step = Increment(Q, "1 kPa", "25 psf");
        return new(
            "a surcharge",
            step,
            0,
            (int)Math.Clamp(HeaviestSurcharge * lasting.Sum(load => load.Intensity.Si) / step.Si, 2, 1e6),
            pressure => pressure.Si == 0 ? site : site with { Loads = [.. site.Loads, Loaded(surcharge, pressure)] },
            over.Label
        );
    }

    private PlanPoint FindPoint(Site trial)
    {
        var prepared = prepare(new(), trial);
        return Question.Point is { } id
                ? prepared.Points.FirstOrDefault(point => point.Id == id)
                    ?? throw new InputException(
                        Question.Location,
                        $"the design names the point '{id}', and there is none{Spelling.Suggest(id, prepared.Points.Select(point => point.Id))}"
                    )
            : prepared.Points.Count == 1 ? prepared.Points[0]
            : prepared.Points.MaxBy(point => Math.Abs(new PointWorking(new(), prepared, point).Run().Clays.Sum(clay => clay.Primary.Si)))!;
    }

    /// <summary>The degree or the residual settlement that a trial gives, and the creep in the latter, on a sheet that is thrown away.</summary>
    private (double Achieved, double Creep) Outcome(Site trial, PlanPoint point)
    {
        var sheet = new Sheet();
        var prepared = prepare(
            sheet,
            trial with
            {
                Time = trial.Time with { Times = [], Degrees = [], Plates = [], ResidualAfter = null },
            }
        );
        var timeline = TimeAnalysis.Prepare(sheet, prepared).Run(new PointWorking(sheet, prepared, point).Run()).Timeline;
        double lasting = timeline?.Layers.Sum(layer => layer.Layer.Lasting.Si) ?? 0;
        if (timeline is not { HasDegree: true } || lasting < Timeline.Negligible)
        {
            throw new InputException(
                Question.Location,
                $"the design needs primary settlement with a course in time at point {point.Id}; give every layer that consolidates its 'cv' and a way to drain, and check the loads"
            );
        }

        if (Question.Degree is not null)
        {
            return (timeline.PrimaryAt(Question.By.Si) / (Question.Find == DesignUnknown.Surcharge ? lasting : timeline.Whole), 0);
        }

        var (loading, creep) = Remainder.At(timeline, Question.By.Si);
        return (loading + creep, creep);
    }

    /// <summary>The candidates, as whole numbers of a step, from the one that does least to the one that does most.</summary>
    private sealed record Search(string Name, Value Step, int Weakest, int Strongest, Func<Value, Site> Place, string? Plan = null)
    {
        public Value Size(int count) =>
            Value.Constant(Step.Symbol, $"{NumberText.Trimmed(count * Step.Typed!.Number, 9)} {Step.Typed.Unit.Text}", "a trial");
    }
}
