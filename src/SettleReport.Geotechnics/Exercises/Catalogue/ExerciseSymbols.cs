namespace SettleReport.Geotechnics.Exercises;

/// <summary>The symbols that only exercises use.</summary>
internal static class ExerciseSymbols
{
    private static readonly string[] Greek =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "eta",
        "theta",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "rho",
        "sigma",
        "tau",
        "phi",
        "psi",
        "omega",
        "Delta",
    ];

    public static readonly Symbol Ec = new("Ec", "E_c", Kind.Modulus, "constrained modulus");
    public static readonly Symbol U1 = new("U1", "U_1", Kind.Percent, "degree of consolidation that was observed");
    public static readonly Symbol T1 = new("t1", "t_1", Kind.Time, "time of the observation");
    public static readonly Symbol Tv1 = new("Tv1", "T_{v1}", Kind.Ratio, "time factor of the observation");
    public static readonly Symbol Sct = new("Sct", "S_{ct}", Kind.SmallLength, "primary settlement reached at a time");

    /// <summary>Under a name that leaves g free for an author's use.</summary>
    public static readonly Symbol Gravity = Oedometer.LabSymbols.Gravity.Renamed("standardGravity");

    /// <summary>Its value is the number of faces that drain.</summary>
    public static readonly Symbol Drainage = new("drainage", @"\mathrm{drainage}", Kind.Count, "drainage");
    public static readonly Symbol Test = new("test", @"\mathrm{test}", Kind.Count, "oedometer test");

    /// <summary>A symbol for an author's own name: B2 and S_allow get an index, and gamma_fill a Greek letter too.</summary>
    public static Symbol Own(string name, Kind kind)
    {
        int split = name.IndexOf('_', StringComparison.Ordinal) is > 0 and var bar ? bar : name.TrimEnd("0123456789".ToCharArray()).Length;
        string stem = name[..split],
            index = name[split..].Trim('_').Replace('_', ',');
        string tex =
            Greek.Contains(stem) ? @"\" + stem
            : stem.Length == 1 ? stem
            : $@"\mathit{{{stem}}}";
        return new Symbol(name, index.Length == 0 ? tex : $"{tex}_{{{index}}}", kind, "");
    }
}
