using MathNet.Numerics.Integration;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>Finds how few equal sublayers bring a layer's settlement within 1 % of the exact integral of its strain.</summary>
internal static class SublayerChoice
{
    public const int Most = 500;
    public static readonly Symbol Count = new("n", "n", Kind.Count, "number of sublayers");
    public static readonly Symbol Exact = new(
        "Sexact",
        "S_{exact}",
        Kind.SmallLength,
        "settlement by the exact integral of strain through a layer"
    );

    private const double Tolerance = 0.01;
    private const int MostStages = 10;

    /// <summary>A micrometre: where a layer hardly moves, a share of its movement means nothing.</summary>
    private const double Negligible = 1e-6;

    private static readonly GaussLegendreRule Rule = new(0, 1, 6);

    /// <summary>The count also serves the end of each earlier stage of loading. <c>Exact</c> is with every load in place.</summary>
    public static (int Count, double Exact, bool IsWithin) Find(
        PreparedSite site,
        LoadedLayer layer,
        Compressibility law,
        PointStresses stresses
    )
    {
        double top = layer.Top.Si,
            thickness = layer.Thickness.Si;
        var breaks = site
            .Loads.Select(load => load.Level.Si)
            .Concat(site.InitialStresses.Breaks)
            .Concat(site.FinalStresses?.Breaks ?? [])
            .Where(depth => depth > top + Depths.Tolerance && depth < top + thickness - Depths.Tolerance)
            .Append(top)
            .Append(top + thickness)
            .Distinct()
            .Order()
            .ToArray();
        double[] starts = [.. site.Causes.Select(cause => cause.Load?.Start?.Si ?? 0)];
        var slicing = new Slicing(site, layer, law);
        var stages = starts
            .Distinct()
            .OrderDescending()
            .Take(MostStages)
            .Select(time => new Stage(slicing, breaks, depth =>
            {
                double added = 0;
                for (int cause = 0; cause < starts.Length; cause++)
                {
                    added += starts[cause] <= time ? stresses.At(cause, depth) : 0;
                }

                return layer.Strain(law, site.InitialStresses.EffectiveAt(depth), added);
            }))
            .ToList();

        // Past a few dozen, a step of a few per cent finds a count that is nearly as small at far less cost.
        int count = 1;
        while (count < Most && !stages.TrueForAll(stage => stage.IsMetBy(count)))
        {
            count = Math.Min(Most, count + 1 + (count / 50));
        }

        return stages.Count == 0 ? (1, 0, true) : (count, stages[0].Exact, stages[0].IsMetBy(count));
    }

    /// <summary>The strain through the layer under one set of loads, between depths at which it has kinks.</summary>
    private sealed class Stage
    {
        private readonly Slicing slicing;
        private readonly Func<double, double> strain;
        private readonly double scale;

        public Stage(Slicing slicing, double[] breaks, Func<double, double> strain)
        {
            (this.slicing, this.strain) = (slicing, strain);
            scale = Math.Abs(Sum(8)) + Negligible;
            for (int i = 1; i < breaks.Length; i++)
            {
                Exact += Integrate(breaks[i - 1], breaks[i], Panel(breaks[i - 1], breaks[i]), 0);
            }
        }

        public double Exact { get; }

        public bool IsMetBy(int count) => Math.Abs(Sum(count) - Exact) <= Math.Max(Tolerance * Math.Abs(Exact), Negligible);

        private double Sum(int count) => slicing.Slices(count).Sum(slice => slice.Thickness * strain(slice.Middle));

        private double Panel(double from, double to) =>
            (to - from) * Enumerable.Range(0, Rule.Order).Sum(i => Rule.GetWeight(i) * strain(from + ((to - from) * Rule.GetAbscissa(i))));

        /// <summary>Halving finds the kink at the preconsolidation stress, and the endless strain at a free surface.</summary>
        private double Integrate(double from, double to, double whole, int level)
        {
            double middle = (from + to) / 2,
                upper = Panel(from, middle),
                lower = Panel(middle, to);
            return level >= 18 || (level >= 1 && !(Math.Abs(upper + lower - whole) > 1e-6 * scale))
                ? upper + lower
                : Integrate(from, middle, upper, level + 1) + Integrate(middle, to, lower, level + 1);
        }
    }
}
