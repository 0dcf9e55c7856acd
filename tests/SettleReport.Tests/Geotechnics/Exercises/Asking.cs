using SettleReport.Documents;

namespace SettleReport.Tests.Geotechnics.Exercises;

/// <summary>Writes questions briefly: "H=3 m; e0=0.8" for the givens.</summary>
internal static class Asking
{
    public static string Given(string givens) =>
        $"\"given\": {{ {string.Join(", ", givens.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(given => $"\"{given.Replace("=", "\": \"", StringComparison.Ordinal)}\""))} }}";

    public static string Part(string givens, string find, string more = "") =>
        $"{{ {Given(givens)}, \"find\": [\"{find.Replace(" ", "\", \"", StringComparison.Ordinal)}\"], {more} }}";

    public static Outcome Ask(string givens, string find, string more = "") =>
        Workspace.Calculate($"{{ \"questions\": [{Part(givens, find, more)}] }}");

    public static Outcome AskInParts(string givens, params string[] parts) =>
        Workspace.Calculate($"{{ \"questions\": [{{ {Given(givens)}, \"parts\": [{string.Join(", ", parts)}] }}] }}");

    public static void Gives(this Outcome outcome, string id, string expected, double tolerance = 0.002)
    {
        double si = Quantity.Of(expected).Si;
        Assert.InRange(outcome.Sheet.Results["questions." + id].Si, si - (tolerance * Math.Abs(si)), si + (tolerance * Math.Abs(si)));
    }

    public static string Warnings(this Outcome outcome) =>
        string.Join("\n", outcome.Sheet.Warnings.Select(warning => $"{warning.Code}: {warning.Message}"));
}
