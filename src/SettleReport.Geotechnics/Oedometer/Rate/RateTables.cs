using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Reduction;
using static SettleReport.Geotechnics.Oedometer.Rate.RateSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>The results of all the increments side by side, with the laboratory's beside ours.</summary>
internal static class RateTables
{
    public static IEnumerable<Block> Of(
        TestSheet page,
        ReducedTest test,
        Dictionary<Stage, IncrementWorking> workings,
        Dictionary<Stage, Value> permeabilities
    )
    {
        string id = page.Test.Id;
        var constructions = new Table(
            $"Test {id}: the constructions on the time readings",
            "Increment",
            $"{Sigma}",
            $"{RateSymbols.Path}",
            $"{T90}",
            $"{Cv}, root time",
            $"{T50}",
            $"{T100}",
            $"{Cv}, log time"
        );
        string shares = workings.Values.Any(working => working.Shares is not null) ? ", and the shares of each increment's movement" : "";
        var adopted = new Table(
            $"Test {id}: the adopted rates{shares}",
            "Increment",
            $"{Sigma}",
            $"Laboratory's {Cv}, root time",
            $"Laboratory's {Cv}, log time",
            $"Laboratory's {Cv}",
            $"{Cv}",
            $"{Permeability}",
            $"{Calpha}",
            $"{CreepStrain}",
            "Initial",
            "Primary",
            "Secondary"
        );
        foreach (var stage in test.Increments)
        {
            var (given, working) = (stage.Increment!, workings.GetValueOrDefault(stage));
            if (working is { RootTime: var root, LogTime: var log } && (root ?? log) is not null)
            {
                constructions.Row(stage.Number, stage.Stress, working.DrainagePath, root?.Late, root?.Cv, log?.Half, log?.Late, log?.Cv);
            }

            if ((stage.Cv ?? working?.Calpha ?? working?.CreepStrainRate ?? working?.Shares?.Primary) is not null)
            {
                adopted.Row(
                    stage.Number,
                    stage.Stress,
                    given.ReportedRootTimeCv,
                    given.ReportedLogTimeCv,
                    given.ReportedCv,
                    stage.Cv,
                    permeabilities.GetValueOrDefault(stage),
                    working?.Calpha,
                    working?.CreepStrainRate,
                    working?.Shares?.Initial,
                    working?.Shares?.Primary,
                    working?.Shares?.Secondary
                );
            }
        }

        if (test.Increments.Any(stage => stage.Cv is not null))
        {
            yield return new Note(Basis(page, test));
        }

        foreach (var table in new[] { constructions, adopted }.Where(table => table.Rows.Count > 0))
        {
            yield return table;
        }

        if (page.IsFull && AgainstStress(page, test, workings) is { } chart)
        {
            yield return chart;
        }
    }

    private static Prose Basis(TestSheet page, ReducedTest test)
    {
        if (test.Increments.All(stage => stage.Cv is null || stage.Cv == stage.Increment!.ReportedCv))
        {
            return $"The adopted {Cv} is the laboratory's own, by a method that it does not name, and cannot be checked here.";
        }

        var (first, second) = page.Test.Picks.CvMethod == RateMethod.LogTime ? ("log", "root") : ("root", "log");
        int[] reported = [.. test.Increments.Where(stage => stage is { Cv: not null, CvIsReported: true }).Select(stage => stage.Number)];
        string exceptions = page.Test.Picks.Increments.Any(picks => picks.CvMethod is not null)
            ? ", unless the engineer picked otherwise"
            : "";
        if (test.Increments.All(stage => stage.Cv is null || stage.CvIsReported))
        {
            return $"The adopted {Cv} is the laboratory's own by {first} time, or else by {second} time{exceptions}. It cannot be checked here.";
        }

        string source =
            reported.Length == 0 ? "" : $" In {TestSheet.Increments(reported)} it is the laboratory's own, which cannot be checked here.";
        return $"The adopted {Cv} is that by {first} time, or by {second} time where there is no other{exceptions}.{source}";
    }

    private static Chart? AgainstStress(TestSheet page, ReducedTest test, Dictionary<Stage, IncrementWorking> workings)
    {
        var loading = test.Increments.Where(stage => stage is { IsFirstLoading: true, Cv: not null }).ToList();
        if (loading.Count < 3)
        {
            return null;
        }

        var chart = new Chart(
            $"test-{page.Test.Id}-cv",
            $"Test {page.Test.Id}: {Cv} in first loading, at the stress that ends each increment",
            CurveLines.StressAxis,
            new($"{Cv}", Kind.Diffusivity) { Minimum = 0 }
        )
        {
            Aspect = 0.4,
        };
        Add("Root time", MarkerRole.Used, stage => workings.GetValueOrDefault(stage)?.RootTime?.Cv ?? stage.Increment!.ReportedRootTimeCv);
        Add("Log time", MarkerRole.Other, stage => workings.GetValueOrDefault(stage)?.LogTime?.Cv ?? stage.Increment!.ReportedLogTimeCv);
        Add("Laboratory", MarkerRole.Reading, stage => stage.Increment!.ReportedCv);
        return chart;

        void Add(string name, MarkerRole role, Func<Stage, Value?> cv)
        {
            if (
                loading.Where(stage => cv(stage) is not null).Select(stage => new XY(stage.Stress!.Si, cv(stage)!.Si)).ToList() is
                { Count: > 0 } points
            )
            {
                chart.Marks.Add(new Markers(points, role) { Name = name });
            }
        }
    }
}
