namespace SettleReport.Calculation;

/// <summary>
/// An expression's value, and how far another platform's maths library could move it. Libraries agree on + − × ÷ and differ in the last bits
/// of a logarithm or a power, which terms that nearly cancel then magnify.
/// </summary>
internal readonly record struct RoundedValue(double Value, double Error)
{
    /// <summary>Some hundreds of last bits, which also covers what <see cref="Operation"/> rounds to zero as noise.</summary>
    private const double LibraryShare = 2e-13;

    public static RoundedValue Of(Expr expression, Func<Symbol, double> lookUp)
    {
        if (expression.Parts is not [var first, ..] parts)
        {
            return new(expression.Evaluate(lookUp), 0);
        }

        RoundedValue a = Of(first, lookUp),
            b = parts.Count > 1 ? Of(parts[1], lookUp) : default;
        double value = Apply(a.Value, b.Value);
        double carried = Math.Abs(Apply(a.Value + a.Error, b.Value) - value) + Math.Abs(Apply(a.Value, b.Value + b.Error) - value);
        double own = expression is Call { Function.Name: not ("abs" or "min" or "max") } or Operation { Sign: '^' }
            ? LibraryShare * Math.Abs(value)
            : 0;
        return new(value, own + (double.IsFinite(carried) ? carried : 0));

        double Apply(double x, double y) =>
            expression switch
            {
                Operation operation => new Operation(operation.Sign, new Number(x), new Number(y)).Evaluate(lookUp),
                Call call => call.Function.OfOne?.Invoke(x) ?? call.Function.OfTwo!(x, y),
                _ => 0 - x,
            };
    }

    public bool Covers(double other) => Math.Abs(other - Value) <= Error;
}
