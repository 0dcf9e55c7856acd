using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Layers;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.SecondaryCompression;

/// <summary>Finds the secondary compression index of each layer: its own, a share of Cc, or its test's.</summary>
internal static class CreepIndices
{
    /// <summary>By the index of the soil; empty where there is no design life.</summary>
    public static Dictionary<int, Value> Find(Sheet sheet, PreparedSite site, LayerParameters parameters)
    {
        var indices = new Dictionary<int, Value>();
        foreach (var layer in site.Layers.Where(layer => layer.Soil.Compressibility is not null))
        {
            var soil = layer.Soil;
            var given = soil.Layer.Calpha ?? soil.Layer.CalphaOverCc;
            if (given?.Si == 0 || (given is null && soil.Test?.Stages.Any(stage => stage.Calpha is not null) != true))
            {
                WarnOfIdleEnd(sheet, soil);
            }
            else if (site.Analysis.DesignLife is null)
            {
                sheet.Warn(
                    "no-design-life",
                    $"the secondary compression of {soil.Label} is left out, since there is no time for it to run to; add 'designLife' to 'analysis'",
                    given?.Location ?? soil.Layer.Location
                );
            }
            else if (soil.E0 is null)
            {
                throw new InputException(
                    given?.Location ?? soil.Layer.Location,
                    $"the secondary compression of {soil.Label} needs 'e0'; add it, or give 'waterContent' and 'Gs'"
                );
            }
            else if (
                (soil.Layer.Calpha ?? (given is null ? parameters.CalphaFromTest(layer) : FromShare(sheet, soil, given))) is
                { Si: > 0 } index
            )
            {
                indices[soil.Index] = index.As(Calpha);
            }
        }

        return indices;
    }

    private static void WarnOfIdleEnd(Sheet sheet, Soil soil)
    {
        if (soil.Layer is { EndOfPrimary: { } end, Calpha: null, CalphaOverCc: null })
        {
            sheet.Warn(
                "idle-key",
                $"{soil.Label} has 'endOfPrimary' but no secondary compression; add 'Calpha' or 'CalphaOverCc'",
                end.Location
            );
        }
    }

    private static Value FromShare(Sheet sheet, Soil soil, Value share)
    {
        var cc = soil.Cc
            ?? (
                soil.Layer.CompressionRatio is { } ratio
                    ? sheet.Apply($"Compression index of {soil.Label}", SecondaryFormulas.CcFromRatio, ratio, E0.Is(soil.E0!))
                    : throw new InputException(share.Location, $"{soil.Label} has 'CalphaOverCc' but no Cc; give 'Calpha' itself")
            );
        return sheet.Apply($"Secondary compression index of {soil.Label}", SecondaryFormulas.CalphaFromCc, share, Cc.Is(cc));
    }
}
