using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>The rows of a log under one load. In a log without times it is one row.</summary>
/// <param name="Load">Null where the log names none.</param>
/// <param name="First">The first reading, as typed.</param>
/// <param name="Last">The last one.</param>
internal sealed record Stage(Value? Load, Value First, Value Last)
{
    /// <summary>Since the load went on; empty in a log without times.</summary>
    public double[] Seconds { get; init; } = [];

    public double[] Readings { get; init; } = [];

    public int[] Lines { get; init; } = [];

    /// <summary>Whether <see cref="First"/> was read before the load had any effect.</summary>
    public bool StartsAtZero => Seconds is [0, ..] && Seconds[^1] > 0;
}

/// <summary>What a layout finds. <paramref name="Column"/> is the column of readings, or the first of them.</summary>
internal sealed record Stages(List<Stage> All, LogColumn Column, Measure Measure)
{
    /// <summary>The reading before the first load, where a column of its own gives it.</summary>
    public Value? Start { get; init; }
}
