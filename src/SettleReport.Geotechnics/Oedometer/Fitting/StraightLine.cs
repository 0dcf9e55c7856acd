using MathNet.Numerics.LinearRegression;

namespace SettleReport.Geotechnics.Oedometer.Fitting;

/// <summary>A least-squares line. <paramref name="Scatter"/> is the root mean square of its residuals.</summary>
internal readonly record struct StraightLine(double Intercept, double Slope, double Scatter)
{
    /// <summary>It needs two points or more, not all at one x.</summary>
    public static StraightLine Through(IEnumerable<XY> points)
    {
        XY[] all = [.. points];
        var (intercept, slope) = SimpleRegression.Fit([.. all.Select(point => point.X)], [.. all.Select(point => point.Y)]);
        double scatter = all.Length == 2 ? 0 : Math.Sqrt(all.Average(point => Math.Pow(point.Y - intercept - (slope * point.X), 2)));
        return new(intercept, slope, scatter);
    }

    public double At(double x) => Intercept + (Slope * x);

    /// <summary>The x at which the two lines cross; not finite where they are parallel.</summary>
    public double Meets(StraightLine other) => (other.Intercept - Intercept) / (Slope - other.Slope);
}
