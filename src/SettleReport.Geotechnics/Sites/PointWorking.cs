using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Immediate;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Works the stresses and the immediate and primary settlement at one point, with every load in place.</summary>
internal sealed class PointWorking
{
    private static readonly Reference Correction = new("correction");

    private readonly Sheet sheet;
    private readonly PreparedSite site;
    private readonly PointView view;
    private readonly string prefix;
    private readonly Dictionary<int, Value> immediateByLayer = [];

    public PointWorking(Sheet sheet, PreparedSite site, PlanPoint point)
    {
        var silent = new PointStresses(site, null, point.X, point.Y);
        int main = Enumerable
            .Range(0, site.Causes.Count)
            .OrderByDescending(cause => site.Causes[cause].Stays)
            .ThenByDescending(cause => site.Layers.Sum(layer => Math.Abs(silent.At(cause, layer.Middle.Si)) * layer.Thickness.Si))
            .FirstOrDefault();
        (this.sheet, this.site, view, prefix) = (
            sheet,
            site,
            new(point, new(site, sheet, point.X, point.Y), main),
            $"{site.Prefix}points.{point.Id}."
        );
    }

    public PointView View => view;

    /// <summary>By the index of the soil; <see cref="Run"/> fills it.</summary>
    public IReadOnlyDictionary<int, Value> ImmediateByLayer => immediateByLayer;

    public PointResponse Run()
    {
        // Schmertmann's method has no use for it, so on sand alone it only serves the stresses that are reported.
        bool isAside = site.Analysis.Immediate == ImmediateMethod.Schmertmann && site.Soils.All(soil => soil.Compressibility is null);
        using (sheet.Section("position", isAside ? $"Position of {view.Label}" : "Position of the point", isAside))
        {
            ForEachCause("Position of the other loads", cause => _ = cause < site.Loads.Count ? view.Stresses.Spread(cause) : null);
        }

        var (immediate, parts) = Immediate();
        var clays = site
            .Layers.Where(layer => layer.Soil.Compressibility is not null && site.Causes.Count > 0)
            .Select(Consolidate)
            .ToList();
        var response = new PointResponse(view, prefix, immediate, parts, MiddleStresses(clays));
        StressesAtDepths();
        return response;
    }

    /// <summary>The main cause is worked in place, and the others in the appendix.</summary>
    private void ForEachCause(string others, Action<int> work)
    {
        if (site.Causes.Count > 0)
        {
            work(view.MainCause);
            using var scope = site.Causes.Count > 2 ? sheet.Detail($"{others}, at {view.Label}") : sheet.Resume(sheet.Current);
            Array.ForEach([.. Enumerable.Range(0, site.Causes.Count).Where(cause => cause != view.MainCause)], work);
        }
    }

    private (Value, List<ImmediatePart>) Immediate()
    {
        using var scope = sheet.Section("immediate", "Immediate settlement");
        var parts = new List<ImmediatePart>();
        ForEachCause("Immediate settlement under the other loads", cause =>
        {
            var reckoner = new Reckoner(sheet, site.Causes.Count > 1 ? site.Causes[cause].Label : null);
            parts.AddRange(
                ElasticSettlement
                    .Under(reckoner, site, cause, view.Stresses)
                    .Select(part => new ImmediatePart(part.Layer, cause, part.Settlement.Recorded))
            );
        });
        foreach (var layer in site.Layers.Where(_ => site.Causes.Count > 0))
        {
            if (layer.Sand(site.Analysis) is { } sand)
            {
                parts.Add(new(layer, null, new SublayerWorking(sheet, site, view, layer, sand, Si).Run().Total));
            }
        }

        var staying = parts.Where(part => part.Cause is not { } cause || site.Causes[cause].Stays).ToList();
        if (staying.Count < parts.Count)
        {
            sheet.Note("The immediate settlement of a load that is taken off again is recovered, and is not in the totals.");
        }

        foreach (
            var layer in staying
                .OrderBy(part => part.Layer.Soil.Index)
                .ThenBy(part => part.Cause)
                .GroupBy(part => part.Layer.Soil, ReferenceEqualityComparer.Instance)
        )
        {
            var soil = layer.First().Layer.Soil;
            var flexible = sheet.Sum($"Immediate settlement of {soil.Label}", Si, layer.Select(part => part.Settlement));
            immediateByLayer[soil.Index] = Corrected(
                flexible,
                $"Immediate settlement of {soil.Label}",
                site.Analysis.Corrections.Rigidity is { } rigidity ? [rigidity] : []
            );
        }

        return (
            sheet.Sum("Immediate settlement of all layers", Si, immediateByLayer.Select(entry => entry.Value.As(Si.Sub(entry.Key + 1)))),
            parts
        );
    }

    private (LoadedLayer Layer, IReadOnlyList<Sublayer> Sublayers, Value Primary) Consolidate(LoadedLayer layer)
    {
        var soil = layer.Soil;
        using var scope = sheet.Section("primary", $"Primary consolidation of {soil.Label}");
        var (total, sublayers) = new SublayerWorking(sheet, site, view, layer, soil.Compressibility!, Sc).Run();
        double strain = total.Si / layer.Thickness.Si,
            pores = soil.E0 is { } e0 ? e0.Si / (1 + e0.Si) : 0.6;
        if (strain > 0.8 * pores)
        {
            sheet.Warn(
                "strain-too-large",
                $"{soil.Label} is compressed by nearly all of its pore volume or more, far beyond the range of the method; check its compressibility, the load and their units",
                soil.Layer.Location
            );
        }

        return (layer, sublayers, Corrected(total, $"Primary settlement of {soil.Label}", layer.PrimaryFactors));
    }

    private Value Corrected(Value settlement, string title, IReadOnlyList<Value> factors) =>
        factors.Aggregate(settlement, (before, factor) =>
            sheet.Work(
                $"{title}, with {(factor.Symbol == SiteSymbols.Rigidity ? "the " : "")}{factor.Symbol.Meaning}",
                settlement.Symbol.Root,
                factor * before.As(before.Symbol.Root.Sub("u")),
                Correction
            )
        );

    private List<ClayResponse> MiddleStresses(List<(LoadedLayer Layer, IReadOnlyList<Sublayer> Sublayers, Value Primary)> clays)
    {
        var responses = new List<ClayResponse>();
        using var scope = sheet.Detail($"Stresses at the middle of each layer, at {view.Label}");
        foreach (var layer in site.Layers)
        {
            string id = $"{prefix}layers.{layer.Soil.Layer.Id}.",
                place = $"middle of {layer.Soil.Label}";
            sheet.Report(id + "sigma0", layer.Sigma0);
            var added = sheet.Report(id + "deltaSigma", Added(layer.Middle, layer.Sigma0, place));
            if (clays.Find(clay => ReferenceEquals(clay.Layer, layer)) is ({ }, var sublayers, var primary))
            {
                var sigmaP =
                    sublayers.Count == 1
                        ? sublayers[0].State.SigmaP
                        : layer.Soil.History.Work(sheet, layer.Soil.Layer, layer.Sigma0, place);
                sheet.Report(id + "sigmaP", (sigmaP ?? layer.Sigma0).As(SigmaP));
                responses.Add(new(layer, sublayers, primary, added));
            }
        }

        return responses;
    }

    private void StressesAtDepths()
    {
        using var scope = sheet.Section("depths", "Stresses at the chosen depths");
        var table = new Table($"Stresses under {view.Label}", $"{Depth}", $"{Sigma0}", $"{DeltaSigma}");
        foreach (var (index, depth) in site.Analysis.StressDepths.Index())
        {
            using var detail = index == 0 ? sheet.Resume(sheet.Current) : sheet.Detail($"Stresses at depth {index + 1}, at {view.Label}");
            string id = $"{prefix}depths.{index + 1}.",
                place = $"depth {index + 1}";
            var sigma0 = sheet.Report(id + "sigma0", site.InitialStresses.WorkEffective(sheet, depth, place));
            table.Row(depth, sigma0, sheet.Report(id + "deltaSigma", Added(depth, sigma0, place)));
        }

        sheet.Add(table);
    }

    private Value Added(Value depth, Value sigma0, string place) =>
        site.Causes.Count == 0
            ? Value.Constant(DeltaSigma, 0, "there is no load")
            : view.Stresses.Work(depth, sigma0, place, view.MainCause).Total;
}
