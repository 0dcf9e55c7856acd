using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Fitting;

namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>Boone (2010): from the curve at the stress in the ground, parallel to the unloading line, to the virgin line.</summary>
internal static class Boone
{
    public static Attempt<YieldPoint> Construct(CurveLines lines)
    {
        if (lines.Page.Test.Overburden is not { } ground)
        {
            return "it needs the overburden";
        }

        if (lines.Unloading?.Index is not { } cr || cr.Si >= lines.Virgin.Index.Si)
        {
            return "it needs an unloading line that is flatter than the virgin line";
        }

        if (lines.LevelInGround is not { } level)
        {
            return "the overburden lies outside the stresses of the test";
        }

        var distance = lines.Sheet.Apply(lines.Ordinate[CurveFormulas.BooneRun], [ground, level, cr, .. lines.Virgin.Operands]);
        return YieldPoint.Conclude(lines, CurveFormulas.BooneYield, [ground, distance], sigmaP =>
        {
            var chart = lines.Chart("boone", "Boone's construction");
            XY start = new(ground.Si, level.Si),
                end = lines.Virgin.At(sigmaP.Si);
            lines.DrawLoops(chart);
            chart.Marks.Add(new Line([start, end], LineRole.Construction) { Name = "Parallel to the unloading line" });
            chart.Marks.AddRange([
                new Markers([start], MarkerRole.Pick),
                new Label(start, $"{ground.Symbol}", Side.Below),
                .. YieldPoint.Marks(sigmaP, end.Y),
            ]);
            return chart;
        });
    }
}
