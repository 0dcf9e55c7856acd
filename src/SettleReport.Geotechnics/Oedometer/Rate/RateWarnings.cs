using SettleReport.Geotechnics.Oedometer.Reduction;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>What is missing or doubtful in the time readings, with one warning for all the increments that share a cause.</summary>
internal static class RateWarnings
{
    private const double WidestRatio = 3,
        Year = 365.25 * 86400;
    private const string NoVoidRatio = "the specimen's e0 is not given";

    public static void Give(TestSheet page, ReducedTest test, List<IncrementWorking> workings)
    {
        foreach (
            var group in workings
                .SelectMany(working => Missing(working).Select(cause => (Cause: cause, working.Timed)))
                .GroupBy(item => item.Cause, item => item.Timed)
        )
        {
            page.Warn(
                "no-construction",
                $"in {TestSheet.Increments([.. group.Select(timed => timed.Stage.Number)])} there is {group.Key}",
                group.First().Lines()
            );
        }

        foreach (var timed in workings.Select(working => working.Timed).Where(timed => timed.Series.Strays.Count > 0))
        {
            int[] lines = [.. timed.Series.Strays.Select(place => timed.Readings.Lines[place])];
            string which =
                lines.Length == 1 ? $"the reading on line {lines[0]} lies" : $"the readings on lines {TestSheet.Listed(lines)} lie";
            page.Warn(
                "stray-reading",
                $"in {timed.Name} {which} far off the curve, and the constructions leave {(lines.Length == 1 ? "it" : "them")} out",
                new(timed.Readings.File, lines[0])
            );
        }

        Warn(
            "cv-differs",
            workings.Where(working => Differ(working.RootTime?.Cv, working.LogTime?.Cv)).Select(working => working.Timed.Stage),
            $"the two values of {Cv} differ more than threefold, so the readings do not follow Terzaghi's theory; look at both constructions"
        );
        Warn(
            "root-time-rough",
            workings.Where(working => working.Timed.Fit.RootTime.Found?.IsRough == true).Select(working => working.Timed.Stage),
            $"the early readings are not quite straight against root time, so its {Cv} is rough; look at the construction, or pick rootTimeRange"
        );
        Warn(
            "root-time-rough",
            workings.Where(working => T90LiesInAGap(working.Timed.Fit)).Select(working => working.Timed.Stage),
            $"the readings on either side of 90 % consolidation are over fourfold apart in time, so the {Cv} by root time is rough"
        );
        Warn(
            "large-initial-compression",
            workings.Where(working => working.Shares?.Initial.Si > 0.5).Select(working => working.Timed.Stage),
            $"over half the movement came at once, so the specimen may not be saturated, or primary consolidation may have been missed; "
                + $"treat {Cv} with care"
        );
        Warn(
            "primary-unfinished",
            workings.Where(working => working.EndOfPrimary?.Si > working.Final?.Si * 1.02).Select(working => working.Timed.Stage),
            "the readings stop before the end of primary consolidation, so the last one understates the movement"
        );
        Warn(
            "implausible",
            test.Increments.Where(stage => stage.Cv?.Si * Year is < 0.005 or > 2000),
            $"{Cv} is far outside what an oedometer can measure; check the units of time and height"
        );
        if (test.Increments.Any(stage => Differ(stage.Increment!.ReportedRootTimeCv, stage.Increment.ReportedLogTimeCv)))
        {
            page.Warn(
                "reported-cv-differs",
                $"the laboratory's two values of {Cv} differ more than threefold in some increments; choose between them with care"
            );
        }

        void Warn(string code, IEnumerable<Stage> stages, Prose message)
        {
            if (stages.ToList() is { Count: > 0 } all)
            {
                page.Warn(
                    code,
                    $"in {TestSheet.Increments([.. all.Select(stage => stage.Number)])} {message}",
                    all[0].Increment!.End.Location
                );
            }
        }
    }

    /// <summary>Across such a gap the smooth curve may miss the real one by enough to move t90 by a fifth.</summary>
    private static bool T90LiesInAGap(IncrementFit fit) =>
        fit.RootTime.Found?.T90 is { } t90
        && fit.Curve!.Points.Zip(fit.Curve.Points.Skip(1))
            .Any(pair => pair.Second.X > 4.1 * pair.First.X && t90 > 1.1 * pair.First.X && t90 < pair.Second.X / 1.1);

    private static bool Differ(Value? one, Value? other) =>
        one?.Si > 0 && other?.Si > 0 && Math.Max(one.Si / other.Si, other.Si / one.Si) > WidestRatio;

    /// <summary>Clauses such as "no log-time construction or Cα, because…".</summary>
    private static IEnumerable<string> Missing(IncrementWorking working)
    {
        var fit = working.Timed.Fit;
        bool lacksHeight = working.Timed.Scale.Test.InitialHeight is null;
        string unknown = lacksHeight ? "the specimen's height is not given" : NoVoidRatio;
        (string What, string? Why)[] gaps =
        [
            ("root-time construction", fit.RootTime.Obstacle),
            ("log-time construction", fit.LogTime.Obstacle),
            ("cv", fit.Constructions > 0 && working.DrainagePath is null ? unknown : null),
            (
                "Cα",
                fit.Creep.Obstacle
                    ?? (
                        working.Calpha is not null ? null
                        : working.CreepStrainRate is null ? unknown
                        : NoVoidRatio
                    )
            ),
        ];
        return gaps.Where(gap => gap.Why is not null)
            .GroupBy(gap => gap.Why, gap => gap.What)
            .Select(group => $"no {TestSheet.Listed(group).Replace(" and ", " or ", StringComparison.Ordinal)}, because {group.Key}");
    }
}
