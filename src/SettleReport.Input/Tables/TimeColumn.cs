namespace SettleReport.Input.Tables;

/// <summary>How a column writes time.</summary>
internal enum TimeForm
{
    /// <summary>Numbers in a unit.</summary>
    Numbers,

    /// <summary>With colons: durations, or times of day.</summary>
    Colons,

    /// <summary>Dates, with or without a time of day.</summary>
    Dates,
}

/// <summary>
/// A column of times in seconds: elapsed as typed, or for dates from the start of the calendar. <paramref name="Description"/> completes
/// "read as"; <paramref name="Warning"/> is set where something was assumed.
/// </summary>
internal sealed record TimeColumn(double[] Seconds, TimeForm Form, string Description, string? Warning = null)
{
    /// <summary>The cells as typed, where the form is numbers.</summary>
    public NumberColumn? Numbers { get; private init; }

    public static TimeForm FormOf(Grid grid, IReadOnlyList<int> rows, int column)
    {
        var stamps = rows.Take(50).Select(row => Stamp.TryParse(grid[row, column], out var stamp) ? stamp : (Stamp?)null).ToList();
        int numbers = rows.Take(50).Count(row => CellValue.IsNumber(grid[row, column]));
        return stamps.Count(stamp => stamp is not null) <= numbers / 2 ? TimeForm.Numbers
            : stamps.Any(stamp => stamp?.HasDate == true) ? TimeForm.Dates
            : TimeForm.Colons;
    }

    /// <summary>
    /// Reads a column in whichever form it has. <paramref name="unit"/> is that of bare numbers, and of the first number in 12:30;
    /// numbers need one. <paramref name="clockColumn"/> holds the times of day that go with a column of dates.
    /// </summary>
    public static TimeColumn Read(
        Grid grid,
        IReadOnlyList<int> rows,
        int column,
        ColumnUnit? unit,
        ColumnOptions? options = null,
        int? clockColumn = null
    )
    {
        options ??= new();
        switch (FormOf(grid, rows, column))
        {
            case TimeForm.Dates:
                return DateColumn.Read(grid, rows, column, clockColumn, options);
            case TimeForm.Colons:
                return ReadColons(grid, rows, column, unit, options);
            default:
                return ReadNumbers(grid, rows, column, unit ?? NumberColumn.UnitInCells(grid, rows, column, Dimension.OfTime), options);
        }
    }

    public static InputException Unreadable(Grid grid, int row, int column, string example) =>
        new(
            grid.Location(row, column),
            $"{grid.Quote(row, column)} in column {column + 1} is not {example}; correct it, or put # before the row to set it aside"
        );

    private static TimeColumn ReadNumbers(Grid grid, IReadOnlyList<int> rows, int column, ColumnUnit? unit, ColumnOptions options)
    {
        if (unit is null)
        {
            string message = $"the times in column {column + 1} have no unit; put it in the heading, as in 'time (day)'";
            throw new InputException(grid.Location(rows[0], column), message);
        }

        var numbers = new NumberColumn(grid, rows, column, unit, options);
        string description = numbers.Note is null ? $"{unit}" : $"{unit}; {numbers.Note}";
        return new(numbers.Si, TimeForm.Numbers, description, numbers.IsGuess ? numbers.Note : null) { Numbers = numbers };
    }

    private static TimeColumn ReadColons(Grid grid, IReadOnlyList<int> rows, int column, ColumnUnit? unit, ColumnOptions options)
    {
        var seconds = new double[rows.Count];
        var pairs = new List<int>();
        var (hasMeridiem, hasTriples) = (false, false);
        for (int index = 0; index < rows.Count; index++)
        {
            var cell = grid[rows[index], column];
            bool isStamp = Stamp.TryParse(cell, out var stamp) && !stamp.HasDate;
            seconds[index] =
                isStamp ? stamp.Clock
                : cell is "0" ? 0
                : options.AllowsBlanks && CellValue.IsBlank(cell) ? double.NaN
                : throw Unreadable(grid, rows[index], column, "a time such as 0:15:00");
            (hasMeridiem, hasTriples) = (hasMeridiem || stamp.HasMeridiem, hasTriples || stamp.ClockParts == 3);
            if (stamp.ClockParts == 2)
            {
                pairs.Add(index);
            }
        }

        // A stopwatch shows 59:30 and then 1:00:00, where a clock that leaves out its seconds runs on without a fall.
        bool fallsAtTheHour =
            hasTriples && pairs.Any(index => index + 1 < rows.Count && seconds[index + 1] < seconds[index] && seconds[index + 1] >= 3600);
        bool areMinutes = !hasMeridiem && (unit is null ? fallsAtTheHour : unit.Unit.Factor <= 60);
        pairs.ForEach(index => seconds[index] /= areMinutes ? 60 : 1);
        string description =
            pairs.Count == 0 ? "h:mm:ss"
            : areMinutes ? "minutes and seconds"
            : "hours and minutes";
        string? warning =
            pairs.Count == 0 || unit is not null || hasMeridiem || fallsAtTheHour
                ? null
                : $"{grid.Quote(rows[pairs[^1]], column)} is read as hours and minutes; "
                    + $"for minutes and seconds, {options.Remedy("\"unit\": \"min\"", "write h:mm:ss")}";
        return new(seconds, TimeForm.Colons, description, warning);
    }
}
