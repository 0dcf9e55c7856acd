namespace SettleReport.Geotechnics.Oedometer;

/// <summary>The adopted parameters of a test, for a layer or a question to take. What the readings cannot determine is null.</summary>
internal sealed record TestResult(string Id)
{
    public Value? E0 { get; init; }

    public Value? Cc { get; init; }

    public Value? Cr { get; init; }

    public Value? SigmaP { get; init; }

    public Value? Overburden { get; init; }

    /// <summary>The first-loading curve at stresses above zero, in rising order, with loops left out.</summary>
    public IReadOnlyList<(Value Stress, Value VoidRatio)> FirstLoading { get; init; } = [];
}
