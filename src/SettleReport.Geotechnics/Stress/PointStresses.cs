using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Stress;

/// <summary>The stress that is added at one depth: in all, and by each of the site's causes, with null for one that adds none there.</summary>
internal sealed record AddedStress(Value Total, IReadOnlyList<Value?> ByCause);

/// <summary>The added vertical stress beneath one point on plan. Depths are below the ground surface.</summary>
internal sealed class PointStresses
{
    private static readonly Symbol Lowered = new(
        "sigmaW",
        @"\sigma'_w",
        Kind.Stress,
        "effective stress under the final water levels, with no load"
    );

    private readonly PreparedSite site;
    private readonly Reckoner reckoner;
    private readonly Amount x;
    private readonly Amount y;
    private readonly Footprint?[] elastic;
    private readonly Footprint?[] spread;
    private readonly Dictionary<double, AddedStress> worked = [];

    /// <summary>With a sheet, each load's position is recorded when it is first needed.</summary>
    public PointStresses(PreparedSite site, Sheet? sheet, Amount x, Amount y)
    {
        (this.site, reckoner, this.x, this.y) = (site, new(sheet), x, y);
        elastic = new Footprint?[site.Loads.Count];
        spread = site.Analysis.Stress == StressMethod.TwoToOne ? new Footprint?[site.Loads.Count] : elastic;
    }

    private Influence Theory => site.Analysis.Stress == StressMethod.Westergaard ? Influence.Westergaard : Influence.Boussinesq;

    /// <summary>Whether the point is at this place on plan; with no <paramref name="north"/>, on this line.</summary>
    public bool IsAt(double east, double? north) => Depths.Same(x.Si, east) && Depths.Same(y.Si, north ?? y.Si);

    /// <summary>A load as the elastic solutions see it from this point; null for a wide fill.</summary>
    public Footprint? Elastic(int load) =>
        elastic[load] ??= Footprints.Elastic(reckoner with { Subject = site.Loads[load].Label }, site.Loads[load].Load, x, y);

    /// <summary>The same, by the method chosen for stresses.</summary>
    public Footprint? Spread(int load) =>
        spread == elastic
            ? Elastic(load)
            : spread[load] ??= Footprints.TwoToOne(reckoner with { Subject = site.Loads[load].Label }, site.Loads[load].Load, x, y);

    /// <summary>The stress that one cause adds, by its place in <see cref="PreparedSite.Causes"/>.</summary>
    public double At(int cause, double depth)
    {
        if (cause == site.Loads.Count)
        {
            // Above both water levels the two are the same sum, taken in a different order.
            double before = site.InitialStresses.EffectiveAt(depth),
                change = site.FinalStresses!.EffectiveAt(depth) - before;
            return Math.Abs(change) < 1e-12 * Math.Abs(before) ? 0 : change;
        }

        var load = site.Loads[cause];
        return depth < load.Level.Si - Depths.Tolerance ? 0 : load.Intensity.Si * (Spread(cause)?.At(Theory, depth - load.Level.Si) ?? 1);
    }

    /// <summary>The stress that all the causes add together.</summary>
    public double At(double depth)
    {
        double sum = 0;
        for (int cause = 0; cause < site.Causes.Count; cause++)
        {
            sum += At(cause, depth);
        }

        return sum;
    }

    /// <summary>The same at many depths, none of them a founding level.</summary>
    public void AddTo(Span<double> sums, ReadOnlySpan<double> depths)
    {
        for (int cause = 0; cause < site.Causes.Count; cause++)
        {
            if (cause < site.Loads.Count && Spread(cause) is { } footprint)
            {
                footprint.AddTo(sums, depths, Theory, site.Loads[cause].Level.Si, site.Loads[cause].Intensity.Si);
                continue;
            }

            for (int i = 0; i < depths.Length; i++)
            {
                sums[i] += At(cause, depths[i]);
            }
        }
    }

    /// <summary>Records the added stress at a depth, once. The cause <paramref name="main"/> is worked in place, and the others in the appendix.</summary>
    public AddedStress Work(Value depth, Value sigma0, string place, int main)
    {
        var sheet = reckoner.Sheet!;
        double key = Math.Round(depth.Si, 9);
        if (!worked.TryGetValue(key, out var stress))
        {
            var parts = new Value?[site.Causes.Count];
            parts[main] = WorkCause(main, depth, sigma0, place);
            using (parts.Length > 2 ? sheet.Detail($"Stress from the other loads at {place}") : sheet.Resume(sheet.Current))
            {
                foreach (int cause in Enumerable.Range(0, parts.Length).Where(cause => cause != main))
                {
                    parts[cause] = WorkCause(cause, depth, sigma0, place);
                }
            }

            var terms = parts.Select((part, i) => part?.As(DeltaSigma.Sub(i + 1))).OfType<Value>();
            worked[key] = stress = new(sheet.Sum($"Added stress in all: {place}", DeltaSigma, terms), parts);
        }

        return stress;
    }

    /// <summary>Records the stress that one load adds at a depth at or below its founding level.</summary>
    public Value WorkLoad(int cause, Value depth, string place)
    {
        var load = site.Loads[cause];
        var about = reckoner with { Subject = site.Causes.Count > 1 ? load.Label : null, Place = place };
        if (Spread(cause) is not { } footprint)
        {
            return load.Intensity.As(DeltaSigma);
        }

        var factor = footprint.Work(about, Theory, load.Below(about, depth)).Recorded;
        return about.Sheet!.Apply(
            about.Title("Added stress"),
            load.Load.Shape is PointLoad ? StressFormulas.AddedStressOfPoint : StressFormulas.AddedStress,
            load.Intensity,
            factor
        );
    }

    public Value WorkWaterChange(Value depth, Value sigma0, string place)
    {
        var lowered = site.FinalStresses!.WorkEffective(reckoner.Sheet!, depth, place, Lowered);
        return reckoner.Sheet!.Work(
            $"Stress added by the change of water level: {place}",
            DeltaSigma,
            lowered - sigma0,
            References.Terzaghi
        );
    }

    private Value? WorkCause(int cause, Value depth, Value sigma0, string place) =>
        cause == site.Loads.Count ? WorkWaterChange(depth, sigma0, place)
        : depth.Si < site.Loads[cause].Level.Si - Depths.Tolerance ? null
        : WorkLoad(cause, depth, place);
}
