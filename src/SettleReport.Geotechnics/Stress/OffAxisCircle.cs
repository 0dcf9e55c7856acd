using MathNet.Numerics.Integration;
using static SettleReport.Geotechnics.Stress.StressSymbols;

namespace SettleReport.Geotechnics.Stress;

/// <summary>
/// A circle of radius R whose centre is r from the point. It has no closed form. Seen from the point it is a fan of thin sectors,
/// each a share of a circle centred there, so the formula for the axis is integrated around the rim.
/// </summary>
internal sealed class OffAxisCircle : PieceShape
{
    private static readonly Symbol Change = new("change", @"\epsilon", Kind.Ratio, "relative change with twice the points");
    private static readonly GaussLegendreRule Usual = new(0, 1, 8),
        Finer = new(0, 1, 16);

    private readonly Kernel?[] kernels = new Kernel?[5];

    private OffAxisCircle()
        : base(
            Radius,
            Offset,
            StressFormulas.CircleAxis,
            StressFormulas.WestergaardCircleAxis,
            DisplacementFormulas.CircleFirst,
            DisplacementFormulas.CircleSecond,
            DisplacementFormulas.CircleEndless
        )
    { }

    public static OffAxisCircle Shape { get; } = new();

    public override Kernel KernelOf(Influence influence) =>
        kernels[(int)influence] ??= (radius, offset, depth, _, _, _, _, _) =>
            Integrate(Disc.KernelOf(influence), radius, offset, depth, Usual);

    public override Value Work(Reckoner reckoner, Influence influence, Symbol result, Amount first, Amount second, Value? depth)
    {
        double z = depth?.Si ?? 0,
            found = KernelOf(influence)(first.Si, second.Si, z),
            finer = Integrate(Disc.KernelOf(influence), first.Si, second.Si, z, Finer);
        var onAxis = Disc.FormulaOf(influence);
        Prose method =
            $"The point is off the circle's axis, so the formula for the axis, {onAxis}, is integrated around the rim by Gauss quadrature.";
        Value[] inputs = [first.Recorded.As(Radius), second.Recorded, .. depth is null ? [] : new[] { depth }];
        var step = new MethodStep(
            reckoner.Title(onAxis.Title.Replace(" on the axis", "").Replace(" at the centre", "")),
            onAxis.Source,
            method,
            inputs,
            (result, found)
        )
        {
            Residual = (Change, finer == 0 ? 0 : Math.Round(Math.Abs((found / finer) - 1), 8)),
        };
        return reckoner.Sheet!.Add(step).Outputs[0];
    }

    /// <summary>The panels shorten towards the nearest point of the rim, where the integrand changes fastest.</summary>
    private static double Integrate(Kernel onAxis, double radius, double offset, double depth, GaussLegendreRule rule)
    {
        double sum = 0,
            shortest = Math.Max(Math.Abs(radius - offset) / radius, 1e-5);
        for (double end = Math.PI; end > 0;)
        {
            double start = end > shortest ? end / 3 : 0;
            for (int i = 0; i < rule.Order; i++)
            {
                double halfSine = Math.Sin((start + ((end - start) * rule.GetAbscissa(i))) / 2),
                    bulge = 2 * radius * offset * halfSine * halfSine;
                double squared = ((radius - offset) * (radius - offset)) + (2 * bulge);
                double turn = ((radius * (radius - offset)) + bulge) / squared;
                sum += (end - start) * rule.GetWeight(i) * turn * onAxis(Math.Sqrt(squared), 0, depth);
            }

            end = start;
        }

        return sum / Math.PI;
    }
}
