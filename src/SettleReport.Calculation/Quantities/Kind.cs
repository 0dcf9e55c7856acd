namespace SettleReport.Calculation;

/// <summary>What a number measures. It fixes the dimension, and the unit in which each system shows it.</summary>
internal sealed record Kind(string Name, Unit Metric, Unit US)
{
    public Kind(string name, string metric, string us)
        : this(name, Unit.Of(metric), Unit.Of(us)) { }

    public static Kind Ratio { get; } = new("pure number", "", "");
    public static Kind Count { get; } = new("whole number", "", "");
    public static Kind Percent { get; } = new("percentage", "%", "%");
    public static Kind Angle { get; } = new("angle", "deg", "deg");
    public static Kind Length { get; } = new("length", "m", "ft");

    /// <summary>A settlement, or the size of a specimen or a drain.</summary>
    public static Kind SmallLength { get; } = new("length", "mm", "in");
    public static Kind Area { get; } = new("area", "m2", "ft2");
    public static Kind Stress { get; } = new("stress", "kPa", "psf");
    public static Kind Modulus { get; } = new("modulus", "MPa", "ksf");
    public static Kind UnitWeight { get; } = new("unit weight", "kN/m3", "pcf");
    public static Kind Force { get; } = new("force", "kN", "kip");
    public static Kind Mass { get; } = new("mass", "kg", "lbm");
    public static Kind Density { get; } = new("density", "Mg/m3", "lbm/ft3");
    public static Kind Acceleration { get; } = new("acceleration", "m/s2", "ft/s2");

    /// <summary>Shown in years, days or minutes, by its size.</summary>
    public static Kind Time { get; } = new("time", "yr", "yr");
    public static Kind LabTime { get; } = new("time", "min", "min");
    public static Kind Diffusivity { get; } = new("coefficient of consolidation", "m2/yr", "ft2/day");
    public static Kind Compressibility { get; } = new("compressibility", "m2/MN", "ft2/kip");
    public static Kind Permeability { get; } = new("permeability", "m/s", "ft/day");
    public static Kind Discharge { get; } = new("discharge", "m3/yr", "ft3/day");

    public Dimension Dimension => Metric.Dimension;

    /// <summary>The usual kind for a dimension, for a value that nobody has described.</summary>
    public static Kind Of(Dimension dimension) =>
        new[]
        {
            Ratio,
            Length,
            Area,
            Stress,
            UnitWeight,
            Force,
            Mass,
            Density,
            Acceleration,
            Time,
            Diffusivity,
            Compressibility,
            Permeability,
            Discharge,
        }.FirstOrDefault(kind => kind.Dimension == dimension)
        ?? new Kind("quantity", CoherentUnits.Metric.For(dimension), CoherentUnits.US.For(dimension));

    /// <summary>For messages: "a stress", "an area".</summary>
    public string WithArticle => (Name[0] is 'a' or 'e' or 'i' or 'o' ? "an " : "a ") + Name;
}
