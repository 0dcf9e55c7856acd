using System.Globalization;
using System.Text.RegularExpressions;

namespace SettleReport.Tests.Calculation;

/// <summary>
/// Reads a printed line of TeX and works it out, as an auditor would. It shares no code with the product, and has its own table of units.
/// With <paramref name="usesUnits"/> it works in SI; without, it types the bare numbers.
/// </summary>
internal sealed partial class PocketCalculator(string tex, bool usesUnits)
{
    private const double Foot = 0.3048,
        Pound = 4.4482216152605,
        Day = 86400;

    private static readonly Dictionary<string, double> Units = new()
    {
        ["1"] = 1,
        ["m"] = 1,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["µm"] = 1e-6,
        ["ft"] = Foot,
        ["in"] = Foot / 12,
        ["Pa"] = 1,
        ["kPa"] = 1e3,
        ["MPa"] = 1e6,
        ["GPa"] = 1e9,
        ["N"] = 1,
        ["kN"] = 1e3,
        ["MN"] = 1e6,
        ["tf"] = 9806.65,
        ["kgf"] = 9.80665,
        ["lb"] = Pound,
        ["kip"] = 1e3 * Pound,
        ["psf"] = Pound / Foot / Foot,
        ["ksf"] = 1e3 * Pound / Foot / Foot,
        ["tsf"] = 2e3 * Pound / Foot / Foot,
        ["psi"] = 144 * Pound / Foot / Foot,
        ["pcf"] = Pound / Foot / Foot / Foot,
        ["g"] = 1e-3,
        ["kg"] = 1,
        ["Mg"] = 1e3,
        ["lbm"] = 0.45359237,
        ["s"] = 1,
        ["min"] = 60,
        ["h"] = 3600,
        ["day"] = Day,
        ["week"] = 7 * Day,
        ["month"] = 365.25 * Day / 12,
        ["yr"] = 365.25 * Day,
        ["deg"] = Math.PI / 180,
    };

    private static readonly (string Name, Func<double, double> Work)[] Functions =
    [
        (@"\log_{10}", Math.Log10),
        (@"\ln", Math.Log),
        (@"\exp", Math.Exp),
        (@"\arctan", Math.Atan),
        (@"\arcsin", Math.Asin),
        (@"\sin", Math.Sin),
        (@"\cos", Math.Cos),
        (@"\tan", Math.Tan),
    ];

    private int at;

    /// <summary>One unit of the last digit of the last number read.</summary>
    public double LastDigit { get; private set; }

    public double Result()
    {
        double value = Sum();
        return at == tex.Length ? value : throw new FormatException($"Cannot read '{tex[at..]}' in '{tex}'.");
    }

    private double Sum()
    {
        double sum = Take("-") ? -Product() : Product();
        while (true)
        {
            if (Take("+"))
            {
                sum += Product();
            }
            else if (Take("-"))
            {
                sum -= Product();
            }
            else
            {
                return sum;
            }
        }
    }

    private double Product()
    {
        double product = Power();
        for (bool times; (times = Take(@"\times")) || Take("/");)
        {
            product = times ? product * Power() : product / Power();
        }

        return product;
    }

    private double Power()
    {
        double number = Atom();
        return Take("^{") ? Math.Pow(number, Until("}")) : number;
    }

    private double Atom()
    {
        if (Take(@"\frac{") || Take(@"\dfrac{"))
        {
            return Until("}{") / Until("}");
        }

        foreach (var (name, work) in Functions.Where(function => Take(function.Name + @"\left(")))
        {
            return work(Until(@"\right)"));
        }

        return Take(@"\left(") ? Until(@"\right)")
            : Take(@"\left|") ? Math.Abs(Until(@"\right|"))
            : Take(@"\sqrt{") ? Math.Sqrt(Until("}"))
            : Take(@"\min\left(") ? Math.Min(Until(@",\"), Until(@"\right)"))
            : Take(@"\max\left(") ? Math.Max(Until(@",\"), Until(@"\right)"))
            : Take(@"\pi") ? Math.PI
            : Quantity();
    }

    private double Quantity()
    {
        var match = NumberAndUnit().Match(tex, at);
        at += match.Success ? match.Length : throw new FormatException($"No number at '{tex[at..]}' in '{tex}'.");
        double scale = Math.Pow(10, match.Groups["power"].Success ? Parse(match.Groups["power"].Value) : 0);
        scale *=
            !usesUnits ? 1
            : match.Groups["percent"].Success ? 0.01
            : match.Groups["unit"].Success ? SizeOf(match.Groups["unit"].Value)
            : 1;
        LastDigit = scale * Math.Pow(10, -match.Groups["decimals"].Length);
        return Parse(match.Groups["digits"].Value) * scale;
    }

    private static double SizeOf(string unit) =>
        unit.Replace(@"\mu ", "µ")
            .Replace("kg/cm^2", "kgf/cm^2")
            .Split('/')
            .Select(
                (part, i) =>
                    part.Split(@"\,")
                        .Select(factor => factor.Split('^'))
                        .Select(factor =>
                            Math.Pow(Units[factor[0]], (i == 0 ? 1 : -1) * (factor.Length > 1 ? Parse(factor[1].Trim('{', '}')) : 1))
                        )
                        .Aggregate((a, b) => a * b)
            )
            .Aggregate((a, b) => a * b);

    private static double Parse(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);

    private double Until(string close)
    {
        double value = Sum();
        return Take(close) ? value : throw new FormatException($"Expected {close} at '{tex[at..]}' in '{tex}'.");
    }

    private bool Take(string wanted)
    {
        while (at < tex.Length && tex[at] == ' ')
        {
            at++;
        }

        bool found = string.CompareOrdinal(tex, at, wanted, 0, wanted.Length) == 0;
        at += found ? wanted.Length : 0;
        return found;
    }

    [GeneratedRegex(
        @"\G(?<digits>\d*\.(?<decimals>\d+)|\d+\.?)( \\times 10\^\{(?<power>-?\d+)\})?(\\,((?<percent>\\%)|\\mathrm\{(?<unit>([^{}]|\{[^{}]*\})*)\}))?"
    )]
    private static partial Regex NumberAndUnit();
}
