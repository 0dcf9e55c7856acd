using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;

namespace SettleReport.Calculation;

/// <summary>A number and its unit as somebody typed them. <paramref name="Digits"/> has a decimal point, and may have an exponent.</summary>
internal sealed partial record Quantity(string Digits, Unit Unit)
{
    public double Number => double.Parse(Digits, NumberStyles.Float, CultureInfo.InvariantCulture);

    public double Si => Number * Unit.Factor;

    /// <summary>One unit of the last typed digit, in SI.</summary>
    public double LastDigit => NumberText.LastDigit(Digits) * Unit.Factor;

    /// <summary>A quantity that the code itself names, such as a default.</summary>
    public static Quantity Of(string text) =>
        TryParse(text, null, out var quantity, out var problem) ? quantity : throw new ArgumentException(problem, nameof(text));

    /// <summary>Reads "3.5 m". See <see cref="UnitParser.TryParse"/> for <paramref name="expected"/>.</summary>
    public static bool TryParse(
        string text,
        Dimension? expected,
        [NotNullWhen(true)] out Quantity? quantity,
        [NotNullWhen(false)] out string? problem
    )
    {
        quantity = null;
        string clean = text.Trim().Replace('−', '-');
        var number = LeadingNumber().Match(clean);
        string rest = clean[number.Length..];
        if (!number.Success)
        {
            problem = "it does not start with a number";
        }
        else if (SplitNumber().IsMatch(rest))
        {
            problem = "write the number with a decimal point and no thousands separator";
        }
        else if (UnitParser.TryParse(rest, expected, out var unit, out problem))
        {
            var read = new Quantity(number.Value.TrimStart('+').ToLowerInvariant(), unit);
            bool isUsable = read.Number == 0 || Math.Abs(read.Si) is > 1e-30 and < 1e30;
            (quantity, problem) = isUsable ? (read, null) : ((Quantity?)null, "the number is too large or too small to be meant");
        }

        return quantity is not null;
    }

    public override string ToString() => $"{Digits} {Unit.Text}".TrimEnd();

    [GeneratedRegex(@"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^([,.'_][0-9]|\s[0-9]{3})")]
    private static partial Regex SplitNumber();
}
