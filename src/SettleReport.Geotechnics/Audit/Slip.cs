namespace SettleReport.Geotechnics.Audit;

/// <summary>A common mistake, known by the factor by which it multiplies or divides a result. <paramref name="Words"/> completes "as when".</summary>
internal sealed record Slip(double Factor, string Words, Func<Value, IReadOnlyList<Step>, bool> CanAffect)
{
    /// <summary>Hand working rounds as it goes, and takes 365 days for a year.</summary>
    private const double Slack = 0.015;

    private static readonly Slip[] Known =
    [
        new(365.25, "days and years are mixed up", IsTimed),
        new(12, "months and years are mixed up", IsTimed),
        new(365.25 / 12, "days and months are mixed up", IsTimed),
        new(24, "hours and days are mixed up", IsTimed),
        new(60, "minutes are mixed up with seconds or hours", IsTimed),
        new(1440, "minutes and days are mixed up", IsTimed),
        new(4, "the whole thickness and half of it are mixed up as the drainage path, which is squared", IsTimed),
        new(2, "the whole thickness and half of it are mixed up as the drainage path", (value, _) =>
            value.Symbol.Root.Name == Symbols.Hdr.Name
        ),
        new(Math.Log(10), "the natural logarithm and the logarithm to base 10 are mixed up", (_, steps) => steps.Any(UsesLogarithm)),
        new(UnitCatalogue.StandardGravity, "a mass is mixed up with its weight", (value, _) => value.Dimension.Mass != 0),
        new(10, "a decimal point slips, or mm and cm are mixed up", Always),
        new(100, "a percentage is mixed up with a fraction, or cm with m", Always),
        new(1000, "mm and m, or kPa and MPa, are mixed up", Always),
        new(1e6, "mm² and m², or Pa and MPa, are mixed up", Always),
        new(-1, "the sign is reversed", Always),
    ];

    /// <summary>
    /// The slip that best turns <paramref name="expected"/> into the claim, if any does. <paramref name="steps"/> are those behind the result.
    /// </summary>
    public static Slip? Recognise(Value claimed, double expected, IReadOnlyList<Step> steps)
    {
        // A figure such as "2 mm" is so rough that some factor would always fit it.
        double allowed = Math.Max(Slack, Math.Min(0.05, Math.Abs(claimed.Typed!.LastDigit / 2 / claimed.Si)));
        return Known.Where(slip => Miss(slip) <= allowed && slip.CanAffect(claimed, steps)).MinBy(Miss);

        double Miss(Slip slip) =>
            Math.Min(Math.Abs((expected * slip.Factor / claimed.Si) - 1), Math.Abs((expected / slip.Factor / claimed.Si) - 1));
    }

    private static bool Always(Value value, IReadOnlyList<Step> steps) => true;

    private static bool IsTimed(Value value, IReadOnlyList<Step> steps) =>
        value.Dimension is { Mass: 0, Time: not 0 } || value.Symbol.Root.Name == Symbols.Tv.Name;

    private static bool UsesLogarithm(Step step) => step is FormulaStep formula && UsesLogarithm(formula.Expression);

    private static bool UsesLogarithm(Expr expression) =>
        expression is Call { Function.Name: "log10" or "ln" } || expression.Parts.Any(UsesLogarithm);
}
