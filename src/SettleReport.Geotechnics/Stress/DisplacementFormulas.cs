using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Stress.StressSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Stress;

/// <summary>
/// Boussinesq's vertical strain integrated from the founding level to a depth z, in Steinbrenner's two parts, so that
/// S = q (1 + ν) / E · ((1 − ν) F1 + (1 − 2ν) F2). Each F here includes the width, so that the pieces of a load simply add.
/// </summary>
internal static class DisplacementFormulas
{
    public static readonly Reference Steinbrenner = new(
        "Steinbrenner (1934)",
        "Steinbrenner, W. (1934). Tafeln zur Setzungsberechnung. Die Straße, 1, 121–124."
    );

    private const string First = "First settlement factor",
        Second = "Second settlement factor",
        Endless = "Settlement factor for endless depth";

    private static readonly Expr Diagonal = StressFormulas.Diagonal;
    private static readonly Expr PlanDiagonal = Sqrt(Square(A) + Square(B));
    private static readonly Expr AlongA = A * Ln((B + PlanDiagonal) * Sqrt(Square(A) + Square(Z)) / (A * (B + Diagonal)));
    private static readonly Expr AlongB = B * Ln((A + PlanDiagonal) * Sqrt(Square(B) + Square(Z)) / (B * (A + Diagonal)));
    private static readonly Expr PointDiagonal = Sqrt(Square(Offset) + Square(Z));

    public static readonly Formula CornerFirst = new(
        $"{First} under a corner",
        Spreading,
        (1 / Pi * AlongA) + (1 / Pi * AlongB),
        Steinbrenner
    );

    public static readonly Formula CornerSecond = new(
        $"{Second} under a corner",
        Squeezing,
        Z / (2 * Pi) * Atan(A * B / (Z * Diagonal)),
        Steinbrenner
    );

    public static readonly Formula CornerEndless = new(
        $"{Endless} under a corner",
        Surface,
        1 / Pi * ((A * Ln((B + PlanDiagonal) / A)) + (B * Ln((A + PlanDiagonal) / B))),
        References.PoulosDavis
    );

    public static readonly Formula TriangleFirst = new($"{First} of a right triangle", Spreading, 1 / Pi * AlongA, Steinbrenner);

    public static readonly Formula TriangleSecond = new(
        $"{Second} of a right triangle",
        Squeezing,
        Z / (2 * Pi) * (Atan(B / A) - Atan(B * Z / (A * Diagonal))),
        Steinbrenner
    );

    public static readonly Formula TriangleEndless = new(
        $"{Endless} of a right triangle",
        Surface,
        A / Pi * Ln((B + PlanDiagonal) / A),
        References.Boussinesq
    );

    public static readonly Formula CircleFirst = new(
        $"{First} on the axis of a circle",
        Spreading,
        2 * Radius * (1 - (Radius / Sqrt(Square(Radius) + Square(Z)))),
        References.PoulosDavis
    );

    public static readonly Formula CircleSecond = new(
        $"{Second} on the axis of a circle",
        Squeezing,
        Z * (1 - (Z / Sqrt(Square(Radius) + Square(Z)))),
        References.PoulosDavis
    );

    public static readonly Formula CircleEndless = new($"{Endless} at the centre of a circle", Surface, 2 * Radius, References.PoulosDavis);

    public static readonly Formula StripFirst = new(
        $"{First} under the edge of a strip",
        Spreading,
        A / Pi * Ln(1 + Square(Z / A)),
        Steinbrenner
    );

    public static readonly Formula StripSecond = new($"{Second} under the edge of a strip", Squeezing, Z / Pi * Atan(A / Z), Steinbrenner);

    public static readonly Formula WedgeFirst = new(
        $"{First} of a wedge",
        Spreading,
        1 / (2 * Pi) * ((A * Ln(1 + Square(Z / A))) + (Square(Z) / A * Ln(1 + Square(A / Z)))),
        Steinbrenner
    );

    public static readonly Formula WedgeSecond = new(
        $"{Second} of a wedge",
        Squeezing,
        Z / Pi * (Atan(A / Z) - (Z / (2 * A) * Ln(1 + Square(A / Z)))),
        Steinbrenner
    );

    /// <summary>It leaves out the term 1 / (π r), which is the same at every depth and endless under the load, so it is not zero at z = 0.</summary>
    public static readonly Formula PointFirst = new(
        $"{First} of a point load",
        PointSpreading,
        -((Square(Offset) + (2 * Square(Z))) / (Pi * Pow(PointDiagonal, 3))),
        References.Boussinesq
    );

    public static readonly Formula PointSecond = new(
        $"{Second} of a point load",
        PointSqueezing,
        Square(Z) / (2 * Pi * Pow(PointDiagonal, 3)),
        References.Boussinesq
    );

    public static readonly Formula PointEndless = new($"{Endless} of a point load", PointSurface, 1 / (Pi * Offset), References.Boussinesq);
}
