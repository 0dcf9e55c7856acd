using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;
using SettleReport.Geotechnics.Sites.Figures;
using SettleReport.Geotechnics.TimeRate;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Works a site in the order in which a person would. The point that moves most stays in the body, and the others go to the appendix.</summary>
internal static class SiteAnalysis
{
    /// <summary><paramref name="prefix"/> goes before each result id. Only a site with none writes to the first page.</summary>
    public static void Run(Sheet sheet, Site input, IReadOnlyDictionary<string, TestResult> tests, UnitFamily units, string prefix)
    {
        if (input.Ground is null)
        {
            return;
        }

        using (sheet.Section("inputs", "Inputs"))
        {
            InputTables.Add(sheet, input);
            TimeAnalysis.ListInputs(sheet, input);
        }

        input = DesignQuestions.Solve(sheet, input, prefix, (trial, changed) => SitePreparation.Run(trial, changed, tests, units, prefix));
        var site = SitePreparation.Run(sheet, input, tests, units, prefix);
        foreach (var load in site.Loads.Where(load => load.Load.Shape is not PointLoad))
        {
            sheet.Report($"{prefix}loads.{load.Load.Id}.pressure", load.Intensity);
        }

        var time = TimeAnalysis.Prepare(sheet, site);
        var points = site.Points.Select(point => WorkPoint(sheet, site, time, point)).ToList();
        var governing = points.MaxBy(point => point.Movement)!;
        SiteWarnings.Check(sheet, site, points);
        foreach (var point in points.Where(point => !ReferenceEquals(point, governing)))
        {
            (point.Section.IsDetail, point.Section.IsOmitted) = (true, site.Analysis.AppendixPoints?.Contains(point.Id) == false);
        }

        governing.Section.Blocks.InsertRange(0, Opening(site, governing, points.Count));
        var pairs = Differentials.Run(sheet, site, points);
        var peak = PlanResults.Run(sheet, site, time, points, governing);
        var limits = LimitChecks.Run(sheet, site, points, pairs, peak);
        if (prefix.Length == 0)
        {
            SiteSummary.Add(sheet, site, points, governing, pairs, peak, limits);
        }

        time.Present([.. points.OrderBy(point => !ReferenceEquals(point, governing)).Select(point => (point.Response, point.Course))]);
    }

    private static PointResult WorkPoint(Sheet sheet, PreparedSite site, TimeAnalysis time, PlanPoint point)
    {
        var working = new PointWorking(sheet, site, point);
        using var scope = sheet.Section("point", $"Settlement at {working.View.Label}");
        var response = working.Run();
        return PointTotals.Run(sheet, site, working, response, time.Run(response));
    }

    private static IEnumerable<Block> Opening(PreparedSite site, PointResult governing, int points)
    {
        if (points > 1)
        {
            yield return new Note($"Of the {points} points this one moves most, so it is worked here. The others follow the same steps.");
        }

        yield return StressFigure.Of(site, governing.Response.View);
    }
}
