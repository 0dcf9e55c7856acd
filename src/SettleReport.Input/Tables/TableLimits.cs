namespace SettleReport.Input.Tables;

/// <summary>How large a table may be. Each limit is far above real use, and keeps a refusal quick.</summary>
internal static class TableLimits
{
    public const int Rows = 3_000_000;
    public const int Columns = 1000;
    public const int Cells = 20_000_000;
    public const int CellLength = 10_000;
    public const int LineLength = 100_000;
    public const int Sheets = 200;
    public const int UnpackedMegabytes = 100;

    /// <summary>The header is looked for in this many rows at the top.</summary>
    public const int RowsAboveHeader = 500;

    /// <summary>Comments, notes and the like among the readings.</summary>
    public const int RowsOfWords = 20_000;

    public static InputException Exceeded(SourceLocation location, int limit, string what) =>
        new(location, $"this file has more than the limit of {limit:N0} {what}; thin it, split it, or save only the readings");
}
