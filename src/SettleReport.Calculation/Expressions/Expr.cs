namespace SettleReport.Calculation;

/// <summary>
/// An expression, written with the ordinary operators. The one tree is evaluated, checked for dimensions, compiled and printed.
/// Its leaves are numbers, symbols and values.
/// </summary>
internal abstract class Expr
{
    /// <exception cref="DimensionException">The parts do not fit together.</exception>
    public abstract Dimension Dimension { get; }

    public virtual IReadOnlyList<Expr> Parts => [];

    public static implicit operator Expr(double number) => number < 0 ? new Negation(new Number(-number)) : new Number(number);

    public static Expr operator +(Expr left, Expr right) => new Operation('+', left, right);

    public static Expr operator -(Expr left, Expr right) => new Operation('-', left, right);

    public static Expr operator *(Expr left, Expr right) => new Operation('*', left, right);

    public static Expr operator /(Expr left, Expr right) => new Operation('/', left, right);

    public static Expr operator -(Expr operand) => new Negation(operand);

    public abstract double Evaluate(Func<Symbol, double> lookUp);

    /// <summary>The same expression with each leaf passed through <paramref name="replace"/>.</summary>
    public virtual Expr Replace(Func<Expr, Expr> replace) => replace(this);

    /// <summary>The distinct symbols, in the order in which they are written.</summary>
    public IReadOnlyList<Symbol> Symbols()
    {
        var found = new List<Symbol>();
        var names = new HashSet<string>();
        Visit(this);
        return found;

        void Visit(Expr expression)
        {
            if (expression is Symbol symbol && names.Add(symbol.Name))
            {
                found.Add(symbol);
            }

            foreach (var part in expression.Parts)
            {
                Visit(part);
            }
        }
    }

    /// <summary>The plain form, which <see cref="ExprParser"/> reads back.</summary>
    public override string ToString() => PlainPrinter.Print(this);
}

/// <summary>An expression adds a length to a stress, or the like.</summary>
internal sealed class DimensionException(string message) : Exception(message);
