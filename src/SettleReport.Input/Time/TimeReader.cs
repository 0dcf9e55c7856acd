using SettleReport.Geotechnics;
using SettleReport.Geotechnics.TimeRate;
using SettleReport.Input.Json;

namespace SettleReport.Input.Time;

internal static class TimeReader
{
    /// <summary>The keys that stand beside "ground".</summary>
    public static KeySet SiteKeys { get; } = new();

    /// <summary>The keys that stand in "analysis".</summary>
    public static KeySet AnalysisKeys { get; } = new();

    private static readonly Key<IReadOnlyList<Value>> Times = AnalysisKeys.Add("times", Forms.List(Quantities.Of(Symbols.Time, Bounds.NotNegative), 200), "Times at which to report settlement.");
    private static readonly Key<IReadOnlyList<Value>> Degrees = AnalysisKeys.Add("degrees", Forms.List(Quantities.Of(Symbols.U, Bounds.Fraction), 50), "Degrees of consolidation whose times to report.");

    public static TimeOptions Read(Fields site, Fields? analysis) => new() { Times = analysis?.Get(Times) ?? [], Degrees = analysis?.Get(Degrees) ?? [] };
}
