namespace SettleReport.Input.Tables;

/// <summary>A header in a grid. Titles may stand above it, and a row of units below.</summary>
internal sealed record HeadedTable(Grid Grid, int HeaderRow, int FirstRow, IReadOnlyList<Heading> Headings)
{
    public SourceLocation Location => Grid.Location(HeaderRow);

    /// <summary>The rows under the header, without comments.</summary>
    public List<int> Rows() => [.. Enumerable.Range(FirstRow, Grid.RowCount - FirstRow).Where(row => !Grid.IsComment(row))];

    /// <summary>The first row, a comment included, whose headings satisfy <paramref name="isHeader"/>; or null.</summary>
    public static HeadedTable? Find(Grid grid, Func<IReadOnlyList<Heading>, bool> isHeader) =>
        Enumerable
            .Range(0, Math.Min(grid.RowCount, TableLimits.RowsAboveHeader))
            .Select(row => At(grid, row))
            .FirstOrDefault(table => isHeader(table.Headings));

    public static HeadedTable At(Grid grid, int row)
    {
        bool hasUnits = row + 1 < grid.RowCount && IsUnitRow(grid, row + 1);
        var headings = Enumerable
            .Range(0, grid.Width(row))
            .Select(column => new Heading(Cell(grid, row, column), hasUnits ? Cell(grid, row + 1, column) : ""));
        return new(grid, row, row + (hasUnits ? 2 : 1), [.. headings]);
    }

    /// <summary>A cell without the sign that makes its row a comment.</summary>
    public static string Cell(Grid grid, int row, int column) =>
        column == 0 && grid.IsComment(row) ? grid.Text(row, 0).TrimStart('#', '/', ' ') : grid.Text(row, column);

    /// <summary>Whether the row has no values, and at least half of its cells are units or in brackets.</summary>
    public static bool IsUnitRow(Grid grid, int row)
    {
        var cells = Enumerable.Range(0, grid.Width(row)).Select(column => Cell(grid, row, column)).Where(cell => cell.Length > 0).ToList();
        return cells.Count > 0
            && !cells.Any(cell => CellValue.IsNumber(cell) || Stamp.TryParse(cell, out _))
            && 2 * cells.Count(IsUnit) >= cells.Count;

        static bool IsUnit(string cell) =>
            cell is ['(' or '[', .., ')' or ']']
            || cell.Contains(":mm", StringComparison.OrdinalIgnoreCase)
            || cell.StartsWith("div", StringComparison.OrdinalIgnoreCase)
            || ColumnUnit.Parse(cell, null) is not null;
    }
}
