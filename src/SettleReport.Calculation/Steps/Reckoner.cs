namespace SettleReport.Calculation;

/// <summary>A number that has its <see cref="Value"/> where the work is being recorded.</summary>
internal readonly record struct Amount(double Si, Value? Value = null)
{
    public Value Recorded => Value ?? throw new InvalidOperationException("This amount was worked out with no sheet.");

    public static implicit operator Amount(Value value) => new(value.Si, value);
}

/// <summary>
/// Lets a method be written once for two uses: with a sheet it records steps, and with none it runs the same formulas compiled.
/// <paramref name="Subject"/> and <paramref name="Place"/> are added to the steps' titles.
/// </summary>
internal readonly record struct Reckoner(Sheet? Sheet, string? Subject = null, string? Place = null)
{
    public static Reckoner Silent => default;

    public Reckoner At(string place) => this with { Place = place };

    public Prose Title(string what) =>
        Subject is null && Place is null ? what : $"{what}: {string.Join(", ", new[] { Subject, Place }.OfType<string>())}";

    public Amount Apply(CompiledFormula formula, params ReadOnlySpan<Amount> arguments) => Apply(formula, null, arguments);

    /// <summary><paramref name="result"/> replaces the formula's own symbol for the result.</summary>
    public Amount Apply(CompiledFormula formula, Symbol? result, params ReadOnlySpan<Amount> arguments)
    {
        if (Sheet is null)
        {
            return new(
                formula.Kernel(
                    Si(arguments, 0),
                    Si(arguments, 1),
                    Si(arguments, 2),
                    Si(arguments, 3),
                    Si(arguments, 4),
                    Si(arguments, 5),
                    Si(arguments, 6),
                    Si(arguments, 7)
                )
            );
        }

        var operands = formula
            .Order.Zip(arguments.ToArray())
            .Where(pair => pair.Second.Value is not null)
            .Select(pair => pair.First.Is(pair.Second.Recorded));
        return Sheet.Apply(Title(formula.Formula.Title), result is null ? formula.Formula : formula.Formula.For(result), [.. operands]);
    }

    private static double Si(ReadOnlySpan<Amount> arguments, int place) => place < arguments.Length ? arguments[place].Si : 0;
}
