namespace SettleReport.Documents.Figures;

/// <summary>The values, in SI, that an axis has to hold.</summary>
internal sealed record Extent(double Low, double High, Scale Scale)
{
    // Beyond this a difference or a square of two values could overflow.
    private const double Largest = 1e100;

    public static Extent Of(Chart chart, bool isX)
    {
        var axis = isX ? chart.X : chart.Y;
        // With nothing above zero, a logarithmic axis would show nothing at all.
        var extent = axis.Categories is { } names
            ? new(-0.5, Math.Max(names.Count, 1) - 0.5, Scale.Linear)
            : Find(chart.Marks.Where(mark => Widens(mark, axis)), isX, axis.Scale)
                ?? Find(chart.Marks, isX, axis.Scale)
                ?? Find(chart.Marks, isX, Scale.Linear)
                ?? new(axis.Scale == Scale.Logarithmic ? 1 : 0, 10, axis.Scale);
        double? minimum = extent.Usable(axis.Minimum),
            maximum = extent.Usable(axis.Maximum);
        double low = minimum ?? Math.Min(extent.Low, maximum ?? extent.Low),
            high = maximum ?? Math.Max(extent.High, low);
        return new(Math.Min(low, high), Math.Max(low, high), extent.Scale);
    }

    public static bool Holds(Scale scale, double value) =>
        Math.Abs(value) < Largest
        && scale switch
        {
            Scale.Logarithmic => value > 1 / Largest,
            Scale.SquareRoot => value >= 0,
            _ => true,
        };

    public double? Usable(double? limit) => limit is { } value && Holds(Scale, value) ? value : null;

    private static bool Widens(Mark mark, Axis axis) =>
        mark switch
        {
            Line line => line.Role is LineRole.Curve or LineRole.Outline,
            Label => axis.IsHidden,
            _ => true,
        };

    private static Extent? Find(IEnumerable<Mark> marks, bool isX, Scale scale)
    {
        double low = double.PositiveInfinity,
            high = double.NegativeInfinity;
        foreach (var mark in marks)
        {
            var points = Points(mark);
            for (int index = 0; index < points.Count; index++)
            {
                double value = isX ? points[index].X : points[index].Y;
                if (Holds(scale, value))
                {
                    (low, high) = (Math.Min(low, value), Math.Max(high, value));
                }
            }
        }

        return low <= high ? new(low, high, scale) : null;
    }

    private static IReadOnlyList<XY> Points(Mark mark) =>
        mark switch
        {
            Line line => line.Points,
            Markers markers => markers.Points,
            Area area => area.Corners,
            Label label => new[] { label.At },
            Arrow arrow => new[] { arrow.From, arrow.To },
            Contours { Xs: [var left, .., var right], Ys: [var bottom, .., var top] } => new XY[] { new(left, bottom), new(right, top) },
            _ => Array.Empty<XY>(),
        };
}
