using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using SettleReport.Geotechnics.TimeRate.Layers;
using SettleReport.Geotechnics.TimeRate.Stages;

namespace SettleReport.Geotechnics.TimeRate.Numerical;

/// <summary>
/// A slice of a group's layer number <paramref name="Layer"/>. <paramref name="Added"/> and <paramref name="Strains"/> are its stress
/// and its strain on first loading, once it has consolidated under each stage.
/// </summary>
internal sealed record GridCell(int Layer, double Top, double Bottom, double Sigma0, double[] Added, double[] Strains)
{
    public double Thickness => Bottom - Top;

    public double Middle => (Top + Bottom) / 2;

    public double StressOf(int stage) => Added[stage] - (stage == 0 ? 0 : Added[stage - 1]);

    public double StrainOf(int stage) => Strains[stage] - (stage == 0 ? 0 : Strains[stage - 1]);
}

/// <summary>A group of clays at a point, ready to be cut into cells. <paramref name="Layers"/> match the group's clays.</summary>
internal sealed record CellGrid(PreparedSite Site, Schedule Schedule, PointView Point, ClayGroup Group, IReadOnlyList<StagedLayer> Layers)
{
    /// <summary>Cells that are thinnest at the faces of each layer, where stress and strain change fastest.</summary>
    public List<GridCell> Cut(int cellsInLayer)
    {
        var stresses = new PointStresses(Site, null, Point.Point.X, Point.Point.Y);
        var cells = new List<GridCell>();
        foreach (var (index, clay) in Group.Clays.Index())
        {
            double top = clay.Layer.Top.Si, bottom = clay.Soil.Bottom.Si;
            List<double> faces =
            [
                .. Site.Loads.Select(load => load.Level.Si).Append(clay.Layer.Bottom.Si).Append(clay.Drains?.Tip?.Si ?? top)
                    .Where(depth => depth > top + Depths.Tolerance && depth < bottom - Depths.Tolerance).Append(top).Append(bottom).DistinctBy(depth => Math.Round(depth, 8)).Order(),
            ];
            foreach (var (from, to) in faces.Zip(faces.Skip(1)))
            {
                int count = Math.Max(cellsInLayer / 4, (int)Math.Round(cellsInLayer * (to - from) / (bottom - top)));
                double Face(int i) => from + ((to - from) * (1 - Math.Cos(Math.PI * i / count)) / 2);
                cells.AddRange(Enumerable.Range(0, count).Select(i => Cell(stresses, index, Face(i), Face(i + 1))));
            }
        }

        return cells;
    }

    /// <summary>A group in closed form has the stresses of its middle throughout, as the closed forms assume.</summary>
    private GridCell Cell(PointStresses stresses, int layer, double top, double bottom)
    {
        double depth = Group.Form is null ? (top + bottom) / 2 : Layers[layer].Layer.Middle.Si, sigma0 = Site.InitialStresses.EffectiveAt(depth);
        double[] byCause = [.. Enumerable.Range(0, Site.Causes.Count).Select(cause => stresses.At(cause, depth))];

        // A thin cell just under an excavation may be left with no stress, where no sublayer is.
        double[] added = [.. Schedule.Stages.Select(
            stage => Math.Max(byCause.Select((stress, cause) => stress * stage.Shares[cause]).Sum(), -0.999 * sigma0))];
        return new(layer, top, bottom, sigma0, added, Array.ConvertAll(added, stress => Layers[layer].Strain(sigma0, stress)));
    }
}
