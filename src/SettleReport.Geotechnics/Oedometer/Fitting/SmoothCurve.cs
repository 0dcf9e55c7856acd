using MathNet.Numerics.Interpolation;

namespace SettleReport.Geotechnics.Oedometer.Fitting;

/// <summary>The curve that a draughtsman would draw: a monotone cubic (Fritsch and Butland, 1984), which never overshoots its points.</summary>
internal sealed class SmoothCurve
{
    private readonly IInterpolation spline;

    /// <summary><paramref name="xs"/> rises strictly, and has two values or more.</summary>
    public SmoothCurve(double[] xs, double[] ys) =>
        spline = xs.Length > 2 ? CubicSpline.InterpolatePchipSorted(xs, ys) : LinearSpline.InterpolateSorted(xs, ys);

    public double At(double x) => spline.Interpolate(x);

    public double SlopeAt(double x) => spline.Differentiate(x);
}
