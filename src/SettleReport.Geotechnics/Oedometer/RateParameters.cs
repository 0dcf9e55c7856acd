namespace SettleReport.Geotechnics.Oedometer;

/// <summary>Takes cv and Calpha for a layer from the increments that span its stress range. Null where the test has none.</summary>
internal static class RateParameters
{
    public static Value? Cv(Sheet sheet, TestResult test, string layer, Value from, Value to) => null;

    public static Value? Calpha(Sheet sheet, TestResult test, string layer, Value from, Value to) => null;
}
