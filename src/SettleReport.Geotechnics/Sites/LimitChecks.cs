namespace SettleReport.Geotechnics.Sites;

/// <summary>Sets results against the limits. Every one gets a check, and the worst of each kind a step.</summary>
internal static class LimitChecks
{
    /// <summary>Gives the table of verdicts, which has no rows where there are no limits.</summary>
    public static Table Run(
        Sheet sheet,
        PreparedSite site,
        IReadOnlyList<PointResult> points,
        IReadOnlyList<PairResult> pairs,
        Value? gridPeak
    )
    {
        using var scope = sheet.Section("limits", "Limits");
        var table = new Table("Limits", "Check", "Worst at", "Calculated", "Limit", "Verdict");
        var totals = points
            .Select(point => (point.Response.Prefix + "total", point.Id, (Value?)point.Total))
            .Append(($"{site.Prefix}grid.max", "the grid's peak", gridPeak));
        Add("Total settlement", site.Input.Limits.Total, totals);
        Add(
            "Differential settlement",
            site.Input.Limits.Differential,
            pairs.Select(pair => (pair.Id + "differential", pair.Label, (Value?)pair.Differential))
        );
        Add(
            "Angular distortion",
            site.Input.Limits.Distortion,
            pairs.Select(pair => (pair.Id + "distortion", pair.Label, pair.Distortion))
        );
        return table;

        void Add(string title, Value? limit, IEnumerable<(string Id, string Place, Value? Value)> results)
        {
            if (limit is null)
            {
                return;
            }

            var checks = results
                .Where(result => result.Value is not null)
                .Select(result =>
                    (
                        result.Place,
                        Check: new Check(
                            CheckKind.Limit,
                            result.Id,
                            $"{title}: {result.Place}",
                            result.Value!,
                            limit,
                            Relation.AtMost.Holds(Math.Abs(result.Value!.Si), limit.Si)
                        )
                    )
                )
                .ToList();
            if (checks.Count == 0)
            {
                sheet.Warn(
                    "limit-not-checked",
                    $"the limit on {title.ToLowerInvariant()} is not checked, since it needs two points apart; add them to 'points'",
                    limit.Location
                );
                table.Row(title, default, default, Size(limit), "not checked");
                return;
            }

            sheet.Checks.AddRange(checks.Select(entry => entry.Check));
            var (place, worst) = checks.MaxBy(entry => Ranking.Of(Math.Abs(entry.Check.Computed.Si)));
            var allowed = limit.As(limit.Symbol.Sub("lim"));
            sheet.Decide(
                $"{title}: {place}",
                worst.Computed.Si < 0 ? Functions.Abs(worst.Computed) : worst.Computed,
                Relation.AtMost,
                allowed,
                "the limit is met",
                "the limit is exceeded"
            );
            int failed = checks.Count(entry => !entry.Check.Passed);
            table.Row(
                title,
                place,
                Size(worst.Computed),
                Size(limit),
                failed == 0 ? "PASS"
                    : checks.Count == 1 ? "FAIL"
                    : $"FAIL ({failed} of {checks.Count})"
            );
        }

        static Prose Size(Value value) => value.Dimension == Dimension.None ? Differentials.AsSlope(value) ?? "0" : (Prose)$"{value}";
    }
}
