namespace SettleReport.Input.Tables;

/// <summary>Reads dates, and settles whether 01/02 is in January or February.</summary>
internal static class DateColumn
{
    public static TimeColumn Read(Grid grid, IReadOnlyList<int> rows, int column, int? clockColumn, ColumnOptions options)
    {
        var first = Seconds(grid, rows, column, clockColumn, options.DateOrder ?? DateOrder.DayFirst, out int doubtful);
        if (doubtful < 0 || options.DateOrder is not null)
        {
            return Checked(first, doubtful < 0 ? "dates" : Describe(options.DateOrder == DateOrder.DayFirst, "as given"));
        }

        var second = Seconds(grid, rows, column, clockColumn, DateOrder.MonthFirst, out _);
        var (firstBad, secondBad) = (first.Count(double.IsNaN), second.Count(double.IsNaN));
        if (firstBad + secondBad > 0)
        {
            return Checked(firstBad <= secondBad ? first : second, Describe(firstBad <= secondBad, "the only order in which all exist"));
        }

        if (first.Zip(second).All(pair => Math.Abs(pair.First - first[0] - (pair.Second - second[0])) < 1e-3) && options.IsShortRecord)
        {
            return Checked(first, "dates");
        }

        if (Rises(first) != Rises(second))
        {
            return Checked(Rises(first) ? first : second, Describe(Rises(first), "the only order in which they run forward"));
        }

        bool isFirstShorter = first.Max() - first.Min() <= second.Max() - second.Min();
        return options.IsShortRecord
            ? Checked(isFirstShorter ? first : second, Describe(isFirstShorter, "since the other order would put months between readings"))
            : throw new InputException(
                grid.Location(doubtful, column),
                $"{grid.Quote(doubtful, column)} may have the day or the month first; {options.Remedy("\"dates\": \"dayFirst\"", "write the dates as 2026-01-31")}");

        TimeColumn Checked(double[] seconds, string description) => Array.FindIndex(seconds, double.IsNaN) is >= 0 and var bad
            ? throw TimeColumn.Unreadable(grid, rows[bad], column, "a day of the calendar")
            : new(seconds, TimeForm.Dates, description);
    }

    private static string Describe(bool isDayFirst, string why) => $"dates with the {(isDayFirst ? "day" : "month")} first, {why}";

    private static bool Rises(double[] seconds) => seconds.Zip(seconds.Skip(1)).All(pair => pair.Second >= pair.First);

    private static double[] Seconds(Grid grid, IReadOnlyList<int> rows, int column, int? clockColumn, DateOrder order, out int doubtfulRow)
    {
        var seconds = new double[rows.Count];
        doubtfulRow = -1;
        Stamp date = default;
        for (int index = 0; index < rows.Count; index++)
        {
            // Beside a column of times, a date is often written only when it changes.
            int row = rows[index];
            bool isCarried = clockColumn is not null && date.HasDate && CellValue.IsBlank(grid[row, column]);
            if (!isCarried && !(Stamp.TryParse(grid[row, column], out date) && date.HasDate))
            {
                throw TimeColumn.Unreadable(grid, row, column, "a date such as 2026-01-31");
            }

            doubtfulRow = doubtfulRow < 0 && date.Order is null ? row : doubtfulRow;
            seconds[index] = date.Seconds(order);
            if (clockColumn is { } beside)
            {
                seconds[index] += Stamp.TryParse(grid[row, beside], out var clock) ? clock.Clock - date.Clock : throw TimeColumn.Unreadable(grid, row, beside, "a time such as 09:15:00");
            }
        }

        return seconds;
    }
}
