using SettleReport.Input.Tables;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>The header of a log, with every column that may be of use. <c>Table.HeaderRow</c> is -1 where the file has none.</summary>
internal sealed record LogHeader(HeadedTable Table, IReadOnlyList<LogColumn> Columns)
{
    /// <summary>In a wide table, the columns of readings, each with its load.</summary>
    public IReadOnlyList<(int Index, Value Load)> LoadColumns { get; private init; } = [];

    public Grid Grid => Table.Grid;

    public SourceLocation Location(int column = 0) => Grid.Location(Math.Max(0, Table.HeaderRow), column);

    public IEnumerable<LogColumn> With(params Role[] roles) => Columns.Where(column => roles.Contains(column.Role) && column.Meaning?.IsInitial != true);

    /// <summary>The first header that has a gauge and a load or a time, with values under them; or null.</summary>
    public static LogHeader? Find(Grid grid, LogRequest request) =>
        In(grid, request) ?? (Transposition.Of(grid) is { } turned ? In(turned, request) : null);

    /// <summary>Says what was found, and what to write.</summary>
    public static InputException NotFound(Grid grid, LogRequest request)
    {
        int firstValues = FirstValues(grid);
        var tables = Candidates(grid).ToList();
        var table = tables.LastOrDefault(candidate => candidate.FirstRow <= firstValues)
            ?? tables.MaxBy(candidate => Recognise(candidate, request).Count) ?? HeadedTable.At(grid, 0);
        var header = new LogHeader(table, Recognise(table, request));
        string found = table.HeaderRow < 0 ? "the file has no header" : $"the headings are {string.Join(", ", table.Headings.Take(12).Select(heading => Grid.Quote(heading.Text)))}";
        if (request.Columns.FirstOrDefault(choice => choice.Value.Column is { } name && IndexOf(table, name) < 0) is { Value: { } lost } missing)
        {
            string hint = Spelling.Suggest(lost.Column!, table.Headings.Select(heading => heading.Text), "; give one of them, or a column's number");
            return new(lost.Location, $"columns.{missing.Key.Key()} is {Grid.Quote(lost.Column!)}, which {grid.File} does not have: {found}{hint}");
        }

        string lacks = !header.With(Roles.Gauges).Any() ? "void ratio, height, settlement, strain or dial reading"
            : !header.With([.. Roles.Loads, Role.Time, Role.Date]).Any() ? "stress or time" : "";
        string example = request.IsOnItsOwn ? "--set columns.stress=1 --set columns.voidRatio=2" : "\"columns\": { \"stress\": 1, \"voidRatio\": 2 }";
        return new(header.Location(), lacks.Length == 0
            ? $"there are no readings under this header, or none in a column that is needed ({found}); save the file again with its rows"
            : $"no column is recognised as {lacks}: {found}; rename them, as 'stress (kPa)' and 'void ratio', or name the columns, as in {example}");
    }

    /// <summary>The header that a row would be, or null where it lacks a gauge, or both load and time.</summary>
    public static LogHeader? Long(HeadedTable table, LogRequest request)
    {
        var header = new LogHeader(table, Recognise(table, request));
        bool hasNamed = request.Columns.All(choice => choice.Value.Column is null || header.With(choice.Key).Any(column => column.Meaning is null));
        bool isAllGuessed = header.Columns.All(column => column.Meaning?.IsGuess == true) && table.Headings.Any(heading => CellValue.IsValue(heading.Text));
        return hasNamed && !isAllGuessed && header.With(Roles.Gauges).Any() && header.With([.. Roles.Loads, Role.Time, Role.Date]).Any() ? header : null;
    }

    private static LogHeader? In(Grid grid, LogRequest request) =>
        Candidates(grid).Select(table => Wide(table, request) ?? Long(table, request)).FirstOrDefault(header => header?.HasValues() == true);

    private static int FirstValues(Grid grid) => Enumerable.Range(0, Math.Min(grid.RowCount, TableLimits.RowsAboveHeader))
        .FirstOrDefault(row => !grid.IsComment(row) && CountValues(grid, row) is >= 2 and var count && 2 * count > grid.Cells(row).Count(cell => cell.Length > 0), -1);

    private static int CountValues(Grid grid, int row) => Enumerable.Range(0, grid.Width(row)).Count(column => CellValue.IsValue(grid[row, column]));

    /// <summary>Each row that has values a little below it; then each joined to the row above; then no header at all.</summary>
    private static IEnumerable<HeadedTable> Candidates(Grid grid)
    {
        int last = Math.Min(grid.RowCount, TableLimits.RowsAboveHeader), budget = 20_000;
        var rows = Enumerable.Range(0, last).Where(row => grid.Width(row) >= 2 && (budget -= grid.Width(row)) > 0)
            .Where(row => Enumerable.Range(0, grid.Width(row)).Any(column => !grid[row, column].IsEmpty && !CellValue.IsValue(grid[row, column])));
        var tables = new List<HeadedTable>();
        foreach (int row in rows)
        {
            // Of two rows of headings the lower one is tried first, so that the name of a group is not taken for a column's.
            tables.Add(SpacedHeadings.Mend(HeadedTable.At(grid, row)));
            bool isAboveHeader = tables[^1].FirstRow < grid.RowCount && CountValues(grid, tables[^1].FirstRow) == 0
                && grid.Width(tables[^1].FirstRow) >= grid.Width(row) && !grid.IsComment(tables[^1].FirstRow);
            if (!isAboveHeader)
            {
                yield return tables[^1];
            }
        }

        foreach (var table in tables)
        {
            yield return table;
            if (table.HeaderRow > 0 && CountValues(grid, table.HeaderRow - 1) == 0)
            {
                yield return table with { Headings = [.. table.Headings.Select((lower, at) => new Heading($"{grid.Text(table.HeaderRow - 1, at)} {lower.Text}", lower.UnitCell))] };
            }
        }

        if (FirstValues(grid) is >= 0 and var first && !tables.Any(table => table.FirstRow == first && table.Headings.Count >= grid.Width(first)))
        {
            yield return new(grid, -1, first, [.. Enumerable.Repeat(new Heading(""), grid.Width(first))]);
        }
    }

    private static List<LogColumn> Recognise(HeadedTable table, LogRequest request)
    {
        var named = request.Columns.Where(choice => choice.Value.Column is not null).Select(choice => (Role: choice.Key, Index: IndexOf(table, choice.Value.Column!)))
            .Where(choice => choice.Index >= 0).Select(choice => new LogColumn(choice.Index, table.Headings[choice.Index], choice.Role)).ToList();
        var found = table.Headings.Index().Where(item => !named.Any(column => column.Index == item.Index))
            .Select(item => HeadingMeaning.Of(item.Item) is { } meaning ? new LogColumn(item.Index, item.Item, meaning.Role) { Meaning = meaning } : null)
            .OfType<LogColumn>().Where(column => !named.Any(other => other.Role == column.Role));
        return [.. named, .. found];
    }

    private static int IndexOf(HeadedTable table, string name)
    {
        var headings = table.Headings.ToList();
        int exact = headings.FindIndex(heading => heading.Text == name);
        var alike = headings.Index().Where(item => item.Item.IsNamed(name)).ToList();
        int index = exact >= 0 ? exact : int.TryParse(name, out int number) ? number - 1 : alike.Count == 1 ? alike[0].Index
            : name is [>= 'A' and <= 'Z'] && table.Grid.Sheet is not null && alike.Count == 0 ? name[0] - 'A' : -1;
        return index < headings.Count ? index : -1;
    }

    /// <summary>A table with a column for each load. The load stands in the heading, or in the row above or below it.</summary>
    private static LogHeader? Wide(HeadedTable table, LogRequest request)
    {
        var (grid, row) = (table.Grid, table.HeaderRow);
        var known = Recognise(table, request);
        var times = known.FindAll(column => column.Role == Role.Time);
        if (row < 0 || times.Count == 0 || known.Any(column => Roles.Loads.Contains(column.Role) && IsFilled(column)))
        {
            return null;
        }

        var others = Enumerable.Range(0, Math.Max(table.Headings.Count, row + 1 < grid.RowCount ? grid.Width(row + 1) : 0))
            .Where(index => index >= table.Headings.Count || HeadingMeaning.Of(table.Headings[index])?.Role != Role.Time).Except(times.Select(time => time.Index)).ToList();
        string stressUnit = request.Columns.GetValueOrDefault(Role.Stress)?.Unit?.Unit.Text ?? UnitNear(table);
        foreach (int labels in new[] { row, row - 1, row + 1 }.Where(labels => labels >= 0 && labels < grid.RowCount))
        {
            var loads = others.Select(index => (Index: index, Load: LoadAt(labels, index))).Where(column => column.Load is not null).ToList();
            if (loads.DistinctBy(column => column.Load!.Si).Count() >= 2 && (labels <= row || times.All(time => !CellValue.IsValue(grid[labels, time.Index]))))
            {
                var whole = table with
                {
                    FirstRow = Math.Max(table.FirstRow, labels + 1),
                    Headings = [.. table.Headings, .. Enumerable.Repeat(new Heading(""), Math.Max(0, loads[^1].Index + 1 - table.Headings.Count))],
                };
                return new(whole, times) { LoadColumns = [.. loads.Select(column => (column.Index, column.Load!))] };
            }
        }

        return null;

        bool IsFilled(LogColumn column) => LoadLabel.In(column.Heading.ToString(), grid.Location(row)) is null && table.FirstRow < grid.RowCount
            && CellValue.IsValue(grid[table.FirstRow, column.Index]) && times.Any(time => CellValue.IsValue(grid[table.FirstRow, time.Index]));

        Value? LoadAt(int labels, int index)
        {
            // Above a pair of columns, the load stands over the time.
            int at = grid[labels, index].IsEmpty && labels < row && times.Count > 1 && times.Any(time => time.Index == index - 1) ? index - 1 : index;
            string text = labels == row && at < table.Headings.Count ? table.Headings[at].ToString() : grid.Text(labels, at);
            return LoadLabel.In(CellValue.IsNumber(text) && (labels <= row || !known.Any(column => column.Role != Role.Time && column.Index != others[0])) ? $"{text} {stressUnit}" : text, grid.Location(labels, at));
        }
    }

    /// <summary>The unit of loads that are bare numbers, from a cell such as "Stress (kPa)" in or above the header.</summary>
    private static string UnitNear(HeadedTable table) => Enumerable.Range(Math.Max(0, table.HeaderRow - 2), Math.Min(3, table.HeaderRow + 1)).Reverse()
        .SelectMany(table.Grid.Cells).Where(cell => cell.Length > 0 && LoadLabel.In(cell, table.Location) is null)
        .Select(cell => new Heading(cell).UnitOf(Dimension.OfStress)?.Unit.Text).FirstOrDefault(unit => unit is not null) ?? "";

    private bool HasValues()
    {
        int[] gauges = [.. With(Roles.Gauges).Select(column => column.Index), .. LoadColumns.Select(column => column.Index)];
        int[] others = [.. With([.. Roles.Loads, Role.Time, Role.Date]).Select(column => column.Index)];
        bool isKeysAndValues = LoadColumns.Count == 0 && Table.Headings.Count(heading => CellValue.IsValue(heading.Text)) >= 2;
        var near = Enumerable.Range(Table.FirstRow, Math.Min(12, Grid.RowCount - Table.FirstRow))
            .Where(row => gauges.Any(column => CellValue.IsValue(Grid[row, column])) && others.Any(column => CellValue.IsValue(Grid[row, column]))).ToList();

        // A header with one row under it, and another header after that, is a block of facts about the specimen.
        bool isFacts = Table.FirstRow + 2 < Grid.RowCount && CountValues(Grid, Table.FirstRow + 1) == 0 && !Grid.IsComment(Table.FirstRow + 1)
            && Grid.Cells(Table.FirstRow + 1).Count(cell => HeadingMeaning.Of(new(cell)) is not null) >= 2 && CountValues(Grid, Table.FirstRow) > 0
            && !Grid.Cells(Table.FirstRow + 1).SequenceEqual(Grid.Cells(Math.Max(0, Table.HeaderRow)));
        bool isAnyValues = near.Count > 0 || Enumerable.Range(Table.FirstRow, Math.Min(200, Grid.RowCount - Table.FirstRow)).Any(row => gauges.Any(column => CellValue.IsValue(Grid[row, column])))
            && LoadColumns.Count == 0 && Table.FirstRow < Grid.RowCount && CountValues(Grid, Table.FirstRow) > 0;
        return isAnyValues && !isKeysAndValues && !isFacts;
    }
}
