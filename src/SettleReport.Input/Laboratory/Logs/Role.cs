namespace SettleReport.Input.Laboratory.Logs;

/// <summary>What a column of a log may hold. In camel case, each is a key of "columns".</summary>
internal enum Role
{
    Stress,
    Mass,
    Force,
    VoidRatio,
    Height,
    Settlement,
    Dial,
    Strain,
    Time,
    Date,
    Increment,
    Specimen,
}

internal static class Roles
{
    /// <summary>What loads the specimen, in order of preference.</summary>
    public static readonly Role[] Loads = [Role.Stress, Role.Mass, Role.Force];

    /// <summary>What follows its compression, in order of preference for a log with one row an increment.</summary>
    public static readonly Role[] Gauges = [Role.VoidRatio, Role.Height, Role.Settlement, Role.Strain, Role.Dial];

    public static string Key(this Role role) => char.ToLowerInvariant(role.ToString()[0]) + role.ToString()[1..];

    public static string Words(this Role role) =>
        role switch
        {
            Role.Mass => "hanger mass",
            Role.VoidRatio => "void ratio",
            Role.Dial => "dial reading",
            Role.Increment => "increment number",
            _ => role.Key(),
        };

    public static Dimension Dimension(this Role role) =>
        role switch
        {
            Role.Stress => Calculation.Dimension.OfStress,
            Role.Mass => Calculation.Dimension.OfMass,
            Role.Force => Calculation.Dimension.OfForce,
            Role.Height or Role.Settlement or Role.Dial => Calculation.Dimension.OfLength,
            Role.Time or Role.Date => Calculation.Dimension.OfTime,
            _ => Calculation.Dimension.None,
        };

    /// <summary>The unit of a column that gives none.</summary>
    public static string UsualUnit(this Role role) =>
        role switch
        {
            Role.Stress => "kPa",
            Role.Mass => "kg",
            Role.Force => "kN",
            Role.Height or Role.Settlement or Role.Dial => "mm",
            Role.Time => "min",
            Role.Strain => "%",
            _ => "",
        };
}
