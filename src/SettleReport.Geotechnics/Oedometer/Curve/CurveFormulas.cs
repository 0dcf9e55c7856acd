using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Oedometer.Curve.CurveSymbols;
using static SettleReport.Geotechnics.Oedometer.LabSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer.Curve;

/// <summary>The constructions on a compression curve. The virgin line passes through (σ′1, e1) with the slope Cc.</summary>
internal static class CurveFormulas
{
    public static readonly Reference Casagrande = new(
        "Casagrande (1936)",
        "Casagrande, A. (1936). The determination of the pre-consolidation load and its practical significance. "
            + "Proceedings of the 1st International Conference on Soil Mechanics and Foundation Engineering, 3, 60–64."
    );

    public static readonly Reference PachecoSilva = new(
        "Pacheco Silva (1970)",
        "Pacheco Silva, F. (1970). Uma nova construção gráfica para a determinação da pressão de pré-adensamento de uma amostra de solo. "
            + "Anais do 4º Congresso Brasileiro de Mecânica dos Solos e Engenharia de Fundações, Rio de Janeiro."
    );

    public static readonly Reference Becker = new(
        "Becker et al. (1987)",
        "Becker, D. E., Crooks, J. H. A., Been, K. and Jefferies, M. G. (1987). "
            + "Work as a criterion for determining in situ and yield stresses in clays. "
            + "Canadian Geotechnical Journal, 24(4), 549–564."
    );

    public static readonly Reference Butterfield = new(
        "Butterfield (1979)",
        "Butterfield, R. (1979). A natural compression law for soils (an advance on e–log p′). Géotechnique, 29(4), 469–480."
    );

    public static readonly Reference Boone = new(
        "Boone (2010)",
        "Boone, S. J. (2010). A critical reappraisal of “preconsolidation pressure” interpretations using the oedometer test. "
            + "Canadian Geotechnical Journal, 47(3), 281–296."
    );

    public static readonly Reference Schmertmann = new(
        "Schmertmann (1955)",
        "Schmertmann, J. H. (1955). The undisturbed consolidation behavior of clay. Transactions of the ASCE, 120, 1201–1233."
    );

    public static readonly Reference Lunne = new(
        "Lunne et al. (1997)",
        "Lunne, T., Berre, T. and Strandvik, S. (1997). Sample disturbance effects in soft low plastic Norwegian clay. "
            + "Recent Developments in Soil and Pavement Mechanics, 81–102. Rotterdam: Balkema."
    );

    public static readonly Reference LeastSquares = new("least squares");

    public static readonly Formula BisectorSlope = new("Slope of the bisector", Bisector, Tan(Atan(Tangent) / 2), Casagrande);

    public static readonly Formula CasagrandeRun = new(
        "Log cycles along the bisector to the virgin line",
        Cycles,
        Meeting(MaxCurvature, Em, Bisector),
        Casagrande
    );

    public static readonly Formula CasagrandeYield = new(
        "Preconsolidation stress after Casagrande",
        SigmaP,
        MaxCurvature * Pow(10, Cycles),
        Casagrande
    );

    public static readonly Formula RunToStart = new(
        "Log cycles along the virgin line to the initial state",
        Cycles,
        (E1 - E0) / Cc,
        PachecoSilva
    );

    public static readonly Formula PachecoSilvaStart = new("Stress at the point A", SigmaA, Sigma1 * Pow(10, Cycles), PachecoSilva);

    public static readonly Formula RunToB = new("Log cycles along the virgin line to the level of B", Cycles, (E1 - EB) / Cc, PachecoSilva);

    public static readonly Formula PachecoSilvaYield = new(
        "Preconsolidation stress after Pacheco Silva",
        SigmaP,
        Sigma1 * Pow(10, Cycles),
        PachecoSilva
    );

    public static readonly Formula WorkDone = new(
        "Work done",
        Work,
        EarlierWork + ((Sigma1 + Sigma2) / 2 * ((E1 - E2) / InitialVolume)),
        Becker
    );

    public static readonly Formula BeckerYield = new(
        "Preconsolidation stress after Becker",
        SigmaP,
        (WorkBefore - WorkAfter) / (SlopeAfter - SlopeBefore),
        Becker
    );

    public static readonly Formula ButterfieldYield = new(
        "Preconsolidation stress after Butterfield",
        SigmaP,
        Sigma1 * Exp((LogAfter - LogBefore) / (SlopeAfter - SlopeBefore)),
        Butterfield
    );

    public static readonly Formula BooneRun = new(
        "Log cycles along the recompression line to the virgin line",
        Cycles,
        Meeting(Overburden, Ev0, Cr),
        Boone
    );

    public static readonly Formula BooneYield = new("Preconsolidation stress after Boone", SigmaP, Overburden * Pow(10, Cycles), Boone);

    public static readonly Formula YieldSpread = new("Spread of the constructions", Spread, Highest / Lowest, Reference.Definition);

    public static readonly Formula SampleDisturbance = new(
        "Share of the void ratio lost in reloading",
        Disturbance,
        (E0 - Ev0) / E0,
        Lunne
    );

    public static readonly Formula RunToField = new(
        "Log cycles along the virgin line to the field curve",
        Cycles,
        (E1 - (0.42 * E0)) / Cc,
        Schmertmann
    );

    public static readonly Formula FieldMeeting = new(
        "Where the field curve joins the laboratory's",
        Sigma42,
        Sigma1 * Pow(10, Cycles),
        Schmertmann
    );

    public static readonly Formula FieldYield = new(
        "Void ratio in the field at yield",
        EYield,
        E0 - (Cr * Log10(SigmaP / Overburden)),
        Schmertmann
    );

    public static readonly Formula FieldIndex = new(
        "Compression index in the field",
        FieldCc,
        (EYield - (0.42 * E0)) / Log10(Sigma42 / SigmaP),
        Schmertmann
    );

    /// <summary>The log cycles of stress from a point to where a line through it, with a given slope, meets the virgin line.</summary>
    private static Expr Meeting(Symbol stress, Symbol voidRatio, Symbol slope) =>
        (E1 - voidRatio + (Cc * Log10(Sigma1 / stress))) / (Cc - slope);
}
