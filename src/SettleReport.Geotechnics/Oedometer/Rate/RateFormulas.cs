using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Oedometer.Rate.RateSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>
/// From the constructions on an increment's time readings to its parameters. 0.197 and 0.848 are Terzaghi's time factors at 50 % and 90 %.
/// </summary>
internal static class RateFormulas
{
    public static readonly Reference CasagrandeFadum = new(
        "Casagrande and Fadum (1940)",
        "Casagrande, A. and Fadum, R. E. (1940). Notes on Soil Testing for Engineering Purposes. Soil Mechanics Series 8. Cambridge: "
            + "Harvard University."
    );

    public static readonly Formula PathToBothFaces = new(
        "Drainage path, half the mean height",
        RateSymbols.Path,
        (StartHeight + EndHeight) / 4,
        Reference.Geometry
    );

    public static readonly Formula PathToOneFace = new(
        "Drainage path, the mean height",
        RateSymbols.Path,
        (StartHeight + EndHeight) / 2,
        Reference.Geometry
    );

    public static readonly Formula RootTimeCv = new(
        "Coefficient of consolidation by root time",
        Cv,
        0.848 * Square(RateSymbols.Path) / T90,
        References.Taylor
    );

    public static readonly Formula RootTimeHalf = new("Time to 50 % by root time", T50, 0.197 * T90 / 0.848, References.Taylor);

    public static readonly Formula RootTimeEnd = new(
        "End of primary consolidation by root time",
        D100,
        D0 + ((D90 - D0) / 0.9),
        References.Taylor
    );

    public static readonly Formula CorrectedZero = new("Corrected zero by log time", D0, D1 - (D4 - D1), CasagrandeFadum);

    public static readonly Formula HalfWay = new("Half-way through primary consolidation", D50, (D0 + D100) / 2, CasagrandeFadum);

    public static readonly Formula LogTimeCv = new(
        "Coefficient of consolidation by log time",
        Cv,
        0.197 * Square(RateSymbols.Path) / T50,
        CasagrandeFadum
    );

    public static readonly Formula InitialPart = new("Share of initial movement", InitialShare, D0 / Df, Reference.Definition);

    public static readonly Formula PrimaryPart = new("Share of primary movement", PrimaryShare, (D100 - D0) / Df, Reference.Definition);

    public static readonly Formula SecondaryPart = new(
        "Share of secondary movement",
        SecondaryShare,
        (Df - D100) / Df,
        Reference.Definition
    );
}
