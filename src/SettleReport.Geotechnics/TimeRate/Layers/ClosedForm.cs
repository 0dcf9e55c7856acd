using MathNet.Numerics.Integration;
using SettleReport.Geotechnics.Drains;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Drains.DrainFormulas;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate.Layers;

/// <summary>Flow to the faces of a uniform layer.</summary>
internal sealed record VerticalFlow(Value Cv, Value Path)
{
    /// <summary>The time factor of one second.</summary>
    public double Rate { get; } = TimeFormulas.TimeFactor.Evaluate((Symbols.Cv, Cv.Si), (Time, 1), (Hdr, Path.Si));

    public Value Factor(Sheet sheet, Prose title, Symbol result, Value time) =>
        sheet.Apply(title, TimeFormulas.TimeFactor.For(result), Symbols.Cv.Is(Cv), Time.Is(time), Path);
}

/// <summary>The degree of consolidation of one layer under each stage. It is the same at every point, so each value is worked once.</summary>
internal sealed class ClosedForm(Sheet sheet, Schedule schedule, string label, VerticalFlow? vertical, DrainFlow? drains)
{
    /// <summary>After this many time constants, what is left of an excess pressure is below the precision of a number.</summary>
    private const double Spent = 36;

    private static readonly GaussLegendreRule Rule = new(0, 1, 32);

    private readonly Dictionary<(int Stage, double Time), Value> degrees = [];
    private readonly Dictionary<int, (Value? Vertical, Value? Radial)> ramps = [];

    public string Label => label;

    public VerticalFlow? Vertical => vertical;

    public DrainFlow? Drains => drains;

    /// <summary>The share of a stage's final settlement that has happened. A ramp is the mean of sudden loads spread over its period.</summary>
    public double Degree(Stage stage, double time)
    {
        double elapsed = time - stage.Start.Si;
        if (elapsed <= 0 || stage.Duration is not { Si: var period })
        {
            return Sudden(elapsed);
        }

        // In the square root of time the early curve is straight, which suits Gauss's rule.
        double decay = (Math.PI * Math.PI / 4 * (vertical?.Rate ?? 0)) + (drains?.Rate ?? 0);
        double from = Math.Sqrt(Math.Max(elapsed - period, 0)),
            to = Math.Sqrt(Math.Min(elapsed, Spent / decay)),
            owed = 0;
        for (int i = 0; i < Rule.Order && to > from; i++)
        {
            double root = from + ((to - from) * Rule.GetAbscissa(i));
            owed += Rule.GetWeight(i) * (to - from) * 2 * root * (1 - Sudden(root * root));
        }

        return stage.Made(time) - (owed / period);
    }

    /// <summary>Records <see cref="Degree"/>; null before the stage starts.</summary>
    public Value? Work(Stage stage, Value time)
    {
        if (time.Si <= stage.Start.Si * (1 + 1e-12))
        {
            return null;
        }

        if (!degrees.TryGetValue((stage.Index, time.Si), out var degree))
        {
            Prose place = schedule.Stages.Count > 1 ? (Prose)$"{label}, stage {stage.Number}, at {time}" : (Prose)$"{label}, at {time}";
            var elapsed =
                stage.Start.Si == 0
                    ? time
                    : sheet.Work($"Time since loading began: {place}", Elapsed, time.As(Time) - stage.Start, Reference.Definition);
            degrees[(stage.Index, time.Si)] = degree = Work(stage, time, elapsed, place);
        }

        return degree;
    }

    private double Sudden(double elapsed)
    {
        double faces = TimeFormulas.DegreeAt((vertical?.Rate ?? 0) * elapsed);
        return drains is null || elapsed <= 0 ? faces : Together.Kernel(faces, drains.DegreeAt(elapsed));
    }

    private Value Work(Stage stage, Value time, Value elapsed, Prose place)
    {
        var ramp = RampFactors(stage);
        Value? byFaces = null,
            byDrains = null;
        if (vertical is not null)
        {
            var factor = vertical.Factor(sheet, $"Time factor: {place}", Tv, elapsed);
            var formula = ramp.Vertical is null ? TimeFormulas.Degree(factor.Si) : TimeFormulas.RampDegree(factor.Si, ramp.Vertical.Si);
            byFaces = sheet.Apply(
                $"{formula.Title}{(drains is null ? "" : ", by vertical flow")}: {place}",
                formula.For(drains is null ? U : Uv),
                factor,
                ramp.Vertical ?? factor
            );
        }

        if (drains is not null)
        {
            var factor = drains.Factor(sheet, $"Time factor for radial flow: {place}", Th, elapsed);
            var formula =
                ramp.Radial is null ? RadialDegree.Formula
                : factor.Si <= ramp.Radial.Si ? RadialDuringRamp
                : RadialAfterRamp;
            byDrains = sheet.Apply(
                $"{formula.Title}: {place}",
                formula.For(vertical is null ? U : Uh),
                factor,
                drains.Resistance,
                ramp.Radial ?? factor
            );
        }

        return byFaces is null || byDrains is null ? (byFaces ?? byDrains)!
            : stage.Duration is null ? sheet.Apply($"{Together.Formula.Title}: {place}", Together.Formula, byFaces, byDrains)
            : TogetherUnderRamp(stage, time, elapsed, place, byFaces, byDrains);
    }

    /// <summary>
    /// Carrillo's rule holds for a sudden load only, so it is averaged over the ramp, and applied to the two ramps' degrees just as a check.
    /// </summary>
    private Value TogetherUnderRamp(Stage stage, Value time, Value elapsed, Prose place, Value byFaces, Value byDrains)
    {
        Prose method =
            "Carrillo's rule for a sudden load is averaged over the period of loading, by Gauss quadrature. The next step estimates the same from the two flows alone, as a check.";
        Value[] inputs = [elapsed, stage.Duration!, vertical!.Cv, vertical.Path, drains!.Ch, drains.CellDiameter, drains.Resistance];
        var degree = sheet
            .Add(
                new MethodStep(
                    $"Degree of consolidation by both flows: {place}",
                    new("numerical integration"),
                    method,
                    inputs,
                    (U, Degree(stage, time.Si))
                )
            )
            .Outputs[0];
        Expr overlap =
            stage.Made(time.Si) < 1 ? byFaces * byDrains * stage.Duration!.As(LoadSymbols.Duration) / elapsed : byFaces * byDrains;
        sheet.Work($"Estimate, as a check: {place}", Estimate, byFaces + byDrains - overlap, TimeFormulas.Olson);
        return degree;
    }

    private (Value? Vertical, Value? Radial) RampFactors(Stage stage)
    {
        if (stage.Duration is { } period && !ramps.ContainsKey(stage.Index))
        {
            string place = schedule.Stages.Count > 1 ? $"{label}, stage {stage.Number}" : label;
            ramps[stage.Index] = (
                vertical?.Factor(sheet, $"Time factor of the period of loading: {place}", RampFactor, period),
                drains?.Factor(sheet, $"Radial time factor of the period of loading: {place}", RadialRampFactor, period)
            );
        }

        return ramps.GetValueOrDefault(stage.Index);
    }
}
