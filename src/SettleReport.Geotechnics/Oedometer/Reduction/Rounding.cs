namespace SettleReport.Geotechnics.Oedometer.Reduction;

/// <summary>Void ratios are often reported to two decimals, which may be most of the change in an increment.</summary>
internal static class Rounding
{
    /// <summary>The most by which rounding can have altered the difference of two typed values; nothing for values that were worked out.</summary>
    public static double OfChange(Value from, Value to) => ((from.Typed?.LastDigit ?? 0) + (to.Typed?.LastDigit ?? 0)) / 2;

    /// <summary>Whether that is a quarter of the difference or more.</summary>
    public static bool Blurs(Value from, Value to) => OfChange(from, to) > 0.249 * Math.Abs(to.Si - from.Si);
}
