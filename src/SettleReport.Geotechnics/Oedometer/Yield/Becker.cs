using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Fitting;
using static SettleReport.Geotechnics.Oedometer.Curve.CurveSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>
/// Becker et al. (1987): the work done on the specimen against stress, both to plain scales, is two straight lines that meet at yield.
/// </summary>
internal static class Becker
{
    public static Attempt<YieldPoint> Construct(CurveLines lines)
    {
        var work = WorkAlongTheCurve(lines);
        XY[] points = [.. lines.Curve.Points.Select((point, i) => new XY(point.Stress.Si, work[i].Si))];
        var (before, beforeValues) = Fit(lines.BeforeYield, "before", WorkBefore, SlopeBefore);
        var (after, afterValues) = Fit(lines.Virgin.Run, "after", WorkAfter, SlopeAfter);
        if (after.Slope <= before.Slope)
        {
            return "its second line is no steeper than its first";
        }

        return YieldPoint.Conclude(lines, CurveFormulas.BeckerYield, [.. beforeValues, .. afterValues], sigmaP =>
        {
            // On a plain scale the last loads would squeeze the bend into a corner.
            double reach = Math.Max(3 * sigmaP.Si, points[lines.Virgin.Run.First + 1].X);
            XY[] near = [.. points.Where(point => point.X <= reach)],
                used = [.. lines.BeforeYield.Of(points), .. lines.Virgin.Run.Of(points)];
            var chart = lines.Page.Chart(
                "becker",
                near.Length < points.Length
                    ? (Prose)$"Becker's construction, drawn as far as {lines.Curve.Points[near.Length - 1].Stress}"
                    : "Becker's construction",
                CurveLines.StressAxis with
                {
                    Scale = Scale.Linear,
                    Minimum = 0,
                },
                new($"Work for a unit of volume {Work}", Kind.Stress)
            );
            XY On(StraightLine line, double stress) => new(stress, line.At(stress));
            chart.Marks.AddRange(
                TwoLines.Marks(
                    near,
                    [.. used.Where(point => point.X <= reach)],
                    [On(before, 0), On(before, 1.6 * sigmaP.Si)],
                    [On(after, 0.85 * sigmaP.Si), On(after, near[^1].X)]
                )
            );
            chart.Marks.AddRange(YieldPoint.Marks(sigmaP, after.At(sigmaP.Si), Side.Above));
            return chart;
        });

        (StraightLine, Operand[]) Fit(Run run, string when, Symbol intercept, Symbol slope)
        {
            var line = StraightLine.Through(run.Of(points));
            var step = lines.Sheet.Add(
                new MethodStep(
                    $"Line of work {when} yield",
                    CurveFormulas.LeastSquares,
                    $"The straight line {Work} = {intercept} + {slope} {Sigma} is fitted to these points.",
                    Enumerable
                        .Range(run.First, run.Count)
                        .SelectMany(i => new[] { lines.Curve.Points[i].Stress, work[i] }.Select(value => VirginLine.Lettered(value, i))),
                    (intercept, line.Intercept),
                    (slope, line.Slope)
                )
            );
            return (line, [step.Outputs[0], step.Outputs[1]]);
        }
    }

    /// <summary>The work at each reading of the first loading: the mean stress of each increment times its strain, added up.</summary>
    private static List<Value> WorkAlongTheCurve(CurveLines lines)
    {
        var (sheet, initial) = (lines.Sheet, lines.Test.Stages[0]);
        var volume = lines.Ordinate.IsVoidRatio
            ? sheet.Work("Initial specific volume", InitialVolume, 1 + lines.InitialLevel.As(E0), Reference.Definition)
            : Value.Constant(InitialVolume, 1, "the initial relative height");
        var repeats =
            lines.Page.IsFull || lines.Page.OmitsRepeats
                ? lines.Page.Appendix("the work done in each increment", holdsRepeats: true)
                : sheet.Current;
        var from = initial.Level is null ? null : new CurvePoint(initial.Stress!, initial.Level);
        var total = Value.Constant(Work, 0, "the first reading");
        List<Value> work = [];
        foreach (var to in lines.Curve.Points)
        {
            if (from is not null)
            {
                using var place = sheet.Resume(work.Count == 1 ? sheet.Current : repeats);
                total = sheet.Apply(
                    $"Work done up to {to.Stress}",
                    lines.Ordinate[CurveFormulas.WorkDone],
                    EarlierWork.Is(total),
                    Sigma1.Is(from.Stress),
                    Sigma2.Is(to.Stress),
                    E1.Is(from.Level),
                    E2.Is(to.Level),
                    volume
                );
            }

            work.Add(total);
            from = to;
        }

        return work;
    }
}
