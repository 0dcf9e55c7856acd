using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Geotechnics.Immediate.ImmediateFormulas;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>Steinbrenner's method: the elastic vertical strain under Boussinesq's stresses, integrated over each layer with its own E and ν.</summary>
internal static class LayeredMethod
{
    private static readonly CompiledFormula Thickness = new(
        new("Thickness below the founding level", Symbols.H, GroundSymbols.Bottom - LoadSymbols.FoundingDepth, Reference.Geometry),
        GroundSymbols.Bottom,
        LoadSymbols.FoundingDepth
    );

    public static IEnumerable<(LoadedLayer Layer, Amount Settlement)> Under(
        Reckoner reckoner,
        PreparedSite site,
        AppliedLoad load,
        Footprint? footprint
    )
    {
        var size = load.EmbeddedIntensity ?? load.Intensity;
        (double Depth, Amount First, Amount Second) last = (double.NaN, default, default);
        foreach (var layer in site.Layers)
        {
            if (layer.Soil.Modulus is not { } modulus || layer.Bottom.Si < load.Level.Si + Depths.Tolerance)
            {
                continue;
            }

            var (about, poisson) = (reckoner.At(layer.Soil.Label), layer.Soil.Poisson);
            bool isFounding = layer.Top.Si < load.Level.Si + Depths.Tolerance;
            if (footprint is null)
            {
                var thickness =
                    layer.Top.Si < load.Level.Si - Depths.Tolerance ? about.Apply(Thickness, layer.Bottom, load.Level) : layer.Thickness;
                yield return (layer, about.Apply(Constrained, size, modulus, poisson, thickness));
            }
            else if (isFounding && load.Load.Shape is not PointLoad)
            {
                last = Factors(layer.Bottom, layer.BottomPlace);
                yield return (layer, about.Apply(TopLayer, size, modulus, poisson, last.First, last.Second));
            }
            else
            {
                var above = Depths.Same(last.Depth, layer.Top.Si) ? last : Factors(isFounding ? load.Level : layer.Top, layer.TopPlace);
                last = Factors(layer.Bottom, layer.BottomPlace);
                var formula = load.Load.Shape is PointLoad ? LayerUnderPoint : DeepLayer;
                yield return (layer, about.Apply(formula, size, modulus, poisson, last.First, last.Second, above.First, above.Second));
            }
        }

        (double Depth, Amount First, Amount Second) Factors(Value depth, string place)
        {
            var about = reckoner.At(place);
            var below = load.Below(about, depth);
            if (below.Si < Depths.Tolerance && footprint.Pieces[0].First.Si < Depths.Tolerance)
            {
                throw ElasticSettlement.UnderPointLoad(load);
            }

            return (depth.Si, footprint.Work(about, Influence.First, below), footprint.Work(about, Influence.Second, below));
        }
    }
}
