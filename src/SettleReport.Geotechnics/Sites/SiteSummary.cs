namespace SettleReport.Geotechnics.Sites;

/// <summary>The answer, for the first page.</summary>
internal static class SiteSummary
{
    /// <summary>More rows than this would push the warnings off the first page.</summary>
    private const int MostPoints = 8;

    public static void Add(
        Sheet sheet,
        PreparedSite site,
        IReadOnlyList<PointResult> points,
        PointResult governing,
        IReadOnlyList<PairResult> pairs,
        Value? gridPeak,
        Table limits
    )
    {
        var sentences = new List<Prose> { Headline(site, governing, points.Count) };
        if (governing.Course is { T50: { } half, T90: { } most })
        {
            string opening = site.Causes.All(cause => cause.Stays) ? "Half" : "With every load left in place, half";
            sentences.Add($"{opening} of the primary settlement there takes {half}, and 90 % takes {most}.");
        }

        if (gridPeak is not null)
        {
            sentences.Add($"The greatest on the grid is {gridPeak}.");
        }

        if (pairs.MaxBy(pair => Ranking.Of(pair.Differential.Si)) is { } widest)
        {
            sentences.Add($"The greatest difference is {widest.Differential}, between {widest.Label}.");
        }

        var checks = sheet.Checks.Where(check => check.Kind == CheckKind.Limit).ToList();
        sentences.AddRange(
            checks.Count == 0 ? [] : [checks.All(check => check.Passed) ? "Every limit that was checked is met." : "A limit is exceeded."]
        );

        bool isCut = points.Count > MostPoints;
        var shown = isCut ? points.OrderByDescending(point => point.Movement).Take(MostPoints) : points;
        sheet.Summary.AddRange([
            new Note(Prose.Join(" ", sentences)),
            Tabulate(isCut ? $"Settlement at the {MostPoints} of {points.Count} points that move most" : "Settlement", shown),
            limits,
        ]);
        if (points.Count == 1 && governing.ByLayer.Rows.Count is > 1 and <= MostPoints)
        {
            sheet.Summary.Add(governing.ByLayer);
        }

        if (isCut)
        {
            var section = new Section("points", "Settlement at all points") { Blocks = { Tabulate("Settlement", points) } };
            sheet.Current.Blocks.Insert(sheet.Current.Blocks.IndexOf(points[^1].Section) + 1, section);
        }
    }

    private static Prose Headline(PreparedSite site, PointResult governing, int points)
    {
        var total = governing.Total;
        bool creeps = governing.Settlements.Secondary.Si != 0 || site.Analysis.Immediate == Model.ImmediateMethod.Schmertmann;
        Prose life = creeps && site.Analysis.DesignLife is { } years ? (Prose)$" after {years}" : "";
        Prose size = total.Si < 0 ? (Prose)$"heave is {Prose.Amount(-total.Si, total.Kind)}" : (Prose)$"total settlement is {total}";
        return $"The {(points > 1 ? "greatest " : "")}{size}{life}, at {governing.Response.View.Label}.";
    }

    private static Table Tabulate(Prose caption, IEnumerable<PointResult> points)
    {
        var table = new Table(caption, "Point", "Immediate", "Primary", "Secondary", "Total", "Time to 50 %", "Time to 90 %");
        foreach (var point in points)
        {
            var (immediate, primary, secondary, total) = point.Settlements;
            table.Row(
                point.Id,
                PointTotals.Shown(immediate),
                PointTotals.Shown(primary),
                PointTotals.Shown(secondary),
                total,
                point.Course.T50,
                point.Course.T90
            );
        }

        return table;
    }
}
