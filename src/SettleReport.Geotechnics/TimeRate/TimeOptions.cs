namespace SettleReport.Geotechnics.TimeRate;

internal sealed record TimeOptions
{
    public IReadOnlyList<Value> Times { get; init; } = [];

    public IReadOnlyList<Value> Degrees { get; init; } = [];
}
