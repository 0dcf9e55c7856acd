using SettleReport.Geotechnics.Drains;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate.Layers;

/// <summary>
/// The time that a layer in closed form takes to reach a degree under a single stage. It is the same at every point, and is worked once.
/// </summary>
internal sealed class SharedTimes(Sheet sheet, Schedule schedule)
{
    private readonly Dictionary<double, Value> factors = [];
    private readonly Dictionary<(ClosedForm, double), Value> times = [];

    public bool Covers(ClosedForm? form) => form is not null && schedule.Stages.Count == 1;

    /// <summary>Null only for a layer so slow that the time means nothing.</summary>
    public Value? To(ClosedForm form, Milestone goal)
    {
        if (!times.TryGetValue((form, goal.Degree.Si), out var time) && (time = Work(form, goal)) is not null)
        {
            times[(form, goal.Degree.Si)] = time;
        }

        return time;
    }

    private Value? Work(ClosedForm form, Milestone goal)
    {
        var stage = schedule.Stages[0];
        if (stage.Duration is not null || form is { Vertical: not null, Drains: not null })
        {
            double Degree(double time) => form.Degree(stage, time);
            if (Crossing.First(schedule, Degree, goal.Degree.Si) is not { } root)
            {
                return null;
            }

            Value?[] inputs =
            [
                form.Vertical?.Cv,
                form.Vertical?.Path,
                form.Drains?.Ch,
                form.Drains?.CellDiameter,
                form.Drains?.Resistance,
                stage.Duration,
            ];
            var found = Crossing.Record(sheet, form.Label, goal, root, Degree, [.. inputs.OfType<Value>()]);
            form.Work(stage, found);
            return found;
        }

        Prose title = $"{goal.Title}{(stage.Start.Si > 0 ? ", from loading" : "")}: {form.Label}";
        var symbol = stage.Start.Si > 0 ? TimeSymbols.Elapsed : goal.Symbol;
        var elapsed = form.Drains is { } drains
            ? sheet.Apply(
                title,
                DrainFormulas.RadialTime.For(symbol),
                goal.Degree,
                drains.Resistance,
                drains.CellDiameter,
                Ch.Is(drains.Ch)
            )
            : sheet.Apply(title, TimeFormulas.TimeFromFactor.For(symbol), Factor(goal), form.Vertical!.Path, Cv.Is(form.Vertical.Cv));
        return stage.Start.Si > 0
            ? sheet.Work($"{goal.Title}: {form.Label}", goal.Symbol, stage.Start + elapsed, Reference.Definition)
            : elapsed;
    }

    private Value Factor(Milestone goal)
    {
        if (ReferenceEquals(goal, Milestone.End))
        {
            return Milestone.EndFactor;
        }

        if (!factors.TryGetValue(goal.Degree.Si, out var factor))
        {
            // In the square root of the factor the early curve is straight, so a small degree keeps its precision.
            double root = Math.Pow(Crossing.Between(x => TimeFormulas.DegreeAt(x * x) - goal.Degree.Si, 0, 4), 2);
            Prose method = $"Terzaghi's series is solved for {Tv} by Brent's method. The next step checks it.";
            factors[goal.Degree.Si] = factor = sheet
                .Add(new MethodStep($"Time factor for {goal.Percent} %", References.Terzaghi, method, [goal.Degree], (Tv, root)))
                .Outputs[0];
            sheet.Apply("Degree of consolidation at that time factor, as a check", TimeFormulas.Degree(root), factor);
        }

        return factor;
    }
}
