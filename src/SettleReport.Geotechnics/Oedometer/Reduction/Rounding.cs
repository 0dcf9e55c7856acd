namespace SettleReport.Geotechnics.Oedometer.Reduction;

/// <summary>
/// Void ratios are often reported to two decimals, which may be most of the change in an increment. A spreadsheet drops last zeros,
/// so 0.5 among 0.732 and 0.715 is as fine as they are.
/// </summary>
internal sealed class Rounding(OedometerTest test)
{
    private readonly double finest =
        test.Gauge.Measure == Measure.VoidRatio ? test.Increments.Min(step => step.End.Typed?.LastDigit ?? 0) : 0;

    /// <summary>The most by which rounding can have altered the difference of two typed values; nothing for values that were worked out.</summary>
    public double OfChange(Value from, Value to) => (Of(from) + Of(to)) / 2;

    /// <summary>Whether that is a quarter of the difference or more.</summary>
    public bool Blurs(Value from, Value to) => OfChange(from, to) > 0.249 * Math.Abs(to.Si - from.Si);

    private double Of(Value value) =>
        value.Typed is not { } typed ? 0
        : test.KeepsLastZeros ? typed.LastDigit
        : Math.Min(typed.LastDigit, finest);
}
