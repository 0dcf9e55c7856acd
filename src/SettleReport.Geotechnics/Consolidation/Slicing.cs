using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>
/// Divides a layer into equal sublayers, and cuts any of them again at a founding level. The added stress jumps there, so one that lay
/// across it would get all of a footing's stress or none.
/// </summary>
internal sealed class Slicing(PreparedSite site, LoadedLayer layer, Compressibility law)
{
    private readonly Value[] levels = law.IsFixed
        ? []
        : [.. site.Loads.Select(load => load.Level).DistinctBy(level => Math.Round(level.Si, 8)).OrderBy(level => level.Si)];

    /// <summary>The founding levels inside one of <paramref name="count"/> equal sublayers, from the top down.</summary>
    public Value[] Cuts(int index, int count) =>
        Array.FindAll(levels, level => level.Si > Face(index, count) + Depths.Tolerance && level.Si < Face(index + 1, count) - Depths.Tolerance);

    public IEnumerable<(double Middle, double Thickness)> Slices(int count)
    {
        for (int index = 0; index < count; index++)
        {
            double top = Face(index, count);
            foreach (double bottom in Cuts(index, count).Select(level => level.Si).Append(Face(index + 1, count)))
            {
                yield return ((top + bottom) / 2, bottom - top);
                top = bottom;
            }
        }
    }

    private double Face(int index, int count) => layer.Top.Si + (index * layer.Thickness.Si / count);
}
