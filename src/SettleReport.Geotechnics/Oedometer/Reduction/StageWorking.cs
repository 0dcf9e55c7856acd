namespace SettleReport.Geotechnics.Oedometer.Reduction;

/// <summary>
/// Records the steps that every increment repeats: the first of each kind in the body of a laboratory sheet, the rest in the appendix.
/// </summary>
internal sealed class StageWorking(TestSheet page, Prose appendixTitle)
{
    private readonly Section body = page.Sheet.Current;
    private readonly Section appendix = page.Appendix(appendixTitle, holdsRepeats: true);
    private readonly HashSet<string> shown = [];

    /// <summary>Where a step goes that is not repeated.</summary>
    public Sheet.Scope Once() => page.Sheet.Resume(page.IsFull ? body : appendix);

    public Value Apply(Stage stage, Formula formula, params Operand[] operands)
    {
        using var place = Place(formula.Title);
        return page.Sheet.Apply(Title(formula.Title, stage), formula, operands);
    }

    public Value Work(Stage stage, string title, Symbol result, Expr expression)
    {
        using var place = Place(title);
        return page.Sheet.Work(Title(title, stage), result, expression, Reference.Definition);
    }

    private static Prose Title(string title, Stage stage) =>
        stage.Number == 0 ? (Prose)$"{title}, at the start" : (Prose)$"{title}, increment {stage.Number}";

    private Sheet.Scope Place(string kind) => shown.Add(kind) ? Once() : page.Sheet.Resume(appendix);
}
