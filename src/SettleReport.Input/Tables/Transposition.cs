namespace SettleReport.Input.Tables;

/// <summary>Turns a table that runs across the page, as textbooks print them, with each heading at the start of a row.</summary>
internal static class Transposition
{
    private const int MostRows = 100;

    /// <summary>The other rows as they are, then the table turned; null where the grid has no such table.</summary>
    public static Grid? Of(Grid grid)
    {
        var all = Enumerable.Range(0, Math.Min(grid.RowCount, MostRows + 1)).ToList();
        int width = all.Max(grid.Width);
        var across = all.FindAll(row =>
            !grid.IsComment(row)
            && !CellValue.IsValue(grid[row, 0])
            && grid.Cells(row).Count(cell => CellValue.IsValue(cell)) >= Math.Max(3, width / 2)
        );
        if (across.Count < 2 || grid.RowCount > MostRows)
        {
            return null;
        }

        var others = all.Except(across).ToList();
        var turned = new Grid(grid.File)
        {
            Sheet = grid.Sheet,
            Format = $"{grid.Format}, with each row taken as a column",
            Place = (row, column) =>
                row < others.Count
                    ? grid.Location(others[row], column)
                    : grid.Location(across[Math.Min(column, across.Count - 1)], row - others.Count),
        };
        others.ForEach(row => Add(grid.Cells(row), grid.Line(row)));
        for (int column = 0; column < width; column++)
        {
            // An empty row would be left out, and the places of those after it would slip.
            string[] cells = [.. across.Select(row => grid.Text(row, column))];
            Add(cells.Any(cell => cell.Length > 0) ? cells : ["-"], grid.Line(across[^1]));
        }

        return turned;

        void Add(string[] cells, int line)
        {
            Array.ForEach(cells, cell => turned.Add(cell, line));
            turned.EndRow(line);
        }
    }
}
