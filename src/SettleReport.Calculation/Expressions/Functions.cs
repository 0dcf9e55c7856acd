namespace SettleReport.Calculation;

/// <summary>A function on a calculator's keyboard. Angles are in radians.</summary>
internal sealed record Function(string Name, string Tex, Func<double, double>? OfOne, Func<double, double, double>? OfTwo = null)
{
    public static IReadOnlyDictionary<string, Function> All { get; } =
        new Function[]
        {
            new("sqrt", @"\sqrt", Math.Sqrt),
            new("abs", "", Math.Abs),
            new("log10", @"\log_{10}", Math.Log10),
            new("ln", @"\ln", Math.Log),
            new("exp", @"\exp", Math.Exp),
            new("sin", @"\sin", Math.Sin),
            new("cos", @"\cos", Math.Cos),
            new("tan", @"\tan", Math.Tan),
            new("atan", @"\arctan", Math.Atan),
            new("asin", @"\arcsin", Math.Asin),
            new("min", @"\min", null, Math.Min),
            new("max", @"\max", null, Math.Max),
        }.ToDictionary(function => function.Name);
}

/// <summary>The functions for writing formulas; import them with <c>using static</c>.</summary>
internal static class Functions
{
    public static Expr Pi { get; } = new Number(Math.PI);

    public static Expr Pow(Expr number, Expr power) => new Operation('^', number, power);

    public static Expr Square(Expr number) => Pow(number, 2);

    public static Expr Sqrt(Expr number) => Of("sqrt", number);

    public static Expr Abs(Expr number) => Of("abs", number);

    public static Expr Log10(Expr number) => Of("log10", number);

    public static Expr Ln(Expr number) => Of("ln", number);

    public static Expr Exp(Expr number) => Of("exp", number);

    public static Expr Sin(Expr angle) => Of("sin", angle);

    public static Expr Cos(Expr angle) => Of("cos", angle);

    public static Expr Tan(Expr angle) => Of("tan", angle);

    public static Expr Atan(Expr number) => Of("atan", number);

    public static Expr Asin(Expr number) => Of("asin", number);

    public static Expr Min(Expr first, Expr second) => Of("min", first, second);

    public static Expr Max(Expr first, Expr second) => Of("max", first, second);

    /// <summary>The terms added in order; zero where there are none. A negated term is subtracted.</summary>
    public static Expr Sum(IEnumerable<Expr> terms) =>
        terms.DefaultIfEmpty(0).Aggregate((sum, term) => term is Negation negated ? sum - negated.Operand : sum + term);

    private static Call Of(string name, params Expr[] arguments) => new(Function.All[name], arguments);
}
