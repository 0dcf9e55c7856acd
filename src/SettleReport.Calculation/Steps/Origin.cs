namespace SettleReport.Calculation;

/// <summary>Where a value came from: an input line, a named default or constant, or an earlier step.</summary>
internal abstract record Origin;

internal sealed record InputOrigin(SourceLocation Location, string Key) : Origin;

internal sealed record NamedOrigin(string Name, bool IsDefault) : Origin;

/// <summary><paramref name="Output"/> is the value's place among the step's outputs.</summary>
internal sealed record StepOrigin(Step Step, int Output) : Origin;
