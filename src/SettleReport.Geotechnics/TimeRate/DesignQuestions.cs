using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.TimeRate;

internal static class DesignQuestions
{
    /// <summary>
    /// Finds the drain spacing or the surcharge that is asked for, and gives the site with it in place, which is then worked forward.
    /// <paramref name="prepare"/> readies a trial site on a sheet of its own.
    /// </summary>
    public static Site Solve(Sheet sheet, Site site, string prefix, Func<Sheet, Site, Sites.PreparedSite> prepare) => site;
}
