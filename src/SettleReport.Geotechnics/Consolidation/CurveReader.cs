using SettleReport.Geotechnics.Oedometer;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>Reads a void ratio off a test's first-loading curve, straight in log stress between its points.</summary>
internal static class CurveReader
{
    private static readonly CompiledFormula OnCurve = new(PrimaryFormulas.OnCurve, Sigma, Sigma1, E1, Sigma2, E2);

    public static double VoidRatioAt(TestResult test, double stress) => Read(Reckoner.Silent, test, new(stress), null).Si;

    /// <summary>Beyond the curve its end chord is extended, with a warning. The test must have two points or more.</summary>
    public static Value Work(Sheet sheet, TestResult test, Value stress, Symbol result, string? place = null)
    {
        var (first, last) = (test.FirstLoading[0].Stress, test.FirstLoading[^1].Stress);
        if (stress.Si < first.Si * (1 - 1e-9) || stress.Si > last.Si * (1 + 1e-9))
        {
            sheet.Warn(
                "curve-range",
                $"the curve of test {test.Id} is read {(stress.Si < first.Si ? "below" : "above")} its range, {first} to {last}, by extending its end; test over the stresses that the ground will carry",
                first.Location
            );
        }

        return Read(new(sheet, $"test {test.Id}", place), test, stress, result).Recorded;
    }

    private static Amount Read(Reckoner reckoner, TestResult test, Amount stress, Symbol? result)
    {
        var points = test.FirstLoading;
        int upper = 1;
        while (upper < points.Count - 1 && points[upper].Stress.Si <= stress.Si)
        {
            upper++;
        }

        return reckoner.Apply(
            OnCurve,
            result,
            stress,
            points[upper - 1].Stress,
            points[upper - 1].VoidRatio,
            points[upper].Stress,
            points[upper].VoidRatio
        );
    }
}
