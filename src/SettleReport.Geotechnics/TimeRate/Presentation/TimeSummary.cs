using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.TimeRate.Presentation;

/// <summary>Gathers the results in time that are already worked. The governing point comes first in each list.</summary>
internal static class TimeSummary
{
    /// <summary>More rows than this would push the warnings off the first page.</summary>
    private const int MostTimes = 6;

    public static IEnumerable<Block> Of(SiteTiming timing, IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        var (options, timeline) = (timing.Options, points[0].Course.Timeline!);
        int count = options.Times.Count, shown = Math.Min(count, MostTimes);
        var times = Enumerable.Range(0, shown).Select(row => options.Times[row * (count - 1) / Math.Max(shown - 1, 1)]);
        yield return PointReport.Tabulate(
            $"Settlement at {timeline.Response.View.Label}{(shown < count ? $", at {shown} of the {count} chosen times" : " in time")}", timing, times.Select(time => timeline.Work(time) with { Time = time }));

        if (timing.Schedule.HasRemoval && points[0].Course.T50 is not null)
        {
            yield return new Note($"The percentages are of {Prose.Amount(timeline.Whole, Kind.SmallLength)}, the primary settlement at {timeline.Response.View.Label} if no load came off.");
        }

        if (options.ResidualAfter is { } after)
        {
            var (label, residual) = points.Where(point => point.Course.Timeline is not null)
                .Select(point => (point.Response.View.Label, Residual: point.Course.Timeline!.WorkResidual(after))).MaxBy(point => Math.Abs(point.Residual.Si));
            Prose until = timing.Creep.Count > 0 ? (Prose)$", with secondary compression to {timing.Site.Analysis.DesignLife}" : "";
            Prose size = residual.Si < 0 ? (Prose)$"heave still to come after {options.Describe(after)} is {Prose.Amount(-residual.Si, residual.Kind)}"
                : (Prose)$"settlement still to come after {options.Describe(after)} is {residual}";
            yield return new Note($"The {(points.Count > 1 ? "greatest " : "")}{size}, at {label}{until}.");
        }
    }

    public static Table ByPoint(TimeOptions options, IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        var times = options.Times.Take(MostTimes).ToList();
        var table = new Table(
            times.Count < options.Times.Count
                ? $"Settlement of each point at the first {MostTimes} chosen times"
                : "Settlement of each point in time",
            ["Point", .. times.Select(time => (Prose)$"At {time}"), options.ResidualAfter is { } after ? (Prose)$"To come after {after}" : ""]);
        foreach (var timeline in points.Select(point => point.Course.Timeline).OfType<Timeline>().Where(_ => times.Count > 0 || options.ResidualAfter is not null))
        {
            table.Row([timeline.Response.View.Point.Id, .. times.Select(time => (Cell)timeline.Work(time).Total), options.ResidualAfter is { } time ? timeline.WorkResidual(time) : null]);
        }

        return table;
    }
}
