using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Immediate;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Settlement anywhere on plan, with every load in place: the sheet's own formulas, compiled, with no recording. Safe on many threads.</summary>
internal sealed class SettlementField
{
    /// <summary>A count that suits one point need not suit the next, so a field never uses fewer than this unless told to.</summary>
    private const int FewestAutoSublayers = 12;

    private readonly PreparedSite site;
    private readonly Slice[] slices;
    private readonly double[] depths;

    /// <summary><paramref name="count"/> gives the number of sublayers for a layer and its law.</summary>
    public SettlementField(PreparedSite site, Func<LoadedLayer, Compressibility, int> count)
    {
        this.site = site;
        double rigidity = site.Analysis.Corrections.Rigidity?.Si ?? 1;
        slices =
        [
            .. from layer in site.Layers
            from law in new[] { layer.Soil.Compressibility, layer.Sand(site.Analysis) }.OfType<Compressibility>()
            let isClay = law == layer.Soil.Compressibility
            from slice in new Slicing(site, layer, law).Slices(count(layer, law))
            select new Slice(
                layer,
                law,
                slice.Middle,
                site.InitialStresses.EffectiveAt(slice.Middle),
                slice.Thickness,
                isClay ? layer.PrimaryFactor : rigidity,
                isClay
            ),
        ];
        depths = [.. slices.Select(slice => slice.Depth)];
    }

    /// <summary>The secondary strain of each soil, by its index, where its stress rises by at least <see cref="CreepThreshold"/>.</summary>
    public IReadOnlyDictionary<int, double> CreepStrains { get; init; } = new Dictionary<int, double>();

    public double CreepThreshold { get; init; }

    /// <summary>The counts that the input fixes, and otherwise enough for each of <paramref name="places"/>.</summary>
    public static Func<LoadedLayer, Compressibility, int> CountsAt(PreparedSite site, params XY[] places) =>
        (layer, law) =>
            (int?)(layer.Soil.Layer.Sublayers ?? site.Analysis.Sublayers).Count?.Si
            ?? places
                .Select(place => SublayerChoice.Find(site, layer, law, new(site, null, new(place.X), new(place.Y))).Count)
                .Append(FewestAutoSublayers)
                .Max();

    public double At(double x, double y)
    {
        var point = new PointStresses(site, null, new(x), new(y));
        double immediate = 0;
        for (int cause = 0; cause < site.Causes.Count; cause++)
        {
            foreach (var (_, settlement) in ElasticSettlement.Under(Reckoner.Silent, site, cause, point))
            {
                immediate += settlement.Si;
            }
        }

        Span<double> added = depths.Length <= 1024 ? stackalloc double[depths.Length] : new double[depths.Length];
        point.AddTo(added, depths);
        double total = immediate * (site.Analysis.Corrections.Rigidity?.Si ?? 1);
        for (int i = 0; i < slices.Length; i++)
        {
            ref readonly var slice = ref slices[i];
            double creep =
                slice.IsClay && CreepStrains.Count > 0 && added[i] > 0 && added[i] >= CreepThreshold * slice.Sigma0
                    ? CreepStrains.GetValueOrDefault(slice.Layer.Soil.Index)
                    : 0;
            total += slice.Thickness * ((slice.Factor * slice.Layer.Strain(slice.Law, slice.Sigma0, added[i])) + creep);
        }

        return total;
    }

    private readonly record struct Slice(
        LoadedLayer Layer,
        Compressibility Law,
        double Depth,
        double Sigma0,
        double Thickness,
        double Factor,
        bool IsClay
    );
}
