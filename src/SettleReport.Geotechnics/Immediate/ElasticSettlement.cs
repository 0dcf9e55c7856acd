using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>The immediate settlement that one cause gives each layer, by the methods in which causes simply add.</summary>
internal static class ElasticSettlement
{
    private static readonly CompiledFormula Middle = new(
        new("Mid-depth", Symbols.Depth, (GroundSymbols.Top + GroundSymbols.Bottom) / 2, Reference.Geometry),
        GroundSymbols.Top,
        GroundSymbols.Bottom
    );

    private static readonly CompiledFormula Thickness = new(
        new("Thickness", Symbols.H, GroundSymbols.Bottom - GroundSymbols.Top, Reference.Geometry),
        GroundSymbols.Top,
        GroundSymbols.Bottom
    );

    public static IEnumerable<(LoadedLayer Layer, Amount Settlement)> Under(
        Reckoner reckoner,
        PreparedSite site,
        int cause,
        PointStresses point
    ) =>
        site.Analysis.Immediate switch
        {
            ImmediateMethod.None or ImmediateMethod.Hough => [],
            _ when cause == site.Loads.Count => FromWaterChange(reckoner, site, point),
            ImmediateMethod.Layered => site.Layers.Any(layer => layer.Soil.Modulus is not null)
                ? LayeredMethod.Under(reckoner, site, site.Loads[cause], point.Elastic(cause))
                : [],
            ImmediateMethod.Schmertmann => SchmertmannMethod.Under(reckoner.Sheet!, site, site.Loads[cause], point),
            _ => HalfSpaceMethod.Under(reckoner, site, cause, point),
        };

    public static InputException UnderPointLoad(AppliedLoad load) =>
        new(
            load.Load.Location,
            $"the immediate settlement right under the point load '{load.Load.Id}' is endless; give the load an area, move the point or the grid off it, or set analysis.immediate to none"
        );

    /// <summary>A change of water level is wide and drained. Its stress is straight between water levels, so each stretch is worked at its middle.</summary>
    private static IEnumerable<(LoadedLayer, Amount)> FromWaterChange(Reckoner reckoner, PreparedSite site, PointStresses point)
    {
        foreach (var layer in site.Layers.Where(layer => layer.Soil.Layer.E is not null))
        {
            var (given, ground) = (layer.Soil.Layer, site.Ground);
            var levels = new[]
            {
                given.PiezometricLevel ?? ground.WaterTable,
                given.PiezometricLevel is null ? ground.FinalWaterTable : given.FinalPiezometricLevel,
            }
                .OfType<Value>()
                .Where(level => level.Si > layer.Top.Si + Depths.Tolerance && level.Si < layer.Bottom.Si - Depths.Tolerance)
                .Append(layer.Top)
                .Append(layer.Bottom)
                .DistinctBy(level => level.Si)
                .OrderBy(level => level.Si)
                .ToList();
            foreach (
                var (top, bottom) in levels
                    .Zip(levels.Skip(1))
                    .Where(stretch => point.At(site.Loads.Count, (stretch.First.Si + stretch.Second.Si) / 2) != 0)
            )
            {
                var about = reckoner.At(
                    levels.Count == 2 || reckoner.Sheet is null ? layer.Soil.Label : $"{layer.Soil.Label}, part {levels.IndexOf(bottom)}"
                );
                var depth = about.Apply(Middle, top, bottom);
                Amount added = about.Sheet is { } sheet
                    ? point.WorkWaterChange(
                        depth.Recorded,
                        site.InitialStresses.WorkEffective(sheet, depth.Recorded, about.Place!),
                        about.Place!
                    )
                    : new Amount(point.At(site.Loads.Count, depth.Si));
                yield return (
                    layer,
                    about.Apply(ImmediateFormulas.Constrained, added, given.E!, layer.Soil.Poisson, about.Apply(Thickness, top, bottom))
                );
            }
        }
    }
}
