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
    public static readonly Symbol Exact = new("Sexact", "S_{exact}", Kind.SmallLength, "settlement by the exact integral of strain through a layer");

    private const double Tolerance = 0.01;

    /// <summary>A micrometre: where a layer hardly moves, a share of its movement means nothing.</summary>
    private const double Negligible = 1e-6;

    private static readonly GaussLegendreRule Rule = new(0, 1, 6);

    public static (int Count, double Exact, bool IsWithin) Find(PreparedSite site, LoadedLayer layer, Compressibility law, PointStresses stresses)
    {
        double top = layer.Top.Si, thickness = layer.Thickness.Si;
        var breaks = site.Loads.Select(load => load.Level.Si).Concat(site.InitialStresses.Breaks).Concat(site.FinalStresses?.Breaks ?? [])
            .Where(depth => depth > top + Depths.Tolerance && depth < top + thickness - Depths.Tolerance).Append(top).Append(top + thickness).Distinct().Order().ToList();
        double scale = Math.Abs(Sum(8)) + Negligible;
        double exact = breaks.Zip(breaks.Skip(1), (from, to) => Integrate(from, to, Panel(from, to), 0)).Sum();

        // Past a few dozen, a step of a few per cent finds a count that is nearly as small at far less cost.
        for (int count = 1; count <= Most; count += 1 + (count / 50))
        {
            if (Math.Abs(Sum(count) - exact) <= Math.Max(Tolerance * Math.Abs(exact), Negligible))
            {
                return (count, exact, true);
            }
        }

        return (Most, exact, false);

        double Strain(double depth) => layer.Strain(law, site.InitialStresses.EffectiveAt(depth), stresses.At(depth));

        double Sum(int count) => Enumerable.Range(0, count).Sum(i => Strain(top + ((i + 0.5) * thickness / count))) * thickness / count;

        double Panel(double from, double to) => (to - from) * Enumerable.Range(0, Rule.Order).Sum(i => Rule.GetWeight(i) * Strain(from + ((to - from) * Rule.GetAbscissa(i))));

        // Halving finds the kink at the preconsolidation stress, and the endless strain at a free surface.
        double Integrate(double from, double to, double whole, int level)
        {
            double middle = (from + to) / 2, upper = Panel(from, middle), lower = Panel(middle, to);
            return level >= 18 || (level >= 1 && !(Math.Abs(upper + lower - whole) > 1e-6 * scale))
                ? upper + lower
                : Integrate(from, middle, upper, level + 1) + Integrate(middle, to, lower, level + 1);
        }
    }
}
