using SettleReport.Geotechnics.TimeRate;
using SettleReport.Input.Json;

namespace SettleReport.Input.Time;

internal static class TimeReader
{
    /// <summary>The keys that stand beside "ground".</summary>
    public static KeySet SiteKeys { get; } = new();

    /// <summary>The keys that stand in "analysis".</summary>
    public static KeySet AnalysisKeys { get; } = new();

    public static TimeOptions Read(Fields site, Fields? analysis) => new();
}
