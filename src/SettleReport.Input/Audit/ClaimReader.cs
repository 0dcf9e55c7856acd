using SettleReport.Geotechnics.Audit;
using SettleReport.Input.Json;

namespace SettleReport.Input.Audit;

internal static class ClaimReader
{
    public static Form<IReadOnlyList<Claim>> Form { get; } = new(_ => [], _ => []);
}
