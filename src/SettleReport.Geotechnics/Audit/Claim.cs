namespace SettleReport.Geotechnics.Audit;

/// <summary>Somebody else's figure for a result.</summary>
internal sealed record Claim(string Result, SourceLocation Location);
