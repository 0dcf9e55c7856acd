using SettleReport.Input.Tables;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>Sorts the rows of a log into readings, lines that name a load, and the rest. Every row is accounted for in the report.</summary>
internal sealed class LogRows
{
    private static readonly WordSet Summary = new("total totals sum summe average mean min max minimum maximum");

    private readonly LogHeader header;
    private readonly Grid grid;
    private readonly SpecimenFacts facts;
    private readonly ReadingReport report;
    private readonly int[] used;
    private readonly bool takesLabels;
    private int wordyRows;

    public LogRows(LogHeader header, SpecimenFacts facts, ReadingReport report)
    {
        (this.header, grid, this.facts, this.report) = (header, header.Grid, facts, report);
        used =
        [
            .. header.With([.. Roles.Loads, .. Roles.Gauges, Role.Time, Role.Date]).Select(column => column.Index).Concat(header.LoadColumns.Select(column => column.Index)).Order(),
        ];
        takesLabels = !header.With(Roles.Loads).Any() && header.LoadColumns.Count == 0;
        Readings = new(grid.RowCount);
        SortAbove();
        SortBelow();
    }

    public List<int> Readings { get; }

    /// <summary>Loads named on lines of their own, each with the place in <see cref="Readings"/> at which its block starts.</summary>
    public List<(int From, Value Load)> Labels { get; } = [];

    /// <summary>A number with a slip in it, such as O.81 or "about 200", is a bad reading and no note.</summary>
    private static bool IsNearlyNumber(string cell) =>
        cell.Any(char.IsDigit) && (cell.Count(char.IsLetter) <= 2 || Folding.Words(cell) is ["about" or "approx" or "ca", ..]) && Folding.Words(cell) is not ["e0" or "h0" or "w0", ..];

    private void SortAbove()
    {
        int top = header.Table.HeaderRow < 0 ? header.Table.FirstRow : header.Table.HeaderRow;
        var readings = new List<int>();
        for (int row = 0; row < top; row++)
        {
            bool hasValuesBelow = row + 1 < top && grid.Width(row) > 1 && !grid.Cells(row).Any(cell => CellValue.IsValue(cell))
                && grid.Cells(row + 1).Count(cell => CellValue.IsValue(cell)) >= 2;
            if (hasValuesBelow && facts.TakeBelow(row) is { } taken)
            {
                report.SetAside(row, taken);
                report.SetAside(++row, taken);
            }
            else if (!grid.IsComment(row) && used.All(column => CellValue.IsNumber(grid[row, column])))
            {
                readings.Add(row);
            }
            else if (!TakeLabelOrFacts(row))
            {
                report.SetAside(row, header.LoadColumns.Any(column => column.Load.Location!.Line == grid.Line(row)) ? "gives the loads" : "above the header");
            }
        }

        report.SetAsideAndWarn(readings, "numbers above the header", "move them under it if they are readings");
    }

    private void SortBelow()
    {
        var doubtful = new List<int>();
        for (int row = header.Table.FirstRow; row < grid.RowCount; row++)
        {
            if (IsPlainReading(row))
            {
                Add(row, doubtful);
                continue;
            }

            string[] cells = [.. used.Select(column => grid.Text(row, column))];
            string lead = grid.Cells(row).First(cell => cell.Length > 0);
            bool hasValue = cells.Any(cell => CellValue.IsValue(cell));
            bool hasWords = cells.Any(cell => !CellValue.IsValue(cell) && !CellValue.IsBlank(cell) && !IsNearlyNumber(cell) && !Vocabulary.IsStart(cell));
            if (++wordyRows > TableLimits.RowsOfWords)
            {
                throw TableLimits.Exceeded(grid.Location(row), TableLimits.RowsOfWords, "rows that are not plain readings");
            }

            if ((!CellValue.IsNumber(lead) || grid.IsComment(row)) && (hasWords || cells.Count(cell => CellValue.IsValue(cell)) < 2) && TakeLabelOrFacts(row))
            {
                continue;
            }

            if (takesLabels && Readings.Count > 0 && NamesLoadWithoutUnit(row))
            {
                throw new InputException(grid.Location(row), "this line seems to name a load, but not with a known unit; write it as 'Load: 50 kPa', or take it out");
            }

            if (IsRepeatedHeader(row))
            {
                report.SetAside(row, "the header again");
            }
            else if (grid.IsComment(row) || (Folding.Words(lead) is [var word] && Summary.Has(word)))
            {
                report.SetAside(row, grid.IsComment(row) ? "a comment" : "a summary of the rows above");
            }
            else if (Folding.Words(lead) is [var name, ..] && Vocabulary.Stepwise.Has(name) && takesLabels && cells.Count(cell => CellValue.IsValue(cell)) < 2)
            {
                report.SetAside(row, "names an increment");
            }
            else if (!hasValue && Readings.Count > 0 && StartsAnotherTable(row))
            {
                report.SetAsideAndWarn([.. Enumerable.Range(row, grid.RowCount - row)], "another table, with other headings", "give it the same header if it holds readings of this test");
                break;
            }
            else if (hasValue && hasWords && !CellValue.IsValue(lead) && !CellValue.IsValue(grid[row, used[0]]))
            {
                doubtful.Add(row);
            }
            else if (hasValue || (!hasWords && cells.Any(IsNearlyNumber)))
            {
                Add(row, doubtful);
            }
            else
            {
                report.SetAside(row, cells.All(cell => CellValue.IsBlank(cell)) ? "nothing in the columns that are read" : "a note");
            }
        }

        report.SetAsideAndWarn(doubtful, "words and numbers below the table", "correct it if it is a reading, or put # before it");
    }

    /// <summary>The usual row, sorted with no allocation: two of its cells start like numbers, and none like a word.</summary>
    private bool IsPlainReading(int row)
    {
        int numbers = 0;
        foreach (int column in used)
        {
            if (grid[row, column] is [>= '0' and <= '9' or '-' or '.' or '+', ..])
            {
                numbers++;
            }
            else if (grid[row, column] is { IsEmpty: false } cell && !CellValue.IsBlank(cell) && !CellValue.IsValue(cell))
            {
                return false;
            }
            else
            {
                numbers += grid[row, column].IsEmpty ? 0 : 1;
            }
        }

        // A total, a comment or a load's line may have its word in a column that is not read.
        return (numbers >= 2 || (numbers == 1 && !takesLabels && !grid[row, used[0]].ContainsAnyExcept("0123456789.,:-"))) && !grid.IsComment(row)
            && (used[0] == 0 || grid[row, 0] is not [> '9', ..] || (numbers >= 2 && grid[row, 0] is not ("Total" or "TOTAL" or "Sum" or "Average" or "Mean")));
    }

    private void Add(int row, List<int> doubtful)
    {
        // Rows that seemed to follow the table lie within it after all, and their words are reported as bad cells.
        Readings.AddRange(doubtful);
        doubtful.Clear();
        Readings.Add(row);
        RowShape.Check(header, row);
    }

    private bool TakeLabelOrFacts(int row)
    {
        string? taken = facts.Take(row);
        if (taken is null && takesLabels && LoadLabel.InRow(grid, row) is { } load)
        {
            Labels.RemoveAll(label => label.From == Readings.Count && label.Load.Location!.Line < header.Location().Line);
            Labels.Add((Readings.Count, load));
            taken = $"names a load of {load.Typed}";
        }

        if (taken is not null)
        {
            report.SetAside(row, taken);
        }

        return taken is not null;
    }

    private bool NamesLoadWithoutUnit(int row) =>
        Folding.Words(string.Join(' ', grid.Cells(row))) is [var name, [>= '0' and <= '9', ..], ..] && (Vocabulary.Load.Has(name) || Vocabulary.Stress.Has(name));

    private bool IsRepeatedHeader(int row) => header.Table.HeaderRow >= 0
        && Enumerable.Range(header.Table.HeaderRow, header.Table.FirstRow - header.Table.HeaderRow)
            .Any(top => grid.Cells(top).SequenceEqual(grid.Cells(row), StringComparer.OrdinalIgnoreCase));

    /// <summary>Other headings, or other units, with numbers under them.</summary>
    private bool StartsAnotherTable(int row) =>
        grid.Cells(row).Count(cell => cell.Length > 0) >= 2 && (grid.Separator != ' ' || grid.Width(row) <= header.Table.Headings.Count + 1) && row + 1 < grid.RowCount
        && Enumerable.Range(row + 1, Math.Min(2, grid.RowCount - row - 1)).Any(IsPlainReading)
        && (HeadedTable.IsUnitRow(grid, row) || grid.Cells(row).Select(cell => new Heading(cell)).Count(heading => HeadingMeaning.Of(heading) is not null || Vocabulary.Other.HasAny(heading.Words)) >= 2);
}
