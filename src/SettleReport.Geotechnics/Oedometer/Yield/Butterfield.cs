using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Fitting;
using static SettleReport.Geotechnics.Oedometer.Curve.CurveSymbols;

namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>Butterfield (1979): ln(1 + e) against log stress is two straight lines, which meet at the preconsolidation stress.</summary>
internal static class Butterfield
{
    public static Attempt<YieldPoint> Construct(CurveLines lines)
    {
        var origin = lines.Virgin.Start.Stress;
        XY[] points = [.. lines.Curve.Points.Select(point => new XY(point.Stress.Si, Math.Log(lines.Ordinate.Volume(point.Level.Si))))];
        string volume = lines.Ordinate.IsVoidRatio ? "ln(1 + e)" : "ln η";
        var (before, beforeValues) = Fit(lines.BeforeYield, "before", LogBefore, SlopeBefore);
        var (after, afterValues) = Fit(lines.Virgin.Run, "after", LogAfter, SlopeAfter);
        if (after.Slope >= before.Slope)
        {
            return "its second line is no steeper than its first";
        }

        return YieldPoint.Conclude(
            lines,
            CurveFormulas.ButterfieldYield,
            [Symbols.Sigma1.Is(origin), .. beforeValues, .. afterValues],
            sigmaP =>
            {
                var chart = lines.Page.Chart("butterfield", "Butterfield's construction", CurveLines.StressAxis, new(volume, Kind.Ratio));
                XY On(StraightLine line, double stress) => new(stress, line.At(Math.Log(stress / origin.Si)));
                chart.Marks.AddRange(
                    TwoLines.Marks(
                        points,
                        [.. lines.BeforeYield.Of(points), .. lines.Virgin.Run.Of(points)],
                        [On(before, points[0].X), On(before, 1.5 * sigmaP.Si)],
                        [On(after, sigmaP.Si / 1.3), On(after, points[^1].X)]
                    )
                );
                chart.Marks.AddRange(YieldPoint.Marks(sigmaP, On(after, sigmaP.Si).Y, Side.Above));
                return chart;
            }
        );

        (StraightLine, Operand[]) Fit(Run run, string when, Symbol level, Symbol slope)
        {
            var line = StraightLine.Through(run.Of(points).Select(point => point with { X = Math.Log(point.X / origin.Si) }));
            var step = lines.Sheet.Add(
                new MethodStep(
                    $"Bilogarithmic line {when} yield",
                    CurveFormulas.LeastSquares,
                    $"A straight line is fitted to {volume} against ln {Symbols.Sigma} at these readings. It passes through {level} at {origin}, "
                        + $"and falls with the slope {slope}.",
                    VirginLine.Listed(lines.Curve, run),
                    (level, line.Intercept),
                    (slope, -line.Slope)
                )
                {
                    Residual = run.Count > 2 ? (Scatter, line.Scatter) : null,
                }
            );
            return (line, [step.Outputs[0], step.Outputs[1]]);
        }
    }
}
