using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Sets what the answer to a design question achieves against the target.</summary>
internal static class DesignCheck
{
    private static readonly Symbol Preloaded = new(
        "Up",
        "U_p",
        Kind.Percent,
        "primary settlement as a share of that which the lasting loads give in the end"
    );

    /// <summary>Gives the line for the first page. <paramref name="timelines"/> are those of all the points.</summary>
    public static Prose Run(Sheet sheet, SiteTiming timing, DesignQuestion question, IReadOnlyList<Timeline> timelines)
    {
        var timeline = timelines.First(timeline => timeline.Response.View.Point.Id == question.Point);
        using var scope = sheet.Section("design-check", "Check of the design");
        var (options, prefix) = (timing.Options, timing.Site.Prefix);
        string place = timeline.Response.View.Label;
        Prose outcome,
            parts = "";
        if (question.Degree is { } target)
        {
            var degree = sheet.Report(
                $"{prefix}design.U",
                question.Find == DesignUnknown.Surcharge ? OfLasting(sheet, question, timeline) : timeline.WorkDegree(question.By)!.As(U)
            );
            sheet.Decide(
                $"The degree reached at {place}, against the target",
                degree,
                Relation.AtLeast,
                target.As(U.Sub("req")),
                "the target is met",
                "the target is not met"
            );
            string whose = question.Find == DesignUnknown.Surcharge ? "the lasting loads' primary settlement" : "the primary settlement";
            outcome = $"{degree} of {whose} at {place} by {options.Describe(question.By)}, where {target} is wanted";
        }
        else
        {
            var left = timeline.WorkResidual(question.By);
            var residual = sheet.Report($"{prefix}design.residual", left.Total);
            var limit = question.Residual!.As(TimeSymbols.Residual.Sub("req"));
            sheet.Decide(
                $"The settlement still to come at {place}, against the target",
                residual,
                Relation.AtMost,
                limit,
                "the target is met",
                "the target is not met"
            );
            outcome = $"{residual} of settlement still to come at {place} after {options.Describe(question.By)}, where {limit} is allowed";
            bool isSummarised =
                options.ResidualAfter?.Si == question.By.Si
                && timelines.All(other => other.WorkResidual(question.By).Total.Si <= residual.Si);
            parts = isSummarised ? "" : left.Describe(timing.Site.Analysis.DesignLife);
            WarnOfOthers(sheet, question, [.. timelines.Where(other => other != timeline)]);
        }

        string verb = question.Degree is null ? "leave" : "give";
        if (question.Find == DesignUnknown.DrainSpacing)
        {
            return $"Design: drains at {question.Answer} on a {options.Drains!.PatternName} grid {verb} {outcome}.{parts}";
        }

        if (question.Answer!.Si == 0)
        {
            return $"Design: no surcharge is needed. The loads as given {verb} {outcome}.{parts}";
        }

        sheet.Assume("The stability of the ground under the surcharge is not checked here.");
        return $"Design: a surcharge of {question.Answer} {verb}s {outcome}.{parts} Every result on this sheet includes that surcharge.";
    }

    private static void WarnOfOthers(Sheet sheet, DesignQuestion question, List<Timeline> others)
    {
        var over = others
            .Select(other => (Timeline: other, Left: Remainder.At(other, question.By.Si)))
            .Select(other => (other.Timeline, Total: other.Left.Loading + other.Left.Creep))
            .Where(other => other.Total > question.Residual!.Si)
            .ToList();
        if (over.Count == 0)
        {
            return;
        }

        var worst = over.MaxBy(other => other.Total).Timeline;
        string place = worst.Response.View.Label,
            count = over.Count == 1 ? "" : $", the worst of {over.Count} points that miss it";
        using var scope = sheet.Detail($"Settlement still to come at {place}, under the design");
        sheet.Warn(
            "design-missed-elsewhere",
            $"the design's target of {question.Residual} is not met at {place}{count}, where {worst.WorkResidual(question.By).Total} is still to come; if it applies there too, set the design's 'point' to '{worst.Response.View.Point.Id}'",
            question.Location
        );
    }

    private static Value OfLasting(Sheet sheet, DesignQuestion question, Timeline timeline)
    {
        var reached = timeline.Work(question.By).Primary;
        var lasting = sheet.Total(
            "Primary settlement under the lasting loads alone",
            Sc,
            timeline.Layers.Select(layer => (layer.Layer.Lasting, layer.Number))
        );
        return sheet.Work($"Share of it that is reached at {question.By}", Preloaded, reached / lasting, Reference.Definition);
    }
}
