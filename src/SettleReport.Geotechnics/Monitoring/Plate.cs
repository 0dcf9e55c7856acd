namespace SettleReport.Geotechnics.Monitoring;

/// <summary>
/// The record of a settlement plate: time from time zero against settlement, positive downward, in order of time.
/// <paramref name="Data"/> is the run of lines that it was read from.
/// </summary>
internal sealed record Plate(string Id, IReadOnlyList<XY> Readings, SourceLocation Data, SourceLocation Location)
{
    /// <summary>The point whose prediction it is set against; null for the governing one.</summary>
    public string? Point { get; init; }

    /// <summary>The period of constant load to fit; null to have it found.</summary>
    public Value? From { get; init; }

    public Value? To { get; init; }

    /// <summary>Asaoka's step of time; null to have it chosen.</summary>
    public Value? Interval { get; init; }

    /// <summary>How the file was read, in whole sentences.</summary>
    public string Description { get; init; } = "";

    public string Label => $"plate {Id}";
}
