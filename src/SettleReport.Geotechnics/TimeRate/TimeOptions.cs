namespace SettleReport.Geotechnics.TimeRate;

/// <summary>What the input says about the course of settlement in time.</summary>
internal sealed record TimeOptions;
