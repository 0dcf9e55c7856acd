namespace SettleReport.Geotechnics.Audit;

internal static class ClaimChecks
{
    public static void Run(Sheet sheet, IReadOnlyList<Claim> claims)
    {
    }
}
