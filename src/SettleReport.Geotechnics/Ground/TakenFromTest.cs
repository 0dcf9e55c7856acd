using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Geotechnics.Ground;

/// <summary>Keeps count of what one layer takes from its test, so that the sheet can list it.</summary>
internal sealed class TakenFromTest(TestResult? test)
{
    private readonly List<Value> taken = [];

    public TestResult? Test => test;

    public Value? Take(Symbol symbol, Value? value)
    {
        if (value is null)
        {
            return null;
        }

        taken.Add(value.As(symbol));
        return taken[^1];
    }

    public void List(Sheet sheet, Layer layer)
    {
        if (test is not null && taken.Count > 0)
        {
            var values = Prose.Join(", ", taken.Select(value => (Prose)$"{value.Symbol} = {value}"));
            sheet.Note($"From test {test.Id}, {layer.Label} takes {values}.");
            sheet.Assume($"Test {test.Id} stands for the whole of {layer.Label}: {values}.");
        }
    }
}
