namespace SettleReport.Geotechnics.TimeRate;

internal enum DesignUnknown
{
    DrainSpacing,
    Surcharge,
}

/// <summary>What is to be found, so that a degree of consolidation or a residual settlement is reached <paramref name="By"/> a time.</summary>
internal sealed record DesignQuestion(DesignUnknown Find, Value By, SourceLocation Location)
{
    public Value? Degree { get; init; }

    public Value? Residual { get; init; }

    /// <summary>The point at which the target must be met; null for the one that settles most.</summary>
    public string? Point { get; init; }

    /// <summary>The load whose plan a surcharge takes; null for the last one that stays.</summary>
    public string? Over { get; init; }

    public Value? Start { get; init; }

    public Value? Duration { get; init; }

    /// <summary>The spacing or the pressure, once it is found.</summary>
    public Value? Answer { get; init; }
}
