namespace SettleReport.Geotechnics.Oedometer.Curve;

/// <summary>
/// Schmertmann's (1955) estimate of the undisturbed curve: from the state in the ground, parallel to the unloading line as far as the
/// preconsolidation stress, and then straight to where the laboratory's virgin line reaches 0.42 of the initial void ratio.
/// </summary>
internal static class FieldCurve
{
    /// <summary>The compression index in the field; null where it was not asked for or cannot be drawn.</summary>
    public static Value? Construct(CurveLines lines, TestResult adopted)
    {
        var (page, sheet) = (lines.Page, lines.Sheet);
        if (!page.Test.Picks.FieldCurve)
        {
            return null;
        }

        if (
            adopted is not { E0: { } e0, SigmaP: { } sigmaP, Overburden: { } ground, Cr: { } cr }
            || lines.Virgin.StressAt(0.42 * e0.Si) / sigmaP.Si is < 1.5 or > 1e7
            || cr.Si * Math.Log10(sigmaP.Si / ground.Si) >= (1 - 0.42) * e0.Si
        )
        {
            page.Warn(
                "no-field-curve",
                $"there is no field curve, so the laboratory's {Symbols.Cc} is adopted; it needs the overburden, {Symbols.Cr}, "
                    + $"{Symbols.SigmaP} and a virgin line that reaches 0.42 {Symbols.E0} well beyond it"
            );
            return null;
        }

        using var section = sheet.Section("field", "Field curve");
        page.Picked($"{Symbols.Cc} is that of Schmertmann's field curve");
        Value atYield,
            meeting,
            index;
        using (page.Working("the field curve"))
        {
            bool recompresses = sheet.Decide(
                "Start of the field curve",
                sigmaP,
                Relation.Greater,
                ground,
                "it begins with a recompression",
                "it begins on the virgin line"
            );
            atYield = recompresses ? sheet.Apply(CurveFormulas.FieldYield, e0, cr, sigmaP, ground) : e0.As(CurveSymbols.EYield);
            var distance = sheet.Apply(CurveFormulas.RunToField, [e0, .. lines.Virgin.Operands]);
            meeting = sheet.Apply(CurveFormulas.FieldMeeting, [distance, .. lines.Virgin.Operands]);
            index = sheet.Apply(CurveFormulas.FieldIndex, atYield, e0, meeting, sigmaP);
        }

        XY[] corners = [new(Math.Min(ground.Si, sigmaP.Si), e0.Si), new(sigmaP.Si, atYield.Si), new(meeting.Si, 0.42 * e0.Si)];
        var chart = lines.Chart(
            "field-curve",
            $"Schmertmann's field curve, with {index.Symbol} = {index} beside the laboratory's {lines.Virgin.Index}"
        );
        chart.Marks.Add(new Line([lines.Virgin.Start.At, corners[^1]], LineRole.Guide));
        chart.Marks.Add(new Line(corners) { Name = "Field curve" });
        chart.Marks.Add(new Markers(corners, MarkerRole.Pick));
        return index.As(Symbols.Cc);
    }
}
