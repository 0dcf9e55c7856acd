namespace SettleReport.Geotechnics.Oedometer;

/// <summary>How much of a test's working is printed, and where.</summary>
internal enum Coverage
{
    /// <summary>A laboratory sheet: each kind of step once in the body, and the repeats in the appendix.</summary>
    Full,

    /// <summary>
    /// A site, questions or other specimens follow: tables and the adopted construction in the body, and the steps in the appendix.
    /// </summary>
    Brief,

    /// <summary>One of a file's many specimens: as brief, with the steps in the trail alone.</summary>
    Overview,
}

/// <summary>The part of a sheet that belongs to one test. It holds results and warnings back until the test has been worked right through.</summary>
internal sealed class TestSheet(Sheet sheet, OedometerTest test, Coverage coverage)
{
    /// <summary>Beyond this many increments their repeated steps would fill a book, and are left to the trail.</summary>
    private const int MostPrinted = 60;

    public Sheet Sheet => sheet;

    public OedometerTest Test => test;

    public Coverage Coverage => coverage;

    public Reduction.Rounding Rounding => field ??= new(test);

    public bool IsFull => coverage == Coverage.Full;

    public bool OmitsRepeats => coverage == Coverage.Overview || test.Increments.Count > MostPrinted;

    /// <summary>By their ids within the test, such as increments.3.mv.</summary>
    public OrderedDictionary<string, Value> Results { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>"3", "3 and 4", "1, 3 and 4"; a long list is cut short.</summary>
    public static string Listed<T>(IEnumerable<T> items)
    {
        const int Longest = 24;
        string[] names = [.. items.Select(item => ((Prose)$"{item}").ToString())];
        return names.Length == 1 ? names[0]
            : names.Length > Longest ? $"{string.Join(", ", names[..(Longest - 2)])} and {names.Length - Longest + 2} more"
            : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <summary>"increment 3", "increments 1 and 4", "increments 2 to 7". The numbers rise.</summary>
    public static string Increments(IReadOnlyList<int> numbers) =>
        numbers.Count == 1 ? $"increment {numbers[0]}"
        : numbers.Count > 2 && numbers[^1] - numbers[0] == numbers.Count - 1 ? $"increments {numbers[0]} to {numbers[^1]}"
        : $"increments {Listed(numbers)}";

    public void Report(string id, Value? value)
    {
        if (value is not null)
        {
            Results[id] = value;
        }
    }

    public void Warn(string code, Prose message, SourceLocation? location = null) =>
        Warnings.Add(new(code, message, location ?? test.Location));

    /// <summary>Lists one of the engineer's overrides among the assumptions.</summary>
    public void Picked(Prose what) => sheet.Assume($"Test {test.Id}, the engineer's pick: {what}.", AssumptionKind.Override);

    /// <summary>Adds a section for the appendix, to be written to later. One that stays empty is dropped.</summary>
    public Section Appendix(Prose title, bool holdsRepeats = false) =>
        sheet.Add(
            new Section("detail", $"Test {test.Id}: {title}")
            {
                IsDetail = true,
                IsOmitted = holdsRepeats ? OmitsRepeats : coverage == Coverage.Overview,
            }
        );

    /// <summary>Writes on in the body of a laboratory sheet, and in the appendix of any other.</summary>
    public Sheet.Scope Working(Prose title) => sheet.Resume(IsFull ? sheet.Current : Appendix(title));

    public Chart Chart(string name, Prose caption, Axis x, Axis y) =>
        sheet.Add(new Chart($"test-{test.Id}-{name}", $"Test {test.Id}: {caption}", x, y));
}
