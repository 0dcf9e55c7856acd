namespace SettleReport.Geotechnics.Oedometer.Curve;

/// <summary>
/// How much a sample was disturbed, from the void ratio that it loses on the way back to its stress in the ground (Lunne et al., 1997).
/// </summary>
internal static class SampleQuality
{
    private static readonly string[] Classes = ["very good to excellent", "good to fair", "poor", "very poor"];
    private static readonly double[] LimitsUpToOcr2 = [0.04, 0.07, 0.14],
        LimitsUpToOcr4 = [0.03, 0.05, 0.10];

    /// <summary>The class in words; null without an initial void ratio, or a stress in the ground that lies on the curve.</summary>
    public static string? Assess(CurveLines lines)
    {
        var page = lines.Page;
        if (lines.Test.InitialVoidRatio is not { } e0 || page.Test.Overburden is not { } ground || !lines.Curve.Covers(ground.Si))
        {
            return null;
        }

        using var section = page.Sheet.Section("quality", "Sample quality");
        Value lost;
        using (page.Working("sample quality"))
        {
            lost = page.Sheet.Apply(CurveFormulas.SampleDisturbance, e0, lines.LevelInGround!);
        }

        double? ocr = page.Results.GetValueOrDefault("OCR")?.Si;
        double[] limits = ocr > 2 ? LimitsUpToOcr4 : LimitsUpToOcr2;
        int rank = limits.Count(limit => lost.Si >= limit);
        bool applies = ocr <= 4 && lost.Si >= 0;
        page.Report("disturbance", lost);
        page.Sheet.Note(
            $"Reloading to the stress in the ground takes {lost} of the initial void ratio. "
                + $"For an {Symbols.Ocr} of {(ocr > 2 ? "2 to 4" : "1 to 2")}, "
                + $"{CurveFormulas.Lunne.Short} class a sample as {Classes[0]} below {limits[0]:0.00}, {Classes[1]} to {limits[1]:0.00}, "
                + $"{Classes[2]} to {limits[2]:0.00} and {Classes[3]} above. "
                + $"This one is {Classes[rank]}{(applies ? "" : ", as a guide only: the classes are for soft clays known to lie in that range")}."
        );
        if (rank >= 2 && applies)
        {
            page.Warn(
                "sample-disturbed",
                $"the quality of the sample is {Classes[rank]}, so {Symbols.SigmaP} and {Symbols.Cc} are probably too low"
            );
        }

        return Classes[rank] + (applies ? "" : " (a guide only)");
    }
}
