using SettleReport.Geotechnics.SecondaryCompression;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>A point's settlement at one time.</summary>
internal sealed record Snapshot(Value Immediate, Value Primary, Value Secondary, Value Total);

/// <summary>The settlement of a point in time, where every layer that consolidates has a course. Each time is worked once.</summary>
internal sealed class Timeline(Sheet sheet, SiteTiming timing, PointResponse response, IReadOnlyList<Progress> layers)
{
    /// <summary>A nanometre: a share of less than this means nothing.</summary>
    public const double Negligible = 1e-9;

    /// <summary>A twentieth of a millimetre: a share of less than this is not worth showing.</summary>
    private const double Slight = 5e-5;

    private readonly ImmediateCourse immediate = new(sheet, timing.Site, response);
    private readonly Dictionary<double, Value> primaries = [];
    private readonly Dictionary<double, Value?> degrees = [];
    private readonly Dictionary<double, Snapshot> snapshots = [];
    private readonly Dictionary<double, Remainder> residuals = [];
    private (Value Primary, Value Secondary)? final;

    public PointResponse Response => response;

    public IReadOnlyList<Progress> Layers => layers;

    /// <summary>The layers that creep, each with its settlement at the design life, where it has begun by then.</summary>
    public List<(LayerCreep Creep, Value? Final)> Creep { get; } = [];

    public double Whole => layers.Sum(layer => layer.Whole.Si);

    public bool HasDegree => Math.Abs(Whole) > Negligible;

    public bool IsSizeable => Math.Abs(Whole) > Slight;

    public IReadOnlyList<double> Breaks => timing.Schedule.Breaks;

    public double FinalWithoutCreep => response.Immediate.Si + layers.Sum(layer => layer.Final.Si);

    public double FinalCreep => Creep.Sum(layer => layer.Final?.Si ?? 0);

    private Value RecordedWhole =>
        field ??= sheet
            .Total(
                timing.Schedule.HasRemoval ? "Primary settlement if all the loads stayed" : "Final primary settlement",
                Sc,
                layers.Select(layer => (layer.Whole, layer.Number))
            )
            .As(timing.Schedule.HasRemoval ? UnderAllLoads : Sc);

    public double PrimaryAt(double time) => layers.Sum(layer => layer.At(time));

    public double DegreeAt(double time) => PrimaryAt(time) / Whole;

    public double ImmediateAt(double time) => immediate.At(time);

    public double CreepAt(double time) => Creep.Sum(layer => layer.Creep.Thickness.Si * layer.Creep.StrainAt(time));

    public double TotalAt(double time) => immediate.At(time) + PrimaryAt(time) + CreepAt(time);

    public double? TimeTo(double degree) => HasDegree ? Crossing.First(timing.Schedule, DegreeAt, degree) : null;

    /// <summary>Finds the time to a degree, and checks it by working forward. Null where it is never reached.</summary>
    public Value? WorkTimeTo(Milestone goal)
    {
        if (TimeTo(goal.Degree.Si) is not { } root)
        {
            return null;
        }

        var time = Crossing.Record(sheet, "all layers", goal, root, DegreeAt, RecordedWhole);
        WorkDegree(time);
        return time;
    }

    public Snapshot Work(Value time)
    {
        if (!snapshots.TryGetValue(time.Si, out var snapshot))
        {
            var primary = WorkPrimary(time);
            var elastic = immediate.Work(time);
            var creep = Creep
                .Select(layer => (Value: layer.Creep.Work(sheet, time), layer.Creep.Soil.Index))
                .Where(part => part.Value is not null)
                .ToList();
            var secondary = sheet.Total(
                $"Secondary compression of all layers at {time}",
                Ss,
                creep.Select(part => (part.Value!, part.Index + 1))
            );
            var total = sheet.Sum(
                $"Settlement at {time}",
                SettlementAt,
                new[] { elastic, primary, secondary }.Where(part => !Placement.IsNothing(part))
            );
            snapshots[time.Si] = snapshot = new(elastic, primary, secondary, total);
        }

        return snapshot;
    }

    /// <summary>Whether the primary settlement at a time, over <see cref="Whole"/>, says how far consolidation has gone.</summary>
    public bool IsDegreeTelling(Value time) =>
        IsSizeable && WorkPrimary(time).Si / Whole is >= 0 and <= 1.0001 && timing.Schedule.IsBeforeUnloading(time.Si);

    /// <summary>Null where there is no primary settlement to refer to.</summary>
    public Value? WorkDegree(Value time)
    {
        if (!degrees.TryGetValue(time.Si, out var degree))
        {
            var primary = WorkPrimary(time);
            Prose title = IsDegreeTelling(time)
                ? (Prose)$"Degree of consolidation at {time}"
                : (Prose)$"Primary settlement at {time} as a share of that under all loads, which here does not measure consolidation";
            degrees[time.Si] = degree =
                layers is [{ Form: { } form }] && timing.Shared.Covers(form) && form.Work(timing.Schedule.Stages[0], time) is { } own ? own
                : HasDegree ? sheet.Work(title, U, primary / RecordedWhole, Reference.Definition)
                : null;
        }

        return degree;
    }

    /// <summary>Primary settlement after any load has come off, and secondary compression at the design life.</summary>
    public (Value Primary, Value Secondary) WorkFinal() =>
        final ??= (
            timing.Schedule.HasRemoval
                ? sheet.Total("Final primary settlement", Sc, layers.Select(layer => (layer.Final, layer.Number)))
                : RecordedWhole,
            sheet.Total(
                "Secondary compression at the design life",
                Ss,
                Creep.Where(layer => layer.Final is not null).Select(layer => (layer.Final!, layer.Creep.Soil.Index + 1))
            )
        );

    public Remainder WorkResidual(Value time) =>
        residuals.TryGetValue(time.Si, out var known) ? known : residuals[time.Si] = Remainder.Work(sheet, this, time);

    private Value WorkPrimary(Value time) =>
        primaries.TryGetValue(time.Si, out var known)
            ? known
            : primaries[time.Si] = sheet.Total(
                $"Primary settlement of all layers at {time}",
                TimeSymbols.PrimaryAt,
                [.. layers.Select(layer => (layer.Work(time), layer.Number))]
            );
}
