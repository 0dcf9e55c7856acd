namespace SettleReport.Tests.Geotechnics.Oedometer;

/// <summary>Runs a log through the whole calculation, as the test T.</summary>
internal static class Laboratory
{
    /// <summary><paramref name="keys"/> are more keys of the test and <paramref name="site"/> more sections, in JSON with single quotes.</summary>
    public static Sheet Run(string log, string keys = "", string site = "") =>
        Workspace
            .Calculate($"{{ 'tests': [{{ 'id': 'T', 'log': 'log.csv', {keys} }}], {site} }}".Replace('\'', '"'), ("log.csv", log))
            .Sheet;

    /// <summary>A log of stresses in kPa and void ratios.</summary>
    public static string Curve(params (double Stress, double VoidRatio)[] rows) =>
        "stress (kPa),void ratio\n" + string.Concat(rows.Select(row => FormattableString.Invariant($"{row.Stress},{row.VoidRatio:F5}\n")));

    public static double Of(this Sheet sheet, string id) => sheet.Results["tests.T." + id].Si;

    public static bool Has(this Sheet sheet, string id) => sheet.Results.ContainsKey("tests.T." + id);

    public static bool Warns(this Sheet sheet, string code) => sheet.Warnings.Any(warning => warning.Code == code);

    public static void Near(double expected, double actual, double share) =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected), $"{actual} is not within {share:P1} of {expected}");
}
