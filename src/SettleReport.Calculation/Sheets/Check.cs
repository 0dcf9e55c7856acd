namespace SettleReport.Calculation;

internal enum CheckKind
{
    Limit,
    Claim,
}

/// <summary>A result set against a limit or somebody's claim. <paramref name="Target"/> is the limit, or the claimed value.</summary>
internal sealed record Check(CheckKind Kind, string Result, Prose Title, Value Computed, Value Target, bool Passed);

internal enum AssumptionKind
{
    Method,
    Default,
    Correlation,
    Override,
}

/// <summary>Something that the results rest on and that a checker may question, in a whole sentence.</summary>
internal sealed record Assumption(AssumptionKind Kind, Prose Text);
