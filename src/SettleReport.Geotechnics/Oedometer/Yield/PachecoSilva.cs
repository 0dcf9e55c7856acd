using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Fitting;

namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>
/// Pacheco Silva (1970): up the virgin line to the initial void ratio (A), down to the curve (B), and across to the virgin line again.
/// </summary>
internal static class PachecoSilva
{
    public static Attempt<YieldPoint> Construct(CurveLines lines)
    {
        var initial = lines.InitialLevel;
        if (!lines.Curve.Covers(lines.Virgin.StressAt(initial.Si)))
        {
            return "the virgin line reaches the initial state outside the stresses of the test";
        }

        var toA = lines.Sheet.Apply(lines.Ordinate[CurveFormulas.RunToStart], [Symbols.E0.Is(initial), .. lines.Virgin.Operands]);
        var a = lines.Sheet.Apply(CurveFormulas.PachecoSilvaStart, [toA, .. lines.Virgin.Operands]);
        var b = lines.ReadOff("The point B, on the curve below A", CurveSymbols.EB, a);
        var toB = lines.Sheet.Apply(lines.Ordinate[CurveFormulas.RunToB], [b, .. lines.Virgin.Operands]);
        return YieldPoint.Conclude(lines, CurveFormulas.PachecoSilvaYield, [toB, .. lines.Virgin.Operands], sigmaP =>
        {
            var chart = lines.Chart("pacheco-silva", "Pacheco Silva's construction");
            XY[] path = [new(lines.Curve.Points[0].Stress.Si, initial.Si), new(a.Si, initial.Si), new(a.Si, b.Si), new(sigmaP.Si, b.Si)];
            chart.Marks.Add(new Line(path, LineRole.Construction) { Name = "Construction" });
            chart.Marks.AddRange([new Markers([path[1]], MarkerRole.Other), new Label(path[1], "A"), new Label(path[2], "B", Side.Below)]);
            chart.Marks.AddRange(YieldPoint.Marks(sigmaP, b.Si));
            return chart;
        });
    }
}
