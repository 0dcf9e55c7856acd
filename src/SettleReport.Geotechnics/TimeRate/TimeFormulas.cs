using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>One-dimensional consolidation under a uniform initial excess pressure.</summary>
internal static class TimeFormulas
{
    /// <summary>Up to this time factor the faces of a layer do not feel each other, and the early form is exact to 2 parts in a million.</summary>
    public const double Early = 0.1;

    /// <summary>A term of a series that is smaller than this is left out.</summary>
    private const double Negligible = 1e-6;

    public static readonly Reference Olson = new(
        "Olson (1977)",
        "Olson, R. E. (1977). Consolidation under time-dependent loading. Journal of the Geotechnical Engineering Division, ASCE, 103(GT1), 55–60."
    );

    public static readonly Formula TwoWayPath = new("Drainage path, with both faces drained", Hdr, H / 2, References.Terzaghi);

    public static readonly Formula OneWayPath = new("Drainage path, with one face drained", Hdr, H, References.Terzaghi);

    public static readonly Formula TimeFactor = new("Time factor", Tv, Cv * Time / Square(Hdr), References.Terzaghi);

    public static readonly Formula TimeFromFactor = new("Time from the time factor", Time, Tv * Square(Hdr) / Cv, References.Terzaghi);

    public static readonly Formula EarlyDegree = new("Degree of consolidation at an early time", U, Sqrt(4 * Tv / Pi), References.Terzaghi);

    private static readonly CompiledFormula EarlyKernel = new(EarlyDegree, Tv);
    private static readonly CompiledFormula SeriesKernel = new(Series(Early), Tv);

    /// <summary>Terzaghi's degree of consolidation, for curves and roots.</summary>
    public static double DegreeAt(double timeFactor) =>
        timeFactor <= 0 ? 0 : (timeFactor <= Early ? EarlyKernel : SeriesKernel).Kernel(timeFactor);

    /// <summary>The early form, or the terms of the series that matter at this time factor.</summary>
    public static Formula Degree(double timeFactor) => timeFactor <= Early ? EarlyDegree : Series(timeFactor);

    /// <summary>
    /// The degree under a load that grows steadily until the time factor <paramref name="ramp"/>: Terzaghi's, averaged over the period of
    /// loading.
    /// </summary>
    public static Formula RampDegree(double timeFactor, double ramp)
    {
        double since = timeFactor - ramp;
        Expr degree =
            since <= 0 ? Integral(Tv, timeFactor) / RampFactor
            : timeFactor <= Early || since < Early / 2 ? (Integral(Tv, timeFactor) - Integral(Tv - RampFactor, since)) / RampFactor
            : Modes(since)
                .Select(odd => Weight(odd, 4) / RampFactor * (Decay(odd, Tv - RampFactor) - Decay(odd, Tv)))
                .Where((term, i) => i == 0 || term.Evaluate(symbol => symbol == Tv ? timeFactor : ramp) > 10 * Negligible)
                .Aggregate((Expr)1, (rest, term) => rest - term);
        return new(since <= 0 ? "Degree of consolidation during loading" : "Degree of consolidation after loading", U, degree, Olson);
    }

    private static Formula Series(double timeFactor) =>
        new(
            "Degree of consolidation",
            U,
            Modes(timeFactor).Aggregate((Expr)1, (rest, odd) => rest - (Weight(odd, 2) * Decay(odd, Tv))),
            References.Terzaghi
        );

    /// <summary>The integral of Terzaghi's degree from zero to a time factor, whose value is <paramref name="size"/>.</summary>
    private static Expr Integral(Expr factor, double size) =>
        size <= Early
            ? 4 * Pow(factor, 1.5) / (3 * Sqrt(Pi))
            : Modes(size).Aggregate(factor - ((Expr)1 / 3), (sum, odd) => sum + (Weight(odd, 4) * Decay(odd, factor)));

    /// <summary>The odd numbers 2m + 1 of the terms that matter, where M = (2m + 1) π / 2.</summary>
    private static IEnumerable<int> Modes(double timeFactor) =>
        Enumerable
            .Range(0, 8)
            .Select(m => (2 * m) + 1)
            .TakeWhile(odd => odd == 1 || (Weight(odd, 2) * Decay(odd, Tv)).Evaluate(_ => timeFactor) > Negligible);

    /// <summary>2 / M to the <paramref name="power"/>.</summary>
    private static Expr Weight(int odd, int power) => Math.Pow(2, power + 1) / Times(Math.Pow(odd, power), Pow(Pi, power));

    private static Expr Decay(int odd, Expr factor) => Exp(-(Times(odd * odd, Square(Pi)) * factor / 4));

    private static Expr Times(double count, Expr term) => count == 1 ? term : count * term;
}
