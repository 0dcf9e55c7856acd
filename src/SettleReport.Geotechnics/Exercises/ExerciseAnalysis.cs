using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Geotechnics.Exercises;

internal static class ExerciseAnalysis
{
    /// <summary>Runs after the file's own tests and site, whose results are on the sheet.</summary>
    public static void Run(Sheet sheet, Job job, IReadOnlyDictionary<string, TestResult> tests)
    {
    }
}
