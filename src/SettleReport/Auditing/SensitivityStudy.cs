using SettleReport.Geotechnics.Model;
using SettleReport.Input.Files;
using SettleReport.Input.Json;

namespace SettleReport.Auditing;

internal static class SensitivityStudy
{
    public static void AddTo(Sheet sheet, Job job, JsonItem input, InputFiles files)
    {
    }
}
