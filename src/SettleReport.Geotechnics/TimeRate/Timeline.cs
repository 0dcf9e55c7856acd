using SettleReport.Geotechnics.SecondaryCompression;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>A point's settlement at one time. <paramref name="Degree"/> is null where there is no primary settlement to refer to.</summary>
internal sealed record Snapshot(Value Time, Value Immediate, Value Primary, Value? Degree, Value Secondary, Value Total);

/// <summary>The settlement of a point in time, where every layer that consolidates has a course. Each time is worked once.</summary>
internal sealed class Timeline(Sheet sheet, SiteTiming timing, PointResponse response, IReadOnlyList<Progress> layers)
{
    /// <summary>A nanometre: a share of less than this means nothing.</summary>
    public const double Negligible = 1e-9;

    private readonly ImmediateCourse immediate = new(sheet, timing.Site, response);
    private readonly Dictionary<double, (Value Primary, Value? Degree)> primaries = [];
    private readonly Dictionary<double, Snapshot> snapshots = [];
    private readonly Dictionary<double, Value> residuals = [];

    public PointResponse Response => response;

    public IReadOnlyList<Progress> Layers => layers;

    /// <summary>The layers that creep, each with its settlement at the design life, where it has begun by then.</summary>
    public List<(LayerCreep Creep, Value? Final)> Creep { get; } = [];

    public double Whole => layers.Sum(layer => layer.Whole.Si);

    public bool HasDegree => Math.Abs(Whole) > Negligible;

    /// <summary>Immediate, primary and secondary settlement at the end.</summary>
    public double Final => response.Immediate.Si + layers.Sum(layer => layer.Final.Si) + Creep.Sum(layer => layer.Final?.Si ?? 0);

    private Value RecordedWhole => field ??= sheet.Total(
        timing.Schedule.HasRemoval
            ? "Primary settlement if all the loads stayed"
            : "Final primary settlement", Sc, layers.Select(layer => (layer.Whole, layer.Number)))
        .As(timing.Schedule.HasRemoval ? UnderAllLoads : Sc);

    public double PrimaryAt(double time) => layers.Sum(layer => layer.At(time));

    public double DegreeAt(double time) => PrimaryAt(time) / Whole;

    public double ImmediateAt(double time) => immediate.At(time);

    public double TotalAt(double time) => immediate.At(time) + PrimaryAt(time) + Creep.Sum(layer => layer.Creep.Thickness.Si * layer.Creep.StrainAt(time));

    public double? TimeTo(double degree) => HasDegree ? Crossing.First(timing.Schedule, DegreeAt, degree) : null;

    /// <summary>Finds the time to a degree, and checks it by working forward. Null where it is never reached.</summary>
    public Value? WorkTimeTo(Milestone goal)
    {
        if (TimeTo(goal.Degree.Si) is not { } root)
        {
            return null;
        }

        var time = Crossing.Record(sheet, "all layers", goal, root, DegreeAt, RecordedWhole);
        WorkPrimary(time);
        return time;
    }

    public Snapshot Work(Value time)
    {
        if (!snapshots.TryGetValue(time.Si, out var snapshot))
        {
            var (primary, degree) = WorkPrimary(time);
            var elastic = immediate.Work(time);
            var creep = Creep.Select(layer => (Value: layer.Creep.Work(sheet, time), layer.Creep.Soil.Index)).Where(part => part.Value is not null).ToList();
            var secondary = sheet.Total($"Secondary compression of all layers at {time}", Ss, creep.Select(part => (part.Value!, part.Index + 1)));
            var total = sheet.Sum(
                $"Settlement at {time}", SettlementAt, new[] { elastic, primary, secondary }.Where(part => !Placement.IsNothing(part)));
            snapshots[time.Si] = snapshot = new(time, elastic, primary, degree, secondary, total);
        }

        return snapshot;
    }

    /// <summary>The settlement still to come after a time, up to the design life.</summary>
    public Value WorkResidual(Value time)
    {
        if (!residuals.TryGetValue(time.Si, out var residual))
        {
            var reached = Work(time).Total;
            Value[] parts =
            [
                response.Immediate.As(Si),
                timing.Schedule.HasRemoval
                    ? sheet.Total("Final primary settlement", Sc, layers.Select(layer => (layer.Final, layer.Number)))
                    : RecordedWhole,
                sheet.Total(
                    "Secondary compression at the design life",
                    Ss,
                    Creep.Where(layer => layer.Final is not null).Select(layer => (layer.Final!, layer.Creep.Soil.Index + 1))),
            ];
            var final = Functions.Sum(parts.Where(part => !Placement.IsNothing(part)));
            residuals[time.Si] = residual = sheet.Work($"Settlement still to come after {time}", Residual, final - reached, Reference.Definition);
        }

        return residual;
    }

    private (Value Primary, Value? Degree) WorkPrimary(Value time)
    {
        if (!primaries.TryGetValue(time.Si, out var worked))
        {
            var primary = sheet.Total(
                $"Primary settlement of all layers at {time}", TimeSymbols.PrimaryAt, [.. layers.Select(layer => (layer.Work(time), layer.Number))]);
            var degree = layers is [{ Form: { } form }] && timing.Shared.Covers(form) && form.Work(timing.Schedule.Stages[0], time) is { } own ? own
                : HasDegree ? sheet.Work($"Degree of consolidation at {time}", U, primary / RecordedWhole, Reference.Definition)
                : null;
            primaries[time.Si] = worked = (primary, degree);
        }

        return worked;
    }
}
