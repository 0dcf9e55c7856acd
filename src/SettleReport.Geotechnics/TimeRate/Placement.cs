namespace SettleReport.Geotechnics.TimeRate;

internal static class Placement
{
    /// <summary>The first of a kind is worked where it stands, and its repeats in the appendix under <paramref name="title"/>.</summary>
    public static Sheet.Scope BodyIf(this Sheet sheet, bool isFirst, Prose title) =>
        isFirst ? sheet.Resume(sheet.Current) : sheet.Detail(title);

    /// <summary>The step that gave a value, for a table's "Worked in".</summary>
    public static Prose? StepOf(Value? value) => value?.Origin is StepOrigin from ? (Prose)$"{from.Step}" : null;

    /// <summary>Adds values up under numbered symbols. Those that are zero for want of any cause are left out.</summary>
    public static Value Total(this Sheet sheet, Prose title, Symbol result, IEnumerable<(Value Value, int Number)> terms) =>
        sheet.Sum(title, result, terms.Where(term => !IsNothing(term.Value)).Select(term => term.Value.As(result.Sub(term.Number))));

    /// <summary>Publishes a result where there is one.</summary>
    public static Value? ReportAny(this Sheet sheet, string id, Value? value) => value is null ? null : sheet.Report(id, value);

    public static bool IsNothing(Value value) => value is { Si: 0, Origin: NamedOrigin };
}
