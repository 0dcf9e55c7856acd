using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate.Presentation;

/// <summary>Tabulates a point's settlement at times that are already worked, and says what its degrees refer to.</summary>
internal static class TimeTable
{
    public static IEnumerable<Block> Of(Prose caption, SiteTiming timing, Timeline timeline, IReadOnlyList<Value> times)
    {
        var table = new Table(caption, "Time", "Date", $"{U}", "Immediate", "Primary", "Secondary", "Total");
        foreach (var time in times)
        {
            var (immediate, primary, secondary, total) = timeline.Work(time);
            table.Row(
                (Prose)$"{time}",
                timing.Options.DateOf(time),
                timeline.IsDegreeTelling(time) ? timeline.WorkDegree(time) : null,
                PointTotals.Shown(immediate),
                PointTotals.Shown(primary),
                PointTotals.Shown(secondary),
                total
            );
        }

        yield return table;
        bool isAnyHidden = !times.All(timeline.IsDegreeTelling);
        if (!timeline.IsSizeable || !(isAnyHidden || timing.Schedule.HasRemoval || (timeline.Whole < 0 && times.Count > 0)))
        {
            yield break;
        }

        var whole = Prose.Amount(Math.Abs(timeline.Whole), Kind.SmallLength);
        string movement = timeline.Whole < 0 ? "heave" : "settlement",
            place = timeline.Response.View.Label;
        Prose basis = timing.Schedule.HasRemoval
            ? (Prose)$"the primary {movement} at {place} with every load left in place"
            : (Prose)$"the final primary {movement} at {place}";
        Prose hidden =
            !isAnyHidden ? ""
            : timing.Schedule.Unloads
                ? (Prose)$" {U} is not shown after unloading, or outside 0 to 100 %, where it does not measure consolidation."
            : (Prose)$" {U} is not shown outside 0 to 100 %, where heave and settlement offset each other.";
        yield return new Note($"Degrees of consolidation, and the times to them, refer to {whole}, {basis}.{hidden}");
    }
}
