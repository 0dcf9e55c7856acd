namespace SettleReport.Documents.Figures;

/// <summary>The small shapes of a figure: markers and arrows.</summary>
internal static class Symbols
{
    private const double HeadLength = 5;

    public static IEnumerable<Shape> Markers(IReadOnlyList<Point> points, MarkerStyle style)
    {
        Point[] Around(Point at, params double[] offsets) =>
            [.. offsets.Chunk(2).Select(offset => new Point(at.X + (offset[0] * style.Radius), at.Y + (offset[1] * style.Radius)))];
        Polygons Each(params double[] offsets) => new([.. points.Select(at => Around(at, offsets))], style.Fill, style.Pen);

        return style.Shape switch
        {
            MarkerShape.Circle => [new Circles(points, style.Radius, style.Fill, style.Pen)],
            MarkerShape.Square => [Each(-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9)],
            MarkerShape.Triangle => [Each(0, -1.3, 1.15, 0.8, -1.15, 0.8)],
            MarkerShape.Diamond => [Each(0, -1.25, 1.1, 0, 0, 1.25, -1.1, 0)],

            // The triangle stands on the water table, with two ripples under it.
            _ =>
            [
                Each(0, 0, -1, -1.7, 1, -1.7),
                new Strokes([.. points.SelectMany(at => new[] { Around(at, -1, 0.55, 1, 0.55), Around(at, -0.5, 1.1, 0.5, 1.1) })], style.Pen),
            ],
        };
    }

    public static IEnumerable<Shape> Arrow(Point from, Point to)
    {
        double length = from.DistanceTo(to);
        if (length < 0.5)
        {
            return [];
        }

        var back = (from - to) * (Math.Min(HeadLength, 0.7 * length) / length);
        var side = new Point(-back.Y, back.X) * 0.33;
        return [new Strokes([[from, to + back]], Palette.Arrow),
            new Polygons([[to, to + back + side, to + back - side]], Palette.Arrow.Colour, null)];
    }

    public static Polygons Patch(Rect box, int colour) => new([box.Corners], colour, null);
}
