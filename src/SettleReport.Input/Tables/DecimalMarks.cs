namespace SettleReport.Input.Tables;

/// <summary>Settles whether 1.234 and 1,234 are about one or about a thousand, from the numbers that leave no doubt.</summary>
internal static class DecimalMarks
{
    private const int RowsSearched = 2000;

    /// <summary>The decimal mark of a column, and how it was settled where that needs saying. <c>IsGuess</c> calls for a warning.</summary>
    public static (char Mark, string? Note, bool IsGuess) Settle(Grid grid, IReadOnlyList<int> rows, int column, ColumnOptions options)
    {
        if (options.DecimalMark is { } given)
        {
            return (given, null, false);
        }

        var own = Survey(grid, rows, column, column + 1);
        if (own.DoubtfulRow < 0)
        {
            return (own.Commas ? ',' : '.', null, false);
        }

        Numeral.TryScan(grid[own.DoubtfulRow, column], out var doubtful);
        string cell = grid.Quote(own.DoubtfulRow, column);
        char typed = doubtful.DoubtfulMark;
        var evidence = own.Points || own.Commas ? own : Survey(grid, [.. rows.Take(RowsSearched)], 0, TableLimits.Columns);
        if (evidence.Points != evidence.Commas)
        {
            char mark = evidence.Points ? '.' : ',';
            string why =
                $"{cell} is read as {doubtful.Digits(mark)}, since the other numbers have a decimal {(mark == '.' ? "point" : "comma")}";

            // A workbook may mix numbers, which always have a point, with text.
            return (mark, mark == typed ? null : why, mark != typed && (own.AreAllDoubtful || (grid.Sheet is not null && typed == '.')));
        }

        if (typed == '.' && !own.Commas)
        {
            return ('.', null, false);
        }

        string setting = "\"decimal\": \",\"";
        return !own.Points && (grid.Separator == ';' || own.AreAllDoubtful)
            ? (',', $"{cell} is read as {doubtful.Digits(',')}, with a decimal comma", grid.Separator != ';')
            : throw new InputException(
                grid.Location(own.DoubtfulRow, column),
                $"{cell} may be {doubtful.Digits('.')} or {doubtful.Digits(',')}; "
                    + $"{options.Remedy(setting, "write all numbers with a decimal point and nothing between thousands")}"
            );
    }

    private static (bool Points, bool Commas, int DoubtfulRow, bool AreAllDoubtful) Survey(
        Grid grid,
        IReadOnlyList<int> rows,
        int from,
        int to
    )
    {
        var (points, commas, doubtfulRow, areAllDoubtful) = (false, false, -1, true);
        for (int index = 0; index < rows.Count; index++)
        {
            // Once a long column has shown its mark, the rest need not be scanned twice.
            if (index > RowsSearched && points != commas)
            {
                break;
            }

            for (int row = rows[index], column = from; column < Math.Min(to, grid.Width(row)); column++)
            {
                if (!grid[row, column].ContainsAny('.', ','))
                {
                    areAllDoubtful &= grid[row, column].IsEmpty;
                }
                else if (Numeral.TryScan(grid[row, column], out var numeral) && (numeral.Rest.IsEmpty || to == from + 1))
                {
                    (points, commas) = (points || numeral.Mark == '.', commas || numeral.Mark == ',');
                    doubtfulRow = doubtfulRow < 0 && numeral.DoubtfulMark != 0 ? row : doubtfulRow;
                    areAllDoubtful &= numeral.DoubtfulMark != 0;
                }
            }
        }

        return (points, commas, doubtfulRow, areAllDoubtful);
    }
}
