using SettleReport.Documents;

namespace SettleReport.Tests.Auditing;

public class SensitivityTests
{
    private const string Request = "\"sensitivity\": \"points.centre.total\"";

    [Fact]
    public void Each_input_moves_the_result_as_the_closed_form_says()
    {
        static double Settlement(double cc = 0.4, double q = 48, double h = 4) =>
            h / 2 * ((0.05 * Math.Log10(32 / (4 * h))) + (cc * Math.Log10(((4 * h) + q) / 32)));
        var runs = Runs(Workspace.Calculate(Issued.Fill));

        Assert.Equal([Settlement(cc: 0.36), Settlement(cc: 0.44)], runs["ground.layers.clay.Cc"], Near);
        Assert.Equal([Settlement(q: 43.2), Settlement(q: 52.8)], runs["loads.fill.pressure"], Near);
        Assert.Equal([Settlement(h: 3.6), Settlement(h: 4.4)], runs["ground.layers.clay.thickness"], Near);
        Assert.DoesNotContain("ground.layers.clay.cv", runs.Keys);
    }

    [Fact]
    public void A_larger_change_may_take_another_branch()
    {
        var runs = Runs(
            Workspace.Calculate(Issued.Fill.With(Request, """ "sensitivity": { "result": "points.centre.total", "change": "75 %" }"""))
        );

        // 12 kPa no longer reaches the preconsolidation stress.
        Assert.Equal(2 * 0.05 * Math.Log10(28.0 / 16), runs["loads.fill.pressure"][0], 9);
    }

    [Fact]
    public void A_refused_run_and_an_input_of_zero_are_stated()
    {
        // With no recompression index the clay must stay normally consolidated.
        var outcome = Workspace.Calculate(Issued.Fill.With("\"Cr\": 0.05, \"sigmaP\": \"32 kPa\"", "\"sigmaP\": \"16 kPa\""));
        var notes = outcome.Sheet.Root.Descendants().OfType<Note>().Select(note => note.Text.ToString()).ToList();

        Assert.Contains(notes, note =>
            note.StartsWith("With ground.layers.clay.sigmaP raised by 10 % the calculation is refused: ", StringComparison.Ordinal)
        );
        Assert.Contains(notes, note => note.Contains("not varied: ground.waterTable", StringComparison.Ordinal));
    }

    [Fact]
    public void An_unknown_result_is_an_error() =>
        Assert.Contains(
            "did you mean 'points.centre.total'",
            Assert
                .Throws<InputException>(() => Workspace.Calculate(Issued.Fill.With(Request, "\"sensitivity\": \"points.center.total\"")))
                .Message,
            StringComparison.Ordinal
        );

    private static bool Near(double a, double b) => Math.Abs(a - b) < 1e-9;

    private static Dictionary<string, double[]> Runs(Outcome outcome) =>
        outcome
            .Sheet.Steps.Where(step => step.Title.ToString().StartsWith("Varying", StringComparison.Ordinal))
            .ToDictionary(
                step => ((InputOrigin)step.Operands[0].Value.Origin).Key,
                step => step.Outputs.Select(output => output.Si).ToArray()
            );
}
