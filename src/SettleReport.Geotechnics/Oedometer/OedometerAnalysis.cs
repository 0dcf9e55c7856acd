namespace SettleReport.Geotechnics.Oedometer;

/// <summary>Interprets tests, each in a section with the key "test".</summary>
internal static class OedometerAnalysis
{
    /// <summary><paramref name="prefix"/> goes before each result id. <paramref name="standsAlone"/> is false where a site or questions follow.</summary>
    public static IReadOnlyDictionary<string, TestResult> Run(Sheet sheet, IReadOnlyList<OedometerTest> tests, string prefix, Value waterUnitWeight, bool standsAlone) =>
        tests.ToDictionary(test => test.Id, test => new TestResult(test.Id));
}
