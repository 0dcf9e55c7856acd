using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Geotechnics.Immediate.ImmediateFormulas;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>S = q B (1 − ν²) I / E: once with the founding layer's values, or as a classroom method for each layer in turn.</summary>
internal static class HalfSpaceMethod
{
    public static IEnumerable<(LoadedLayer Layer, Amount Settlement)> Under(
        Reckoner reckoner,
        PreparedSite site,
        int index,
        PointStresses point
    )
    {
        var load = site.Loads[index];
        bool isPerLayer = site.Analysis.Immediate == ImmediateMethod.HalfSpacePerLayer;
        var layers = site.Layers.Where(layer => layer.Bottom.Si > load.Level.Si + Depths.Tolerance).Take(isPerLayer ? int.MaxValue : 1);
        (Amount Factor, Value? Width)? shape = null;
        PointStresses? centre = null;
        foreach (var layer in layers.Where(layer => layer.Soil.Modulus is not null))
        {
            shape ??= ShapeOf(reckoner, load, point.Elastic(index)!);
            var pressure = layer.Top.Si < load.Level.Si + Depths.Tolerance ? load.EmbeddedIntensity ?? load.Intensity : AtTop(layer);
            var (about, modulus, poisson, factor) = (
                reckoner.At(layer.Soil.Label),
                layer.Soil.Modulus!,
                layer.Soil.Poisson,
                shape.Value.Factor
            );
            yield return (
                layer,
                shape.Value.Width is { } width
                    ? about.Apply(HalfSpace, pressure, modulus, poisson, width, factor)
                    : about.Apply(load.Load.Shape is PointLoad ? HalfSpaceOfPoint : HalfSpaceOfPolygon, pressure, modulus, poisson, factor)
            );
        }

        // The factor already allows for where the point is, so the stress is the one under the load's centre.
        Amount AtTop(LoadedLayer layer)
        {
            centre ??= point.IsAt(load.Load.X.Si, load.Load.Y.Si) ? point : new(site, reckoner.Sheet, load.Load.X, load.Load.Y);
            return reckoner.Sheet is null ? new Amount(centre.At(index, layer.Top.Si)) : centre.WorkLoad(index, layer.Top, layer.TopPlace);
        }
    }

    private static (Amount Factor, Value? Width) ShapeOf(Reckoner reckoner, AppliedLoad load, Footprint footprint)
    {
        var piece = footprint.Pieces[0];
        switch (load.Load.Shape)
        {
            case Circle circle when piece.Shape == PieceShape.Disc:
                return (CircleCentreFactor, circle.Diameter);
            case Circle circle when Depths.Same(piece.First.Si, piece.Second.Si):
                return (reckoner.Apply(CircleEdgeFactor), circle.Diameter);
            case PointLoad when piece.First.Si < Depths.Tolerance:
                throw ElasticSettlement.UnderPointLoad(load);
        }

        var endless = footprint.Work(reckoner, Influence.Endless, default);
        var width = load.Load.Shape switch
        {
            Circle circle => circle.Diameter,
            Rectangle box => box.Width.Si <= box.Length.Si ? box.Width : box.Length,
            _ => null,
        };
        return (width is null ? endless : reckoner.Apply(ShapeFactorFromWidth, endless, width), width);
    }
}
