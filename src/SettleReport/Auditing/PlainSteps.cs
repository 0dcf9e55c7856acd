namespace SettleReport.Auditing;

/// <summary>Prints a trail's values and steps as plain text, in the units and under the calculator rule of the sheet.</summary>
internal sealed class PlainSteps(Display display)
{
    /// <summary>As typed where it was, else to the usual figures in its display unit.</summary>
    public string Show(TrailValue value) => value.Typed ?? Show(value, value.Si);

    /// <summary>Another number, in the unit that <paramref name="value"/> is shown in.</summary>
    public string Show(TrailValue value, double si, int figures = NumberText.Usual) =>
        Revive(value) is { } revived && display.UnitFor(revived) is var unit
            ? Text(new(NumberText.Significant(si / unit.Factor, figures), unit))
            : (value with { Si = si }).ToString();

    /// <summary>The lines of a step between its title and its operands.</summary>
    public IReadOnlyList<string> Working(TrailStep step)
    {
        try
        {
            return step.Work switch
            {
                TrailWork.Formula formula => Lines(step, formula),
                TrailWork.Condition condition => Lines(step, condition),
                _ => AsStored(step),
            };
        }
        catch (Exception error) when (error is FormatException or DimensionException)
        {
            return AsStored(step);
        }
    }

    private static string Text(Shown shown) => $"{shown.Digits} {shown.Unit.Text}".TrimEnd();

    /// <summary>Null where the unit cannot be read.</summary>
    private static Value? Revive(TrailValue value)
    {
        if (!UnitParser.TryParse(value.Unit, null, out var unit, out _))
        {
            return null;
        }

        var kind = Kind.Of(unit.Dimension);
        if (UnitParser.TryParse(value.Shown ?? value.Unit, unit.Dimension, out var shown, out _) && shown.Dimension == unit.Dimension)
        {
            kind = kind with
            {
                Metric = shown.Family == UnitFamily.US ? kind.Metric : shown,
                US = shown.Family == UnitFamily.Metric ? kind.US : shown,
            };
        }

        bool isTyped = Quantity.TryParse(value.Typed ?? "", unit.Dimension, out var typed, out _) && typed.Unit.Dimension == unit.Dimension;
        return new(new(value.Name, value.Name, kind, ""), value.Si, new NamedOrigin("", IsDefault: false), isTyped ? typed : null);
    }

    private static (Operand[] Operands, Func<string, Expr> Parse) Bind(TrailStep step)
    {
        Operand[] operands =
        [
            .. step.Operands.DistinctBy(operand => operand.Name).Select(operand => Revive(operand) ?? throw new FormatException()),
        ];
        var symbols = operands.ToDictionary(operand => operand.Symbol.Name, operand => operand.Symbol);
        return (operands, text => ExprParser.Parse(text, name => symbols.GetValueOrDefault(name) ?? throw new FormatException()));
    }

    private static string Substitute(Step step, Expr expression, PrintedStep printed) => PlainPrinter.Print(expression, symbol =>
        {
            var shown = printed.Operands[step.IndexOf(symbol)];
            bool isWhole = expression is Symbol || (shown.Unit.Text.Length == 0 && !shown.Digits.StartsWith('-'));
            return isWhole ? Text(shown) : $"({Text(shown)})";
        });

    private List<string> Lines(TrailStep stored, TrailWork.Formula formula)
    {
        var (operands, parse) = Bind(stored);
        var result = (stored.Outputs is [var only] ? Revive(only) : null) ?? throw new FormatException();
        var step = new FormulaStep("", new("", result.Symbol, parse(formula.Expression), Reference.Definition), operands);

        // An altered result is shown as it stands, not mended.
        if (!double.IsFinite(step.Result.Si) || !TrailValue.Close(step.Result.Si, result.Si, TrailComparison.Agreement))
        {
            return AsStored(stored);
        }

        var printed = StepPrinter.Print(step, display);
        string margin = new(' ', result.Symbol.Name.Length);
        return
        [
            $"{result.Symbol.Name} = {formula}",
            $"{margin} = {Substitute(step, step.Expression, printed)}",
            $"{margin} = {string.Join(" = ", printed.Results.Select(Text))}",
        ];
    }

    private List<string> Lines(TrailStep stored, TrailWork.Condition condition)
    {
        var (operands, parse) = Bind(stored);
        var relation = Relation.All.FirstOrDefault(known => known.Text == condition.Relation) ?? throw new FormatException();
        var step = new ConditionStep("", parse(condition.Left), relation, parse(condition.Right), "", operands);
        _ = (step.Left - step.Right).Dimension;
        var printed = StepPrinter.Print(step, display);
        return
        [
            $"{condition.Left} {condition.Relation} {condition.Right}",
            $"{Substitute(step, step.Left, printed)} {condition.Relation} {Substitute(step, step.Right, printed)}, so {condition.Conclusion}",
        ];
    }

    private List<string> AsStored(TrailStep step) =>
        [
            step.Work.ToString(),
            .. step.Work is TrailWork.Method { Residual: { } residual }
                ? [$"{residual.Name}: {Show(residual, residual.Si, 2)}"]
                : Array.Empty<string>(),
            .. step.Outputs.Select(output => $"{output.Name} = {Show(output)}"),
        ];
}
