namespace SettleReport.Calculation;

internal static class Product
{
    public const string Name = "SettleReport";
    public const string Command = "settlereport";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}
