namespace SettleReport.Calculation;

/// <summary>
/// A sheet as plain data: what NAME.trail.json holds. It needs no engine to be read, so it outlives the release that wrote it.
/// docs/trail.md describes the format, to which members may be added but in which none may change.
/// </summary>
internal sealed record AuditTrail(string Version, Recipe Recipe, UnitFamily Units, string Fingerprint)
{
    public const int Format = 1;

    public IReadOnlyList<TrailFile> Inputs { get; init; } = [];

    public IReadOnlyList<TrailFile> Templates { get; init; } = [];

    public OrderedDictionary<string, TrailValue> Results { get; init; } = [];

    public IReadOnlyList<TrailCheck> Checks { get; init; } = [];

    public IReadOnlyList<TrailWarning> Warnings { get; init; } = [];

    public IReadOnlyList<TrailAssumption> Assumptions { get; init; } = [];

    /// <summary>Each comes after those that it cites.</summary>
    public IReadOnlyList<TrailStep> Steps { get; init; } = [];

    public Display Display => Units == UnitFamily.US ? Display.US : Display.Metric;

    /// <summary>Where a damaged trail has two steps of one number, the first.</summary>
    public Dictionary<string, TrailStep> StepsByNumber() => Steps.DistinctBy(step => step.Number).ToDictionary(step => step.Number);

    /// <summary>Every operand, result and side of a check.</summary>
    public IEnumerable<TrailValue> Values() =>
        Steps
            .SelectMany(step => step.Operands)
            .Concat(Results.Values)
            .Concat(Checks.SelectMany(check => new[] { check.Computed, check.Target }));
}

/// <summary><paramref name="Content"/> is null where the file is not carried in the trail.</summary>
internal sealed record TrailFile(string Name, long Size, string Sha256, byte[]? Content);

internal sealed record TrailCheck(string Kind, string Result, bool Passed, string Title, TrailValue Computed, TrailValue Target)
{
    public const string Claim = "claim",
        Limit = "limit";
}

internal sealed record TrailWarning(string Code, string Message, SourceLocation? Location);

internal sealed record TrailAssumption(string Kind, string Text);
