namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>The drawing of a construction in which a line before yield meets a line after it.</summary>
internal static class TwoLines
{
    public static Mark[] Marks(IReadOnlyList<XY> points, IReadOnlyList<XY> used, XY[] before, XY[] after) =>
        [
            new Markers(points) { Name = "First loading" },
            new Markers(used, MarkerRole.Used) { Name = "Used for the lines" },
            new Line(before, LineRole.Construction) { Name = "Line before yield" },
            new Line(after, LineRole.Fit) { Name = "Line after yield" },
        ];
}
