namespace SettleReport.Calculation;

/// <summary>The source of a method: its short form for a step, and its entry in the list of references, where it has one.</summary>
internal sealed record Reference(string Short, string? Full = null)
{
    public static Reference Definition { get; } = new("by definition");

    public static Reference Geometry { get; } = new("geometry");

    public static Reference Summation { get; } = new("sum of the parts");
}
