using System.Globalization;

namespace SettleReport.Calculation;

/// <summary>The tradition that a unit belongs to. Times, angles and ratios are shared by all.</summary>
internal enum UnitFamily
{
    Shared,
    Metric,
    US,
}

/// <summary>A unit. <paramref name="Text"/> is its plain spelling (m2/yr), and <paramref name="Factor"/> its size in coherent SI.</summary>
internal sealed record Unit(string Text, double Factor, Dimension Dimension, UnitFamily Family)
{
    public static Unit One { get; } = new("", 1, Dimension.None, UnitFamily.Shared);

    /// <summary>A unit that the code itself names. Users' text goes through <see cref="UnitParser.TryParse"/>.</summary>
    public static Unit Of(string text) =>
        UnitParser.TryParse(text, null, out var unit, out var problem) ? unit : throw new ArgumentException(problem, nameof(text));

    /// <summary>The spelling for prose: m²/yr.</summary>
    public string Plain =>
        Text == "deg"
            ? "°"
            : Spell(
                power =>
                    power switch
                    {
                        "-1" => "⁻¹",
                        "-2" => "⁻²",
                        "2" => "²",
                        "3" => "³",
                        "0.5" => "½",
                        _ => "^" + power,
                    },
                "·"
            );

    /// <summary>The spelling for mathematics; empty for a pure number.</summary>
    public string Tex =>
        Text switch
        {
            "" => "",
            "%" => @"\%",
            _ => @"\mathrm{"
                + Spell(power => power.Length == 1 ? "^" + power : "^{" + power + "}", @"\,")
                    .Replace("µ", @"\mu ", StringComparison.Ordinal)
                + "}",
        };

    /// <summary>The spelling of a product of powers, such as kN/m3.</summary>
    public static string Compose(IEnumerable<(string Name, double Power)> factors)
    {
        var all = factors.Where(factor => factor.Power != 0).ToList();
        string above = string.Join("*", all.Where(factor => factor.Power > 0).Select(Write));
        string below = string.Concat(all.Where(factor => factor.Power < 0).Select(factor => "/" + Write(factor)));
        return above.Length == 0 && below.Length > 0 ? "1" + below : above + below;

        static string Write((string Name, double Power) factor) =>
            Math.Abs(factor.Power) == 1
                ? factor.Name
                : factor.Name + Math.Abs(factor.Power).ToString("0.############", CultureInfo.InvariantCulture);
    }

    /// <summary>After a number, the 1 of "1/yr" would read as another digit, so that is a negative power.</summary>
    private string Spell(Func<string, string> power, string times)
    {
        return Text.Split('/') is ["1", .. var below]
            ? string.Join(times, below.Select(factor => Raise(factor, "-")))
            : string.Join("/", Text.Split('/').Select(part => string.Join(times, part.Split('*').Select(factor => Raise(factor, "")))));

        string Raise(string factor, string sign)
        {
            int digit = factor.AsSpan().IndexOfAnyInRange('0', '9');
            return digit > 0 ? factor[..digit] + power(sign + factor[digit..])
                : sign.Length > 0 ? factor + power("-1")
                : factor;
        }
    }
}
