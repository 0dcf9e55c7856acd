using SettleReport.Geotechnics.Oedometer.Reduction;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>
/// The rate of consolidation of every increment. Its constructions come before mv, which may rest on them, and its conclusions after.
/// </summary>
internal sealed class RateAnalysis
{
    private readonly TestSheet page;
    private readonly ReducedTest test;
    private readonly List<IncrementWorking> workings = [];

    /// <summary>
    /// Writes the constructions into <paramref name="section"/>: the clearest increment's in the body, and the others in the appendix.
    /// </summary>
    public RateAnalysis(TestSheet page, ReducedTest test, Section section)
    {
        (this.page, this.test, Section) = (page, test, section);
        var timed = test
            .Increments.Where(stage => stage.Increment!.Readings is { Seconds.Length: > 0 })
            .Select(stage => new TimedIncrement(page.Test, test, stage))
            .ToList();
        var numbers = timed.Select(increment => increment.Stage.Number).ToHashSet();
        if (page.Test.Picks.Increments.FirstOrDefault(picks => !numbers.Contains(picks.Increment)) is { } stray)
        {
            throw new InputException(
                stray.Location,
                $"increment {stray.Increment} has no time readings to pick from; increments count from 1, one for each change of stress"
            );
        }

        var clearest = timed.MaxBy(increment => (increment.Fit.Constructions, !increment.Swells, increment.Fit.Curve?.Points[^1].Y));
        using var place = page.Sheet.Resume(section);
        foreach (var increment in timed)
        {
            Prose loads = increment.Stage is { Stress: { } to, Before.Stress: { } from } ? (Prose)$", from {from} to {to}" : "";
            var own =
                (page.IsFull || page.Test.Increments.Count == 1) && increment == clearest
                    ? page.Sheet.Add(new Section("increment", $"Increment {increment.Stage.Number}{loads}"))
                    : page.Appendix($"{increment.Name}{loads}", holdsRepeats: true);
            workings.Add(new(page, increment, own));
            workings[^1].Write();
        }
    }

    public Section Section { get; }

    /// <summary>Takes each increment's own creep off its void ratio, so that a site's secondary compression does not count it again.</summary>
    public void MoveToEndOfPrimary(StageWorking steps)
    {
        List<int> left = [];
        foreach (var stage in test.Increments)
        {
            if (
                workings.Find(working => working.Timed.Stage == stage) is { EndOfPrimary: { } primary, Final: { } final } working
                && stage.VoidRatio is { } last
                && working.Timed.Scale.AsVoidRatio(final - primary) is { } creep
            )
            {
                stage.FinalVoidRatio = last;
                stage.VoidRatio = steps
                    .Work(
                        stage,
                        "Void ratio at the end of primary consolidation",
                        LabSymbols.Ep,
                        working.Timed.Swells ? last - creep : last + creep
                    )
                    .As(VoidRatio);
            }
            else
            {
                left.Add(stage.Number);
            }
        }

        if (left.Count < page.Test.Increments.Count)
        {
            page.Picked("void ratios are those at the end of primary consolidation");
        }

        if (left.Count > 0)
        {
            page.Warn(
                "no-end-of-primary",
                $"the end of primary consolidation is not known in {TestSheet.Increments(left)}, so the last reading is used there"
            );
        }
    }

    /// <summary>Adopts a cv for each increment, works out its permeability, and puts the tables at the head of the section.</summary>
    public void Conclude(Value waterUnitWeight)
    {
        using var place = page.Sheet.Resume(Section);
        var reported = page.Appendix("permeability from the laboratory's values", holdsRepeats: true);
        var byStage = workings.ToDictionary(working => working.Timed.Stage);
        Dictionary<Stage, Value> permeabilities = [];
        foreach (var stage in test.Increments)
        {
            var working = byStage.GetValueOrDefault(stage);
            Adopt(stage, working);
            if (stage is { Cv: { } cv, Mv: { Si: > 0 } mv })
            {
                using var own = page.Sheet.Resume(working?.Section ?? reported);
                permeabilities[stage] = page.Sheet.Apply(
                    $"Permeability, increment {stage.Number}",
                    OedometerFormulas.PermeabilityFromCv,
                    cv,
                    mv,
                    waterUnitWeight
                );
            }

            page.Report(stage.Id("cv"), stage.Cv);
            page.Report(stage.Id("k"), permeabilities.GetValueOrDefault(stage));
            page.Report(stage.Id("Calpha"), working?.Calpha);
            Report(stage, "rootTime", working?.RootTime, "t90");
            Report(stage, "logTime", working?.LogTime, "t100");
        }

        Section.Blocks.InsertRange(0, RateTables.Of(page, test, byStage, permeabilities));
        RateWarnings.Give(page, test, workings);
    }

    private void Adopt(Stage stage, IncrementWorking? working)
    {
        var increment = stage.Increment!;
        var picked = working?.Timed.Picks?.CvMethod ?? page.Test.Picks.CvMethod;
        Value? Either(Value? rootTime, Value? logTime) =>
            new[] { picked == RateMethod.LogTime ? logTime : rootTime, rootTime, logTime }.FirstOrDefault(cv => cv?.Si > 0);
        var ours = Either(working?.RootTime?.Cv, working?.LogTime?.Cv);
        stage.Cv = ours ?? Either(increment.ReportedRootTimeCv, increment.ReportedLogTimeCv) ?? Either(increment.ReportedCv, null);
        stage.CvIsReported = ours is null;
        stage.Calpha = working?.Timed.Swells == false ? working.Calpha : null;
        stage.CreepStrainRate = working?.Timed.Swells == false ? working.CreepStrainRate : null;
        if (picked is not null && stage.Cv is not null)
        {
            string where = working?.Timed.Picks?.CvMethod is null ? "" : $" in increment {stage.Number}";
            page.Picked($"{Cv} is by {(picked == RateMethod.LogTime ? "log" : "root")} time{where}, where that gives one");
        }
    }

    private void Report(Stage stage, string method, IncrementWorking.Construction? construction, string late)
    {
        page.Report(stage.Id($"{method}.cv"), construction?.Cv);
        page.Report(stage.Id($"{method}.t50"), construction?.Half);
        page.Report(stage.Id($"{method}.{late}"), construction?.Late);
    }
}
