using static SettleReport.Tests.Geotechnics.TimeRate.TimeSite;

namespace SettleReport.Tests.Geotechnics.TimeRate;

/// <summary>Keeps the table in docs/time.md true: each row holds the program's figure, and that agrees with the published one.</summary>
public class TimeVerificationTests
{
    [Fact]
    public void The_manual_prints_what_the_program_gives()
    {
        var printed = File.ReadLines(Path.Combine(Workspace.Repository, "docs", "time.md"))
            .SkipWhile(line => line != "## Verification")
            .Where(line => line.StartsWith('|'))
            .Skip(2)
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .ToList();
        var figures = Figures().ToList();
        Assert.Equal(
            string.Join("\n", figures.Select(figure => $"{figure.Case}: {NumberText.Significant(figure.Found, 4)}")),
            string.Join("\n", printed.Select(row => $"{row[1]}: {Digits(row[3])}"))
        );
        Assert.All(printed.Zip(figures), pair => Near(NumberText.Parse(Digits(pair.First[2])), pair.Second.Found, pair.Second.Tolerance));

        static string Digits(string cell) => cell.Split(' ')[0];
    }

    private static IEnumerable<(string Case, double Found, double Tolerance)> Figures()
    {
        var plain = new TimeSite();
        yield return ("Time factor for 50 %", plain["t50"] / Year / 10, 0.002);
        yield return ("Time factor for 90 %", plain["t90"] / Year / 10, 0.002);

        (double Thickness, double Cv, double Mv)[] clays =
        [
            (10, 0.0411, 0.00307),
            (20, 0.1918, 0.00195),
            (30, 0.0548, 0.000974),
            (20, 0.0686, 0.00195),
        ];
        double[] days = [121.957, 740, 2930, 7195, 31622.8];
        var layered = new TimeSite(
            string.Join(
                ", ",
                clays.Select(clay =>
                    $$"""{ "thickness": "{{clay.Thickness}} ft", "unitWeight": "115 pcf", "cv": "{{clay.Cv}} ft2/day", "mv": "{{clay.Mv}} ft2/kip" }"""
                )
            ),
            """{ "shape": "fill", "pressure": "1 ksf" }"""
        )
        {
            Years = Array.ConvertAll(days, day => day / 365.25),
        };
        foreach (var (day, degree) in days.Zip(layered.Degrees))
        {
            yield return ($"Four clays, U at {day:F0} days", 100 * degree, 0.001);
        }

        const string lift = """{ "shape": "fill", "pressure": "50 kPa", "duration": "0.15 yr" }""";
        var staged = new TimeSite(
            """{ "thickness": "1 m", "unitWeight": "18 kN/m3", "mv": "1 m2/MN", "cv": "1 m2/yr", "drainage": "top" }""",
            $"{lift}, {With("\"start\": \"0.3 yr\"", lift)}"
        )
        {
            Others = """ "drains": { "pattern": "triangular", "spacing": "0.952381 m", "diameter": "60 mm" }, """,
            Years = [0.15, 0.3, 0.45, 1],
        };
        foreach (var (time, degree) in staged.Years.Zip(staged.Degrees))
        {
            yield return ($"Two ramps with drains, U at Tv = {time}", 100 * degree, 0.005);
        }

        foreach (int spacing in new[] { 8, 10 })
        {
            var drained = new TimeSite("""{ "thickness": "20 ft", "unitWeight": "110 pcf", "mv": "0.02 ft2/kip", "ch": "0.2 ft2/day" }""")
            {
                Others = $$""" "drains": { "pattern": "triangular", "spacing": "{{spacing}} ft", "diameter": "2.5 in" }, """,
            };
            yield return ($"Drains at {spacing} ft, t90", drained["t90"] / Day, 0.01);
        }
    }
}
