using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Sets what the answer to a design question achieves against the target.</summary>
internal static class DesignCheck
{
    private static readonly Symbol Preloaded = new(
        "Up", "U_p", Kind.Percent, "primary settlement as a share of that which the lasting loads give in the end");

    /// <summary>Gives the line for the first page.</summary>
    public static Prose Run(Sheet sheet, SiteTiming timing, DesignQuestion question, Timeline timeline)
    {
        using var scope = sheet.Section("design-check", "Check of the design");
        var (options, prefix) = (timing.Options, timing.Site.Prefix);
        string place = timeline.Response.View.Label;
        Prose outcome;
        if (question.Degree is { } target)
        {
            var degree = sheet.Report(
                $"{prefix}design.U",
                question.Find == DesignUnknown.Surcharge ? OfLasting(sheet, question, timeline) : timeline.Work(question.By).Degree!.As(U));
            sheet.Decide(
                $"The degree reached at {place}, against the target",
                degree,
                Relation.AtLeast,
                target.As(U.Sub("req")),
                "the target is met",
                "the target is not met");
            string whose = question.Find == DesignUnknown.Surcharge ? "the lasting loads' primary settlement" : "the primary settlement";
            outcome = $"{degree} of {whose} at {place} by {options.Describe(question.By)}, where {target} is wanted";
        }
        else
        {
            var residual = sheet.Report($"{prefix}design.residual", timeline.WorkResidual(question.By));
            var limit = question.Residual!.As(TimeSymbols.Residual.Sub("req"));
            sheet.Decide(
                $"The settlement still to come at {place}, against the target",
                residual,
                Relation.AtMost,
                limit,
                "the target is met",
                "the target is not met");
            outcome = $"{residual} still to come at {place} after {options.Describe(question.By)}, where {limit} is allowed";
        }

        string verb = question.Degree is null ? "leave" : "give";
        if (question.Find == DesignUnknown.DrainSpacing)
        {
            return $"Design: drains at {question.Answer} on a {options.Drains!.PatternName} grid {verb} {outcome}.";
        }

        sheet.Assume("The stability of the ground under the surcharge is not checked here.");
        return $"Design: a surcharge of {question.Answer} {verb}s {outcome}.";
    }

    private static Value OfLasting(Sheet sheet, DesignQuestion question, Timeline timeline)
    {
        var reached = timeline.Work(question.By).Primary;
        var lasting = sheet.Total(
            "Primary settlement under the lasting loads alone", Sc, timeline.Layers.Select(layer => (layer.Layer.Lasting, layer.Number)));
        return sheet.Work("Share of it that is reached when the surcharge comes off", Preloaded, reached / lasting, Reference.Definition);
    }
}
