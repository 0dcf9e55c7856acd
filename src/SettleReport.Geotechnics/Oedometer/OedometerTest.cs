namespace SettleReport.Geotechnics.Oedometer;

/// <summary>A test as it was read.</summary>
internal sealed record OedometerTest(string Id, SourceLocation Location);
