using SettleReport.Geotechnics.TimeRate.Layers;
using SettleReport.Geotechnics.TimeRate.Numerical;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>The primary settlement of one layer at one point, as time goes on.</summary>
internal abstract class Progress(Schedule schedule, StagedLayer layer, Value final)
{
    private readonly Dictionary<double, Value> worked = [];
    private readonly Dictionary<(double Degree, double Whole), Value> times = [];

    public StagedLayer Layer => layer;

    public int Number => layer.Layer.Soil.Index + 1;

    /// <summary>After any load has come off.</summary>
    public Value Final => final;

    /// <summary>What its degree of consolidation refers to: where a load comes off, the settlement that all would give if they stayed.</summary>
    public Value Whole => schedule.HasRemoval ? layer.Response.Primary.As(UnderAllLoads) : final.As(Sc);

    /// <summary>Its closed form, where it has one.</summary>
    public virtual ClosedForm? Form => null;

    protected Schedule Schedule => schedule;

    public abstract double At(double time);

    /// <summary>Records <see cref="At"/>, once for each time.</summary>
    public Value Work(Value time) => worked.TryGetValue(time.Si, out var known) ? known : worked[time.Si] = Record(time);

    /// <summary>Finds when it reaches a share of <paramref name="whole"/>, and checks that by working forward. Null where it never does.</summary>
    public Value? WorkTimeTo(Sheet sheet, Milestone goal, Value whole)
    {
        double Degree(double time) => At(time) / whole.Si;
        if (
            !times.TryGetValue((goal.Degree.Si, whole.Si), out var found)
            && Math.Abs(whole.Si) > Timeline.Negligible
            && Crossing.First(schedule, Degree, goal.Degree.Si) is { } root
        )
        {
            times[(goal.Degree.Si, whole.Si)] = found = Crossing.Record(sheet, layer.Label, goal, root, Degree, whole);
            sheet.Work($"Degree of consolidation of {layer.Label} at that time, as a check", U, Work(found) / whole, Reference.Definition);
        }

        return found;
    }

    protected abstract Value Record(Value time);

    protected Prose Title(Value time) => $"Primary settlement of {layer.Label} at {time}";

    protected Value Increment(Stage stage) =>
        layer.Increments[stage.Index].As(schedule.Stages.Count == 1 ? Sc : StageSettlement.Sub(stage.Number));

    protected Value Add(Sheet sheet, Value time, List<Expr> terms, Reference source) =>
        terms switch
        {
            [] => Value.Constant(PrimaryAt, 0, "loading has not begun"),
            [Value only] => only.As(PrimaryAt),
            _ => sheet.Work(Title(time), PrimaryAt, Functions.Sum(terms), source),
        };
}

/// <summary>Each stage's settlement times its own degree of consolidation.</summary>
internal sealed class ClosedProgress(Sheet sheet, Schedule schedule, StagedLayer layer, ClosedForm form)
    : Progress(schedule, layer, layer.Lasting)
{
    public override ClosedForm Form => form;

    public override double At(double time) => Schedule.Stages.Sum(stage => Layer.Increments[stage.Index].Si * form.Degree(stage, time));

    protected override Value Record(Value time)
    {
        var terms = new List<Expr>();
        using (sheet.BodyIf(Schedule.IsSudden, $"Degree of consolidation of {Layer.Label} at {time}"))
        {
            foreach (var stage in Schedule.Stages)
            {
                if (form.Work(stage, time) is { } degree)
                {
                    terms.Add(degree.As(Schedule.Stages.Count == 1 ? U : U.Sub(stage.Number)) * Increment(stage));
                }
            }
        }

        return Add(sheet, time, terms, References.Terzaghi);
    }
}

/// <summary>A free-draining layer, which settles as it is loaded. <paramref name="reached"/> is its settlement after each stage.</summary>
internal sealed class InstantProgress(Sheet sheet, Schedule schedule, StagedLayer layer, IReadOnlyList<Value> reached)
    : Progress(schedule, layer, reached[^1])
{
    public override double At(double time) =>
        Schedule.Stages.Sum(stage => stage.Made(time) * (reached[stage.Index].Si - (stage.Index == 0 ? 0 : reached[stage.Index - 1].Si)));

    protected override Value Record(Value time)
    {
        if (Schedule.Stages.LastOrDefault(stage => stage.Made(time.Si) > 0) is not { } latest)
        {
            return Add(sheet, time, [], Reference.Definition);
        }

        Value after = reached[latest.Index].As(Sc.Sub(latest.Number));
        Value? before = latest.Index == 0 ? null : reached[latest.Index - 1].As(Sc.Sub(latest.Index));
        Expr Made() => (latest.Start.Si == 0 ? time.As(Time) : time.As(Time) - latest.Start) / latest.Duration!;
        return Add(
            sheet,
            time,
            latest.Made(time.Si) == 1 ? [after]
                : before is null ? [Made() * after]
                : [before, Made() * (after - before)],
            Reference.Definition
        );
    }
}

/// <summary>One layer's part of a numerical solution, which later steps cite by its number of <paramref name="cells"/>.</summary>
internal sealed class NumericalProgress(
    Sheet sheet,
    Schedule schedule,
    StagedLayer layer,
    Value final,
    ClaySystem system,
    int index,
    Value cells
) : Progress(schedule, layer, final)
{
    /// <summary>The sublayers on the sheet keep a little more or less than the cells do; the difference follows the last unloading.</summary>
    private readonly double shortfall = system.Memory is { } memory ? final.Si - layer.Lasting.Si - memory.KeptInTheEnd()[index] : 0;

    public ClaySystem System => system;

    /// <summary>The closed form that serves until the first unloading, where there is one.</summary>
    public ClosedProgress? Early { get; init; }

    public override double At(double time) =>
        Early is not null && Schedule.IsBeforeUnloading(time)
            ? Early.At(time)
            : system.SettlementsAt(time)[index]
                + (shortfall == 0 ? 0 : shortfall * system.Degree(Schedule.Stages.Last(stage => stage.Unloads), time));

    protected override Value Record(Value time) =>
        Early is not null && Schedule.IsBeforeUnloading(time.Si) ? Early.Work(time)
        : time.Si <= Schedule.Breaks[0] ? Add(sheet, time, [], Reference.Definition)
        : sheet
            .Add(
                new MethodStep(
                    Title(time),
                    new("numerical solution"),
                    "The strain of its cells at this time, added up.",
                    [time, cells, Final.As(Sc)],
                    (PrimaryAt, Cleaned(At(time.Si)))
                )
            )
            .Outputs[0];

    /// <summary>The inversion is good to about 6 figures, and its noise must not carry a finished layer past its end.</summary>
    private double Cleaned(double settlement) =>
        Math.Abs(settlement - Final.Si) < 5e-6 * Math.Abs(Final.Si) ? Final.Si : Math.Round(settlement, 10);
}
