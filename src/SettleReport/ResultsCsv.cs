using SettleReport.Documents;

namespace SettleReport;

/// <summary>The results as CSV, in the display units and to ten figures.</summary>
internal static class ResultsCsv
{
    public static IEnumerable<OutputFile> Files(Outcome outcome, string name)
    {
        yield return new($"{name}.results.csv", CsvText.Bytes(Results(outcome)));
        var contours = outcome
            .Sheet.Root.Blocks.OfType<Section>()
            .SelectMany(section => section.Blocks)
            .OfType<Chart>()
            .SelectMany(chart => chart.Marks)
            .OfType<Contours>();
        if (contours.FirstOrDefault() is { } grid)
        {
            yield return new($"{name}.grid.csv", CsvText.Bytes(Grid(grid, outcome.Display)));
        }
    }

    public static string Results(Outcome outcome) =>
        CsvText.Write(
            outcome
                .Sheet.Results.Select(result =>
                {
                    // A column that mixed days with years would invite a slip.
                    var unit = outcome.Display.UnitFor(result.Value.Kind, 0);
                    return new object?[] { result.Key, result.Value.Si / unit.Factor, unit.Text };
                })
                .Prepend(["result", "value", "unit"])
        );

    private static string Grid(Contours grid, Display display)
    {
        Unit length = display.UnitFor(Kind.Length, 1),
            settlement = display.UnitFor(grid.Kind, 1);
        var rows =
            from x in grid.Xs.Index()
            from y in grid.Ys.Index()
            select new object?[] { x.Item / length.Factor, y.Item / length.Factor, grid.Values[x.Index, y.Index] / settlement.Factor };
        return CsvText.Write(rows.Prepend([$"x ({length.Text})", $"y ({length.Text})", $"total ({settlement.Text})"]));
    }
}
