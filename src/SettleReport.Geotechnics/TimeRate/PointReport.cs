using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Presentation;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Works and reports the times and settlements that were asked for at a point, for all its layers together.</summary>
internal sealed class PointReport(Sheet sheet, SiteTiming timing, PointResponse response)
{
    private TimeOptions Options => timing.Options;

    private string Place => response.View.Label;

    /// <summary><paramref name="ofOnlyLayer"/> gives the times where one layer is all that consolidates.</summary>
    public (Value? Half, Value? Most) Durations(Table layers, Timeline? timeline, Func<Milestone, Value?>? ofOnlyLayer)
    {
        bool isSlow = timeline?.Layers.Any(layer => layer is not InstantProgress) == true,
            isShared = timing.Groups.All(group => timing.Shared.Covers(group.Form));
        var half = isSlow ? Find(Milestone.Half, "t50", isFirst: true) : null;
        var most = isSlow ? Find(Milestone.Most, "t90", isFirst: false) : null;
        if (ofOnlyLayer is null && half is not null)
        {
            layers.Row("All layers", half, most);
        }

        sheet.Current.Blocks.AddRange(isShared && (ofOnlyLayer is not null || half is null) ? [] : [layers]);
        var table = new Table($"Time to each chosen degree of consolidation at {Place}", $"{U}", "Time", "Date", "Worked in");
        foreach (var (index, degree) in Options.Degrees.Index().Where(_ => timeline is not null))
        {
            var time =
                degree.Si == 0.5 && half is not null ? sheet.Report($"{response.Prefix}degrees.{index + 1}.t", half)
                : degree.Si == 0.9 && most is not null ? sheet.Report($"{response.Prefix}degrees.{index + 1}.t", most)
                : Find(Milestone.Asked(degree), $"degrees.{index + 1}.t", isFirst: false);
            table.Row(
                degree,
                time is null ? "not reached" : (Prose)$"{time}",
                time is null ? null : Options.DateOf(time),
                Placement.StepOf(time)
            );
            if (time is null)
            {
                string why = timeline!.HasDegree ? "a load comes off first" : "there is no primary settlement";
                sheet.Warn(
                    "degree-not-reached",
                    $"a degree of consolidation of {degree} is not reached at one point or more, since {why}",
                    degree.Location
                );
            }
        }

        sheet.Add(table);
        if (isSlow && timeline!.HasDegree && most is null)
        {
            sheet.Note(
                $"A load comes off before {(half is null ? 50 : 90)} % of the primary settlement under all loads is reached, so there is no time to it."
            );
        }

        return (half, most);

        Value? Find(Milestone goal, string id, bool isFirst)
        {
            using var scope = sheet.BodyIf(isFirst, $"{goal.Title} of all layers, at {Place}");
            var time = isSlow && ofOnlyLayer is not null ? ofOnlyLayer(goal) : timeline!.WorkTimeTo(goal);
            return sheet.ReportAny(response.Prefix + id, time?.As(goal.Symbol));
        }
    }

    /// <summary>Gives the section on the chosen times.</summary>
    public Section? Moments(Timeline? timeline)
    {
        if (timeline is null)
        {
            return null;
        }

        if (Options.Moments.Any() && timing.Site.Analysis.Immediate == Model.ImmediateMethod.Schmertmann)
        {
            sheet.Assume(
                "Schmertmann's settlement, with its creep to the design life, is counted in full from the time that its load is in place."
            );
        }

        var section = ChosenTimes(timeline);
        if (Options.ResidualAfter is { } after)
        {
            using var scope = sheet.Section("residual", "Settlement still to come");
            var left = timeline.WorkResidual(after);
            sheet.Report(response.Prefix + "residual", left.Total);
            sheet.Note($"After {Options.Describe(after)}, {left.Total} is still to come.{left.Describe(timing.Site.Analysis.DesignLife)}");
        }

        return section;
    }

    private Section ChosenTimes(Timeline timeline)
    {
        using var scope = sheet.Section("times", "Settlement at the chosen times");

        // A time before any load would make an empty worked example.
        if (Options.Times.FirstOrDefault(time => time.Si > timing.Schedule.Breaks[0]) is { } shown)
        {
            timeline.Work(shown);
            if (timeline.IsDegreeTelling(shown))
            {
                timeline.WorkDegree(shown);
            }
        }

        using (sheet.Detail($"Settlement at the other chosen times, at {Place}"))
        {
            foreach (var (index, time) in Options.Times.Index())
            {
                var (id, snapshot) = ($"{response.Prefix}times.{index + 1}.", timeline.Work(time));
                sheet.Report(id + "primary", snapshot.Primary);
                sheet.ReportAny(id + "U", timeline.WorkDegree(time)?.As(U));
                sheet.Report(id + "settlement", snapshot.Total);
            }
        }

        sheet.Current.Blocks.AddRange(
            Options.Times.Count == 0 ? [] : TimeTable.Of($"Settlement in time at {Place}", timing, timeline, Options.Times)
        );
        return scope.Section;
    }
}
