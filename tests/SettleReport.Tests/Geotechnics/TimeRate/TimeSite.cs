using System.Runtime.CompilerServices;

namespace SettleReport.Tests.Geotechnics.TimeRate;

/// <summary>A site under water from the surface, written from its parts and worked out.</summary>
internal sealed record TimeSite(string Layers = TimeSite.Clay, string Loads = TimeSite.WideLoad)
{
    public const double Year = 365.25 * 86400,
        Day = 86400;

    /// <summary>Under <see cref="WideLoad"/> it settles 1 m, and with both faces drained its time factor is the time in years over 10.</summary>
    public const string Clay =
        """{ "id": "clay", "thickness": "10 m", "unitWeight": "18 kN/m3", "mv": "1 m2/MN", "mvr": "0.1 m2/MN", "cv": "2.5 m2/yr", "ch": "4 m2/yr" }""";

    public const string WideLoad = """{ "shape": "fill", "pressure": "100 kPa" }""";

    public const string Sand = """{ "thickness": "2 m", "unitWeight": "20 kN/m3" }""";

    public const string Rock = """{ "thickness": "2 m", "unitWeight": "23 kN/m3", "freeDraining": false }""";

    /// <summary>Kept outside the record, so that a changed copy is worked afresh.</summary>
    private static readonly ConditionalWeakTable<TimeSite, Sheet> Worked = [];

    public string Ground { get; init; } = "";

    public string Analysis { get; init; } = "";

    /// <summary>Keys beside "ground", each followed by a comma.</summary>
    public string Others { get; init; } = "";

    public double[] Years { get; init; } = [];

    public string Json =>
        $$"""
            {
              {{Others}}
              "ground": { {{Ground}} "waterTable": "0 m", "layers": [{{Layers}}] },
              "loads": [{{Loads}}],
              "analysis": { {{Analysis}} "times": [{{string.Join(", ", Years.Select(years => $"\"{years:R} yr\""))}}] }
            }
            """;

    public Sheet Sheet => Worked.GetValue(this, _ => Workspace.Calculate(Json, Log is null ? [] : [("plate.csv", Log)]).Sheet);

    public string? Log { get; init; }

    public IEnumerable<string> Warnings => Sheet.Warnings.Select(warning => warning.Code);

    /// <summary>The sentences of the first page.</summary>
    public string Summary => string.Join(" ", Sheet.Summary.OfType<Note>().Select(note => note.Text));

    public double[] Degrees => AtTimes("U");

    public string Error => Assert.Throws<InputException>(() => Sheet).Message;

    /// <summary>A result at the centre, or any result by its whole id.</summary>
    public double this[string id] => (Sheet.Results.GetValueOrDefault(id) ?? Sheet.Results["points.centre." + id]).Si;

    /// <summary>A layer with more keys.</summary>
    public static string With(string keys, string layer = Clay) => $"{layer[..^1]}, {keys} }}";

    public static string Drains(string keys = "\"spacing\": \"2 m\"") =>
        $$"""
            "drains": { "pattern": "square", "diameter": "50 mm", {{keys}} },
            """;

    /// <summary>Terzaghi's series, summed here with no short cuts.</summary>
    public static double Terzaghi(double factor) => 1 - Modes().Sum(m => 2 / (m * m) * Math.Exp(-m * m * factor));

    public static IEnumerable<double> Modes() => Enumerable.Range(0, 4000).Select(m => ((2 * m) + 1) * Math.PI / 2);

    public static void Near(double expected, double actual, double share = 1e-4) =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected), $"Expected {expected}, but found {actual}.");

    public static void Near(IEnumerable<double> expected, double[] actual, double share = 1e-4) =>
        Assert.All(expected.Index(), item => Near(item.Item, actual[item.Index], share));

    public double[] AtTimes(string name) => [.. Years.Select((_, i) => this[$"times.{i + 1}.{name}"])];

    public bool Has(string id) => Sheet.Results.ContainsKey(id) || Sheet.Results.ContainsKey("points.centre." + id);
}
