namespace SettleReport.Documents.Figures;

/// <summary>Cuts lines and areas to a box.</summary>
internal static class Clipping
{
    // What lies on the frame is inside, whatever the rounding.
    private const double Margin = 0.05;

    public static bool Holds(Rect box, Point point) => box.Inflate(Margin, Margin).Contains(point);

    /// <summary>The stretches of a line inside the box. A point that is not a number breaks the line.</summary>
    public static List<Point[]> Line(IReadOnlyList<Point> points, Rect box)
    {
        box = box.Inflate(Margin, Margin);
        var stretches = new List<Point[]>();
        var stretch = new List<Point>();
        for (int index = 1; index < points.Count; index++)
        {
            var (from, to) = (points[index - 1], points[index]);
            var (enter, leave) = Inside(from, to, box);
            if (enter <= leave)
            {
                if (stretch.Count == 0)
                {
                    stretch.Add(from + ((to - from) * enter));
                }

                stretch.Add(leave == 1 ? to : from + ((to - from) * leave));
            }

            if (stretch.Count > 0 && (enter > leave || leave < 1 || index == points.Count - 1))
            {
                stretches.Add([.. stretch]);
                stretch.Clear();
            }
        }

        return stretches;
    }

    /// <summary>Sutherland and Hodgman's method: one side of the box at a time.</summary>
    public static Point[] Area(IEnumerable<Point> corners, Rect box)
    {
        var outline = corners.Where(corner => double.IsFinite(corner.X + corner.Y)).ToList();
        Func<Point, double>[] sides = [p => p.X - box.Left, p => box.Right - p.X, p => p.Y - box.Top, p => box.Bottom - p.Y];
        foreach (var depthInside in sides)
        {
            var kept = new List<Point>();
            for (int index = 0; index < outline.Count; index++)
            {
                var (from, to) = (outline[index], outline[(index + 1) % outline.Count]);
                double here = depthInside(from),
                    next = depthInside(to);
                if (here >= 0)
                {
                    kept.Add(from);
                }

                if (here >= 0 != next >= 0)
                {
                    kept.Add(from + ((to - from) * (here / (here - next))));
                }
            }

            outline = kept;
        }

        return [.. outline];
    }

    /// <summary>Liang and Barsky's method: the shares of a segment at which it enters and leaves. It misses if they are out of order.</summary>
    private static (double Enter, double Leave) Inside(Point from, Point to, Rect box)
    {
        double enter = 0,
            leave = double.IsFinite(from.X + from.Y + to.X + to.Y) ? 1 : -1;
        Narrow(from.X, to.X - from.X, box.Left, box.Right);
        Narrow(from.Y, to.Y - from.Y, box.Top, box.Bottom);
        return (enter, leave);

        void Narrow(double start, double change, double low, double high)
        {
            if (change == 0)
            {
                leave = start < low || start > high ? -1 : leave;
            }
            else if (leave >= 0)
            {
                double one = (low - start) / change,
                    other = (high - start) / change;
                (enter, leave) = (Math.Max(enter, Math.Min(one, other)), Math.Min(leave, Math.Max(one, other)));
            }
        }
    }
}
