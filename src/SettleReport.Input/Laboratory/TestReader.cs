using SettleReport.Geotechnics.Oedometer;
using SettleReport.Input.Json;

namespace SettleReport.Input.Laboratory;

internal static class TestReader
{
    /// <summary>The list under "tests".</summary>
    public static Form<IReadOnlyList<OedometerTest>> Form { get; } = Forms.List(new Form<OedometerTest>(entry => new(entry.Name, entry.Location), _ => []), 200);
}
