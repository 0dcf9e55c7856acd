namespace SettleReport.Input.Tables;

/// <summary>Reads dates, and settles whether 01/02 is in January or February.</summary>
internal static class DateColumn
{
    public static TimeColumn Read(Grid grid, IReadOnlyList<int> rows, int column, int? clockColumn, ColumnOptions options)
    {
        var (first, second, doubtful) = Seconds(grid, rows, column, clockColumn);
        if (doubtful < 0 || options.DateOrder is not null)
        {
            return doubtful < 0 ? Checked(first, "dates") : Choose(options.DateOrder == DateOrder.DayFirst, "as given");
        }

        var (firstBad, secondBad) = (first.AsSpan().Count(double.NaN), second.AsSpan().Count(double.NaN));
        if (firstBad + secondBad > 0)
        {
            return Choose(firstBad <= secondBad, "the only order in which all exist");
        }

        if (Rises(first) != Rises(second))
        {
            return Choose(Rises(first), "the only order in which they run forward");
        }

        var (firstSpan, secondSpan) = (first.Max() - first.Min(), second.Max() - second.Min());
        if (!options.IsShortRecord)
        {
            string remedy = options.Remedy("\"dates\": \"dayFirst\"", "write the dates as 2026-01-31");
            throw new InputException(
                grid.Location(doubtful, column),
                $"{grid.Quote(doubtful, column)} may have the day or the month first; {remedy}"
            );
        }

        return Math.Abs(firstSpan - secondSpan) < 1
            ? Checked(first, "dates")
            : Choose(firstSpan < secondSpan, "since the other order would put months between readings");

        TimeColumn Choose(bool isDayFirst, string why) => Checked(isDayFirst ? first : second, Describe(isDayFirst, why));

        TimeColumn Checked(double[] seconds, string description) =>
            Array.FindIndex(seconds, double.IsNaN) is >= 0 and var bad
                ? throw TimeColumn.Unreadable(grid, rows[bad], column, "a day of the calendar")
                : new(seconds, TimeForm.Dates, description);
    }

    private static string Describe(bool isDayFirst, string why) => $"dates with the {(isDayFirst ? "day" : "month")} first, {why}";

    private static bool Rises(double[] seconds) => seconds.Zip(seconds.Skip(1)).All(pair => pair.Second >= pair.First);

    /// <summary>The times in both orders, and the first row whose order is open; or -1.</summary>
    private static (double[] DayFirst, double[] MonthFirst, int DoubtfulRow) Seconds(
        Grid grid,
        IReadOnlyList<int> rows,
        int column,
        int? clockColumn
    )
    {
        var (dayFirst, monthFirst, doubtfulRow) = (new double[rows.Count], new double[rows.Count], -1);
        Stamp date = default;
        for (int index = 0; index < rows.Count; index++)
        {
            // Beside a column of times, a date is often written only when it changes.
            int row = rows[index];
            var cell = grid[row, column];
            bool isSame =
                index > 0 && (cell.SequenceEqual(grid[rows[index - 1], column]) || (clockColumn is not null && CellValue.IsBlank(cell)));
            if (!isSame && !(Stamp.TryParse(cell, out date) && date.HasDate))
            {
                throw TimeColumn.Unreadable(grid, row, column, "a date such as 2026-01-31");
            }

            double later =
                clockColumn is not { } beside ? 0
                : Stamp.TryParse(grid[row, beside], out var clock) ? clock.Clock - date.Clock
                : throw TimeColumn.Unreadable(grid, row, beside, "a time such as 09:15:00");
            doubtfulRow = doubtfulRow < 0 && date.Order is null ? row : doubtfulRow;
            (dayFirst[index], monthFirst[index]) = (date.Seconds(DateOrder.DayFirst) + later, date.Seconds(DateOrder.MonthFirst) + later);
        }

        return (dayFirst, monthFirst, doubtfulRow);
    }
}
