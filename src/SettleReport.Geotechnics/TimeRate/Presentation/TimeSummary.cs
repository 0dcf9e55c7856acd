using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.TimeRate.Presentation;

/// <summary>Gathers the results in time that are already worked. The governing point comes first in each list.</summary>
internal static class TimeSummary
{
    /// <summary>More rows than this would push the warnings off the first page.</summary>
    public const int MostTimes = 6;

    public static IEnumerable<Block> Of(SiteTiming timing, IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        var (options, timeline) = (timing.Options, points[0].Course.Timeline!);
        int count = options.Times.Count,
            shown = Math.Min(count, MostTimes);
        List<Value> times = [.. Enumerable.Range(0, shown).Select(row => options.Times[row * (count - 1) / Math.Max(shown - 1, 1)])];
        Prose caption =
            $"Settlement at {timeline.Response.View.Label}{(shown < count ? $", at {shown} of the {count} chosen times" : " in time")}";
        foreach (var block in count > 0 || points[0].Course.T50 is not null ? TimeTable.Of(caption, timing, timeline, times) : [])
        {
            yield return block;
        }

        if (options.ResidualAfter is { } after)
        {
            var (label, left) = points
                .Where(point => point.Course.Timeline is not null)
                .Select(point => (point.Response.View.Label, Left: point.Course.Timeline!.WorkResidual(after)))
                .MaxBy(point => (point.Left.Total.Si, point.Left.Rebound?.Si ?? 0));
            Prose size = $"settlement still to come after {options.Describe(after)} is {left.Total}";
            yield return new Note(
                $"The {(points.Count > 1 ? "greatest " : "")}{size}, at {label}.{left.Describe(timing.Site.Analysis.DesignLife)}"
            );
        }
    }

    public static Table ByPoint(TimeOptions options, IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        var times = options.Times.Take(MostTimes).ToList();
        var table = new Table(
            times.Count < options.Times.Count
                ? $"Settlement of each point at the first {MostTimes} chosen times"
                : "Settlement of each point in time",
            [
                "Point",
                .. times.Select(time => (Prose)$"At {time}"),
                options.ResidualAfter is { } after ? (Prose)$"To come after {after}" : "",
            ]
        );
        foreach (
            var timeline in points
                .Select(point => point.Course.Timeline)
                .OfType<Timeline>()
                .Where(_ => times.Count > 0 || options.ResidualAfter is not null)
        )
        {
            table.Row([
                timeline.Response.View.Point.Id,
                .. times.Select(time => (Cell)timeline.Work(time).Total),
                options.ResidualAfter is { } time ? timeline.WorkResidual(time).Total : null,
            ]);
        }

        return table;
    }
}
