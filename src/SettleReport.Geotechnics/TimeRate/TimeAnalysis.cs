using SettleReport.Geotechnics.Monitoring;
using SettleReport.Geotechnics.SecondaryCompression;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Presentation;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>A clay's settlement at the end: primary, after any load has come off, and secondary to the design life.</summary>
internal sealed record ClayCourse(Value Primary, Value? Secondary)
{
    /// <summary>The secondary settlement of each metre whose stress rises by <see cref="TimeAnalysis.CreepThreshold"/>, for a contour grid.</summary>
    public double CreepStrain { get; init; }
}

/// <summary>The course of settlement at a point. <paramref name="Clays"/> match <see cref="PointResponse.Clays"/> in order.</summary>
internal sealed record PointCourse(IReadOnlyList<ClayCourse> Clays, Value? T50, Value? T90)
{
    /// <summary>Null where a layer that settles has no course in time.</summary>
    public Timeline? Timeline { get; init; }

    /// <summary>The layers that do have one.</summary>
    public IReadOnlyList<Progress> Layers { get; init; } = [];

    /// <summary>The section that works and tabulates the chosen times.</summary>
    public Section? ChosenTimes { get; init; }
}

/// <summary>Settlement in time for one site.</summary>
internal sealed class TimeAnalysis(Sheet sheet, SiteTiming timing)
{
    /// <summary>The share by which a sublayer's stress must rise for it to creep.</summary>
    public double CreepThreshold => (timing.Options.CreepThreshold ?? LayerCreep.UsualThreshold).Si;

    /// <summary>A later stage takes off stress that an earlier one added.</summary>
    public bool Unloads => timing.Schedule.Unloads;

    /// <summary>Adds tables of the time inputs, such as drains, to the inputs section.</summary>
    public static void ListInputs(Sheet sheet, Model.Site site) => TimeInputs.Add(sheet, site.Time);

    /// <summary>Works what all points share, such as drainage paths, in a top-level section of its own.</summary>
    public static TimeAnalysis Prepare(Sheet sheet, PreparedSite site) => new(sheet, new(sheet, site));

    /// <summary>Works a point, inside its section, and reports its time results: t50, t90, t100, times.N and degrees.N.</summary>
    public PointCourse Run(PointResponse point) => new PointTiming(sheet, timing, point).Run();

    /// <summary>
    /// After all points are worked: figures, monitoring, and the first page's lines, at the top level. The governing point comes first.
    /// </summary>
    public void Present(IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        var (options, governing) = (timing.Options, points[0].Course.Timeline);
        var summary = new List<Block>();
        WarnOfLateEnd(points[0]);
        WarnOfPeak(points.Select(point => point.Course.Timeline).OfType<Timeline>());
        if (governing is not null)
        {
            using var scope = sheet.Section("course", "Settlement in time");
            sheet.Current.Blocks.AddRange(new TimeCharts(timing, governing).All());
            if (points.Count > 1)
            {
                sheet.Add(TimeSummary.ByPoint(options, points));
            }

            summary.AddRange(TimeSummary.Of(timing, points));
        }

        if (options.Design is { } design)
        {
            summary.Add(
                new Note(DesignCheck.Run(sheet, timing, design, [.. points.Select(point => point.Course.Timeline).OfType<Timeline>()]))
            );
        }

        summary.AddRange(PlateAnalysis.Run(sheet, timing, points).Select(line => new Note(line)));
        if (timing.Site.Prefix.Length == 0)
        {
            sheet.Summary.AddRange(summary);
            if (options.Times.Count is > 0 and <= TimeSummary.MostTimes && points[0].Course.ChosenTimes is { } section)
            {
                section.Blocks.RemoveAll(block => block is Table or Note);
                section.Blocks.Add(new Note("The summary tabulates these results."));
            }
        }
    }

    /// <summary>Limits are set against final values, which ground that swells back can meet after it has broken them.</summary>
    private void WarnOfPeak(IEnumerable<Timeline> timelines)
    {
        var limits = timing.Site.Input.Limits;
        if ((limits.Total ?? limits.Differential ?? limits.Distortion) is not { } limit)
        {
            return;
        }

        var peaks =
            from timeline in timelines
            from stage in timing.Schedule.Stages
            where stage.Unloads
            let settlement = timeline.TotalAt(stage.Start.Si * (1 - 1e-9))
            let final = timeline.FinalWithoutCreep + timeline.FinalCreep
            where settlement > Math.Max(1.05 * final, final + 0.001) || (settlement > limits.Total?.Si && final <= limits.Total.Si)
            orderby settlement descending
            select (timeline.Response.View.Label, stage.Start, settlement);
        foreach (var (point, time, settlement) in peaks.Take(1))
        {
            sheet.Warn(
                "limits-before-unloading",
                $"the limits are checked on the final settlement only, and {point} has settled more, {Prose.Amount(settlement, Kind.SmallLength)}, before the unloading at {time}; check that too if they apply then",
                limit.Location
            );
        }
    }

    /// <summary>The totals hold the final primary settlement, which a reader would take to be reached by the design life.</summary>
    private void WarnOfLateEnd((PointResponse Response, PointCourse Course) point)
    {
        if (timing.Site.Analysis.DesignLife is { } life && point.Course.T90?.Si > life.Si)
        {
            sheet.Warn(
                "primary-outlasts-life",
                $"at {point.Response.View.Label}, 90 % of primary settlement takes {point.Course.T90}, longer than the design life; the totals hold all of it, so add {life} to 'times' for the settlement by then",
                life.Location
            );
        }
    }
}
