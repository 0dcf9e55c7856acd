namespace SettleReport.Geotechnics.Oedometer.Curve;

/// <summary>The symbols of the constructions on a compression curve.</summary>
internal static class CurveSymbols
{
    /// <summary>Work for a unit of volume has the dimension of a stress: 1 kJ/m³ is 1 kPa.</summary>
    public static readonly Symbol Work = new("W", "W", Kind.Stress, "work done on a unit of volume");
    public static readonly Symbol EarlierWork = Work.Sub(1);
    public static readonly Symbol InitialVolume = new("v0", "v_0", Kind.Ratio, "initial specific volume");
    public static readonly Symbol Scatter = new(
        "rms",
        @"\mathit{rms}",
        Kind.Ratio,
        "root mean square of the distances of the points from a fitted line"
    );

    public static readonly Symbol Em = new("em", "e_m", Kind.Ratio, "void ratio at the point of maximum curvature");
    public static readonly Symbol Tangent = new("Ct", "C_t", Kind.Ratio, "slope of the tangent at the point of maximum curvature");
    public static readonly Symbol Bisector = new("Cb", "C_b", Kind.Ratio, "slope of the bisector");
    public static readonly Symbol Cycles = new("cycles", "n_c", Kind.Ratio, "distance along the stress axis, in log cycles");
    public static readonly Symbol SigmaA = new(
        "sigmaA",
        @"\sigma'_A",
        Kind.Stress,
        "stress at which the virgin line reaches the initial state"
    );
    public static readonly Symbol EB = new("eB", "e_B", Kind.Ratio, "void ratio on the curve below the point A");
    public static readonly Symbol Ev0 = new("ev0", "e_{v0}", Kind.Ratio, "void ratio on the curve at the stress in the ground");

    public static readonly Symbol WorkBefore = new("Wr", "W_r", Kind.Stress, "work at zero stress on the line before yield");
    public static readonly Symbol WorkAfter = new("Wv", "W_v", Kind.Stress, "work at zero stress on the line after yield");
    public static readonly Symbol SlopeBefore = new("br", "b_r", Kind.Ratio, "slope of the line before yield");
    public static readonly Symbol SlopeAfter = new("bv", "b_v", Kind.Ratio, "slope of the line after yield");
    public static readonly Symbol LogBefore = new(
        "yr",
        "y_r",
        Kind.Ratio,
        "logarithm of the volume on the line before yield, at the start of the virgin line"
    );
    public static readonly Symbol LogAfter = new(
        "yv",
        "y_v",
        Kind.Ratio,
        "logarithm of the volume on the line after yield, at the start of the virgin line"
    );

    public static readonly Symbol Lowest = new(
        "sigmaPMin",
        @"\sigma'_{p,min}",
        Kind.Stress,
        "lowest preconsolidation stress of the constructions"
    );
    public static readonly Symbol Highest = new(
        "sigmaPMax",
        @"\sigma'_{p,max}",
        Kind.Stress,
        "highest preconsolidation stress of the constructions"
    );
    public static readonly Symbol Spread = new("spread", "r_p", Kind.Ratio, "highest preconsolidation stress over the lowest");

    public static readonly Symbol Disturbance = new(
        "disturbance",
        "r_e",
        Kind.Ratio,
        "share of the void ratio lost in reloading a sample to its stress in the ground"
    );
    public static readonly Symbol Sigma42 = new(
        "sigma42",
        @"\sigma'_{42}",
        Kind.Stress,
        "stress at which the virgin line reaches 0.42 of the initial void ratio"
    );
    public static readonly Symbol EYield = new("ey", "e_y", Kind.Ratio, "void ratio in the field at the preconsolidation stress");
    public static readonly Symbol FieldCc = new("CcField", "C_{cf}", Kind.Ratio, "compression index of the field curve");
}
