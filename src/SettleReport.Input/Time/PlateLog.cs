using System.Globalization;
using SettleReport.Input.Tables;

namespace SettleReport.Input.Time;

/// <summary>Reads time and settlement from a surveyor's table. A row with no settlement is a missed reading, and is passed over.</summary>
internal sealed class PlateLog(InputFile file, string id, string? timeName, string? settlementName)
{
    private const double Day = 86400;

    public (List<XY> Readings, SourceLocation Data, string Description) Read(
        ColumnOptions options,
        DateOnly? start,
        List<Diagnostic> warnings
    )
    {
        var table = TableFile
            .Read(file)
            .Select(grid => HeadedTable.Find(grid, headings => Columns(headings, start) is not null))
            .FirstOrDefault(found => found is not null)
            ?? throw new InputException(
                new SourceLocation(file.Name),
                $"no columns of time and settlement are found for plate {id}; head them as 'date' or 'time (day)', and 'settlement (mm)', or name them in the plate's 'columns'"
            );
        var (grid, (time, candidates)) = (table.Grid, Columns(table.Headings, start)!.Value);
        int column =
            candidates.Count == 1
                ? candidates[0]
                : throw new InputException(
                    table.Location,
                    $"several columns may hold the settlement of plate {id} ({string.Join(", ", candidates.Select(i => Grid.Quote(table.Headings[i].Text)))}); name one in the plate's 'columns'"
                );
        var rows = table.Rows().FindAll(row => !CellValue.IsBlank(grid[row, column]));
        if (rows.Count < 2)
        {
            throw new InputException(table.Location, $"plate {id} has fewer than two readings under this header; add them");
        }

        var heading = table.Headings[column];
        var unit = heading.UnitOf(Dimension.OfLength)
            ?? NumberColumn.UnitInCells(grid, rows, column, Dimension.OfLength)
            ?? throw new InputException(
                grid.Location(table.HeaderRow, column),
                $"the column {Grid.Quote(heading.Text)} has no unit; put it in the heading, as in 'settlement (mm)'"
            );
        var times = TimeColumn.Read(grid, rows, time, TimeUnit(table.Headings[time]), options);
        var values = new NumberColumn(grid, rows, column, unit, options);
        var order = Order(grid, rows, time, times.Seconds);
        var data = new SourceLocation(file.Name, grid.Line(rows[0]), 1, grid.Line(rows[^1]));
        warnings.AddRange(
            new[] { times.Warning, values.IsGuess ? values.Note : null }
                .OfType<string>()
                .Select(doubt => new Diagnostic("plate-reading", doubt, data))
        );

        double zero = times.Form != TimeForm.Dates ? 0 : start?.DayNumber * Day ?? times.Seconds[order[0]];
        if (times.Form == TimeForm.Dates && start is null)
        {
            warnings.Add(
                new(
                    "plate-start",
                    $"the first reading of plate {id} is taken as time zero; if loading began on another day, add 'startDate' to 'analysis'",
                    data
                )
            );
        }

        var (settlement, sense) = Sense(heading, values.Si[order[0]], values.Si[order[^1]]);
        string description = string.Create(
            CultureInfo.InvariantCulture,
            $"There are {rows.Count} readings in {data}. Time is the column {Grid.Quote(table.Headings[time].Text)}, read as {times.Description}; settlement is {sense} {Grid.Quote(heading.Text)}."
        );
        return ([.. order.Select(i => new XY(times.Seconds[i] - zero, settlement(values.Si[i])))], data, description);
    }

    private static (Func<double, double> Settlement, string Words) Sense(Heading heading, double first, double last) =>
        IsLevel(heading) ? (level => first - level, "the fall from the first reading in")
        : last < Math.Min(first, 0) ? (value => 0 - value, "negative downward in")
        : (value => value, "the column");

    /// <summary>A heading such as "Days" is its own unit.</summary>
    private static ColumnUnit? TimeUnit(Heading heading) =>
        heading.UnitOf(Dimension.OfTime) ?? ColumnUnit.Parse(heading.Name, Dimension.OfTime);

    private static bool IsLevel(Heading heading) =>
        heading.HasWord("level", "elevation", "rl") && !heading.HasWord("settlement", "fill", "water", "ground");

    /// <summary>The places of the rows from the earliest on. A file may run forward or backward, but a row out of step is a slip.</summary>
    private static int[] Order(Grid grid, List<int> rows, int column, double[] seconds)
    {
        int direction = seconds[^1] < seconds[0] ? -1 : 1;
        for (int i = 1; i < seconds.Length; i++)
        {
            if (direction * (seconds[i] - seconds[i - 1]) <= 0)
            {
                throw new InputException(
                    grid.Location(rows[i], column),
                    $"{grid.Quote(rows[i], column)} repeats the time before it, or is out of order; correct it, or put # before the row to set it aside"
                );
            }
        }

        return [.. Enumerable.Range(0, seconds.Length).OrderBy(i => seconds[i])];
    }

    private static List<int> Where(IReadOnlyList<Heading> headings, Func<Heading, bool> test) =>
        [.. Enumerable.Range(0, headings.Count).Where(i => test(headings[i]))];

    private static List<int> Named(IReadOnlyList<Heading> headings, string name) =>
        Where(headings, heading => heading.IsNamed(name)) is [_, ..] found ? found
        : int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= headings.Count
            ? [number - 1]
        : [];

    /// <summary>The column of time, and those that may hold the settlement; null where these are not the headings.</summary>
    private (int Time, List<int> Settlements)? Columns(IReadOnlyList<Heading> headings, DateOnly? start)
    {
        var dates = Where(headings, heading => heading.HasWord("date", "datum", "timestamp", "datetime"));
        var elapsed = Where(headings, heading =>
                heading.HasWord("time", "elapsed", "t", "day", "days", "week", "weeks", "month", "months", "year", "years")
            )
            .Except(dates)
            .ToList();
        var timed = elapsed.FindAll(i => TimeUnit(headings[i]) is not null);
        List<int> times =
            timeName is not null ? Named(headings, timeName)
            : start is null ? [.. timed, .. dates, .. elapsed]
            : [.. dates, .. timed, .. elapsed];
        bool IsMovement(Heading heading) =>
            heading.HasWord("settlement", "settlements", "s", "displacement", "movement")
            && !heading.HasWord("rate", "increment", "incremental", "change", "predicted");
        List<int>[] choices = settlementName is not null
            ? [Named(headings, settlementName)]
            :
            [
                Where(headings, heading =>
                    id.Any(char.IsLetter) && $" {heading.Name} ".Contains($" {new Heading(id).Name} ", StringComparison.Ordinal)
                ),
                Where(headings, IsMovement),
                Where(headings, IsLevel),
            ];
        return
            times.Count > 0
            && choices.Select(choice => choice.FindAll(i => i != times[0])).FirstOrDefault(choice => choice.Count > 0) is { } settlements
            ? (times[0], settlements)
            : null;
    }
}
