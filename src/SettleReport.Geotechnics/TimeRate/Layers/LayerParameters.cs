using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Oedometer;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.TimeRate.Layers;

/// <summary>
/// The parameters that depend on a layer's range of stress. One value serves every point: that for the point which stresses the layer
/// most.
/// </summary>
internal sealed class LayerParameters(Sheet sheet, PreparedSite site)
{
    public static readonly Formula SecantMv = new(
        "Mean coefficient of volume compressibility",
        Mv,
        Sc / (DeltaSigma * H),
        Reference.Definition
    );

    private readonly Dictionary<int, SliceState> ranges = [];

    public Value? CvOf(LoadedLayer layer) =>
        layer.Soil.Layer.Cv ?? (Boundaries.HasCv(layer.Soil) ? FromTest(layer, RateParameters.Cv) : null);

    public Value? CalphaFromTest(LoadedLayer layer) =>
        layer.Soil.Test?.Stages.Any(stage => stage.Calpha is not null) == true ? FromTest(layer, RateParameters.Calpha) : null;

    /// <summary>The layer's own mv, or else the secant at its middle; null where no stress is added there.</summary>
    public Value? MvOf(LoadedLayer layer)
    {
        if (
            layer.Soil.Layer.Mv is not null
            || layer.Soil.Compressibility is not { } law
            || Range(layer) is not { DeltaSigma.Si: not 0 } range
        )
        {
            return layer.Soil.Layer.Mv;
        }

        using var scope = sheet.Detail($"Compressibility of {layer.Soil.Label}, for its permeability");
        _ = layer.Strain(law, range.Sigma0.Si, range.DeltaSigma.Si);
        var settlement = law.Settle(
            sheet,
            range with
            {
                SigmaP = law.UsesHistory ? layer.Soil.History.Work(sheet, layer.Soil.Layer, range.Sigma0, range.Place) : null,
            },
            Sc
        );
        var mv = sheet.Apply(
            $"{SecantMv.Title}: {layer.Soil.Label}",
            SecantMv,
            Sc.Is(settlement),
            DeltaSigma.Is(range.DeltaSigma),
            H.Is(range.Thickness)
        );
        return mv.Si > 0 ? mv : null;
    }

    private Value? FromTest(LoadedLayer layer, Func<Sheet, TestResult, string, Value, Value, Value?> take)
    {
        var range = Range(layer);
        var value = take(sheet, layer.Soil.Test!, layer.Soil.Layer.Id, range.Sigma0, range.SigmaF);
        if (value is not null)
        {
            sheet.Assume(
                $"Test {layer.Soil.Test!.Id} gives {layer.Soil.Label} {value.Symbol} = {value}, for its stresses of {range.Sigma0} to {range.SigmaF}, at every point."
            );
        }

        return value;
    }

    private SliceState Range(LoadedLayer layer)
    {
        if (ranges.TryGetValue(layer.Soil.Index, out var known))
        {
            return known;
        }

        string place = $"middle of {layer.Soil.Label}";
        var point = site.Points.MaxBy(point => Math.Abs(new PointStresses(site, null, point.X, point.Y).At(layer.Middle.Si)))!;
        using var scope = sheet.Detail($"Range of stress in {layer.Soil.Label}, under point {point.Id}");
        var added =
            site.Causes.Count == 0
                ? Value.Constant(DeltaSigma, 0, "there is no load")
                : new PointStresses(site, sheet, point.X, point.Y).Work(layer.Middle, layer.Sigma0, place, 0).Total;
        var final = sheet.Apply(
            $"Final effective stress: {place}",
            PrimaryFormulas.FinalStress,
            Sigma0.Is(layer.Sigma0),
            DeltaSigma.Is(added)
        );
        return ranges[layer.Soil.Index] = new(place, layer.Thickness, layer.Sigma0, null, added, final);
    }
}
