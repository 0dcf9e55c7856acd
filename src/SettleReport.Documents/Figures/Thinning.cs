namespace SettleReport.Documents.Figures;

/// <summary>Leaves out the points that the eye could not see, so that a million readings make a small figure. Spikes stay.</summary>
internal static class Thinning
{
    private const double ColumnWidth = 0.5;
    private const double Tolerance = 0.1;

    // Bounds the worst case of Douglas and Peucker's method, which is quadratic.
    private const int LongestStretch = 256;

    public static Point[] Line(Point[] points)
    {
        var outline = points.Length > LongestStretch ? ColumnExtremes(points) : points;
        var kept = new List<Point> { outline[0] };
        for (int first = 0; first < outline.Length - 1; first += LongestStretch)
        {
            Simplify(outline, first, Math.Min(first + LongestStretch, outline.Length - 1), kept);
        }

        return [.. kept];
    }

    /// <summary>Keeps the first marker in each square of this side.</summary>
    public static List<Point> Markers(IEnumerable<Point> points, double side)
    {
        var taken = new HashSet<int>();
        return [.. points.Where(point => taken.Add(((int)(point.X / side) << 16) + (int)(point.Y / side)))];
    }

    /// <summary>Of each run of points within one narrow column, the first, highest, lowest and last.</summary>
    private static Point[] ColumnExtremes(Point[] points)
    {
        var kept = new List<Point>();
        for (int first = 0, next; first < points.Length; first = next)
        {
            int top = first,
                bottom = first;
            for (next = first; next < points.Length && Math.Abs(points[next].X - points[first].X) < ColumnWidth; next++)
            {
                top = points[next].Y < points[top].Y ? next : top;
                bottom = points[next].Y > points[bottom].Y ? next : bottom;
            }

            kept.AddRange(
                new[] { first, Math.Min(top, bottom), Math.Max(top, bottom), next - 1 }.Distinct().Select(index => points[index])
            );
        }

        return [.. kept];
    }

    /// <summary>Douglas and Peucker's method. Adds what is kept after <paramref name="first"/>, up to <paramref name="last"/>.</summary>
    private static void Simplify(Point[] points, int first, int last, List<Point> kept)
    {
        var (farthest, distance) = (-1, Tolerance);
        for (int index = first + 1; index < last; index++)
        {
            double off = points[index].DistanceTo(points[index].NearestOn(points[first], points[last]));
            (farthest, distance) = off > distance ? (index, off) : (farthest, distance);
        }

        if (farthest < 0)
        {
            kept.Add(points[last]);
            return;
        }

        Simplify(points, first, farthest, kept);
        Simplify(points, farthest, last, kept);
    }
}
