namespace SettleReport.Calculation;

/// <summary>A number as it is printed, with its unit.</summary>
internal readonly record struct Shown(string Digits, Unit Unit)
{
    /// <summary>A spreadsheet's noise, such as 0.011000000000001009, is not worth printing as typed.</summary>
    private const int LongestTyped = 12;

    public double Number => NumberText.Parse(Digits);

    public string Tex => NumberText.Tex(Digits) + (Unit.Text.Length == 0 ? "" : @"\," + Unit.Tex);

    /// <summary>The number and unit are joined by a no-break space.</summary>
    public string Plain =>
        NumberText.Plain(Digits)
        + (Unit.Text is "" or "deg" ? "" : "\u00a0")
        + Unit.Plain
        + (Unit.Text is "day" or "week" or "month" && Digits != "1" ? "s" : "");

    /// <summary>The typed digits, where <paramref name="value"/> was typed in <paramref name="unit"/>.</summary>
    public static string? TypedDigits(Value value, Unit unit) =>
        value.Typed is { Digits.Length: <= LongestTyped } typed && SameSize(typed.Unit, unit) ? typed.Digits : null;

    public static bool SameSize(Unit a, Unit b) => Math.Abs((a.Factor / b.Factor) - 1) < 1e-12;

    /// <summary>As typed where it can be, else to the usual significant figures.</summary>
    public static Shown Of(Value value, Unit unit)
    {
        double number = value.Si / unit.Factor;
        bool isExact = value.Kind == Kind.Count || value.Origin is not StepOrigin;
        return new(
            TypedDigits(value, unit)
                ?? (isExact ? NumberText.Trimmed(number, NumberText.Usual) : NumberText.Significant(number, NumberText.Usual)),
            unit
        );
    }
}
