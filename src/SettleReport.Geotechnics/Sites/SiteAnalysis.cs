using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Geotechnics.Sites;

internal static class SiteAnalysis
{
    public static void Run(Sheet sheet, Site site, IReadOnlyDictionary<string, TestResult> tests, UnitFamily units, string prefix)
    {
    }
}
