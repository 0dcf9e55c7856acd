using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.TimeRate.Layers;

/// <summary>Settles which faces of each clay drain, from what the input states or else from its neighbours.</summary>
internal sealed class Boundaries(Sheet sheet, PreparedSite site, IReadOnlyList<Clay> clays)
{
    public static bool HasCv(Soil soil) => soil.Layer.Cv is not null || soil.Test?.Stages.Any(stage => stage.Cv is not null) == true;

    public static bool IsSlow(PreparedSite site, Soil soil) =>
        HasCv(soil) || (soil.Layer.Ch is not null && site.Input.Time.Drains is not null);

    public static bool IsFreeDraining(PreparedSite site, Soil soil) => soil.Layer.FreeDraining ?? !IsSlow(site, soil);

    public List<Clay> Run()
    {
        var table = new Table("Drainage of each layer", "Layer", "Top face", "At depth", "Bottom face", "At depth");
        var settled = new List<Clay>();
        foreach (var clay in clays)
        {
            var (top, bottom) = (Decide(clay, isTop: true), Decide(clay, isTop: false));
            var (from, to) = (Prose.Amount(clay.Layer.Top.Si, Kind.Length), Prose.Amount(clay.Soil.Bottom.Si, Kind.Length));
            table.Row(clay.Label, top.Words, from, bottom.Words, to);
            sheet.Assume(
                $"The top of {clay.Label} {top.Words}; its bottom {bottom.Words}. These faces are {from} and {to} deep, at every point."
            );
            WarnOfLevels(clay, from);
            settled.Add(clay with { Top = top.Face, Bottom = bottom.Face, Thickness = FlowThickness(clay) });
        }

        sheet.Add(table);
        return settled;
    }

    private static bool SaysDrained(Soil soil, bool isTop) =>
        soil.Layer.Drainage == Drainage.Double || soil.Layer.Drainage == (isTop ? Drainage.Top : Drainage.Bottom);

    private static bool CanShareWater(Clay clay) =>
        clay.FlowsVertically && clay.Soil.Compressibility is not null && clay.Soil.Layer.FreeDraining != true;

    private (Face Face, string Words) Decide(Clay clay, bool isTop)
    {
        var (soil, stated) = (clay.Soil, clay.Soil.Layer.Drainage is not null);
        var next = site.Soils.ElementAtOrDefault(soil.Index + (isTop ? -1 : 1));
        var touching = clays.FirstOrDefault(other => other.Soil.Index == next?.Index);
        if (clay.Cv is null)
        {
            return (Face.Sealed, "is not counted, for want of cv");
        }

        if (SaysDrained(soil, isTop))
        {
            if (!isTop && (next is null ? site.Ground.IsBaseSealed : next.Layer.FreeDraining == false))
            {
                sheet.Warn(
                    "drainage-contradicts",
                    $"the bottom of {clay.Label} is taken to drain, as its 'drainage' says, though the input also says that {next?.Label ?? "the base"} does not; correct one of them",
                    soil.Layer.Location
                );
            }

            return (Face.Drained, "drains, as the input states");
        }

        // Two layers that each state their drainage are the textbook's separate layers, unless the numerical solution is asked for.
        bool areSeparate = stated && next?.Layer.Drainage is not null && !site.Input.Time.IsNumerical;
        if (touching is not null && CanShareWater(clay) && CanShareWater(touching) && !SaysDrained(touching.Soil, !isTop) && !areSeparate)
        {
            return (Face.Joined, $"shares its pore water with {touching.Label}");
        }

        bool isFounded = isTop && ReferenceEquals(clay.Layer, site.Layers[0]) && clay.Layer.Top.Si > 0;
        bool isCut = isFounded && clay.Layer.Top.Si > soil.Top.Si + Depths.Tolerance;
        return stated ? (Face.Sealed, "does not drain, as the input states")
            : isFounded && (next is null || IsSlow(site, next) || (isCut && IsFreeDraining(site, next)))
                ? (Face.Drained, "drains at the founding level")
            : next is not null ? Against(clay, next, isTop)
            : isTop ? (Face.Drained, "drains at the ground surface")
            : site.Ground.IsBaseSealed ? (Face.Sealed, "lies on the sealed base")
            : (Face.Drained, "drains into the base");
    }

    private (Face, string) Against(Clay clay, Soil next, bool isTop)
    {
        if (IsSlow(site, next) && SaysDrained(next, !isTop))
        {
            return (Face.Drained, $"drains, as the input states for {next.Label}");
        }

        bool drains = IsFreeDraining(site, next),
            isDefault = next.Layer.FreeDraining is null && clay.Soil.Compressibility is not null;

        // A layer that is loaded gets a warning of its own, on its settlement in time.
        if (drains && isDefault && next.Compressibility is not null && !site.Layers.Any(layer => layer.Soil.Index == next.Index))
        {
            sheet.Warn(
                "drainage-assumed",
                $"{next.Label} consolidates but has no cv, so it is taken to drain {clay.Label} freely; give it 'cv', or say \"freeDraining\": true or false",
                next.Layer.Location
            );
        }
        else if (!drains && isDefault && next.Compressibility is null)
        {
            sheet.Warn(
                "drainage-assumed",
                $"{next.Label} has cv but no compressibility, so no water is taken to pass from {clay.Label} into it; give it 'mv' or 'Cc', or say \"freeDraining\": true or false",
                next.Layer.Location
            );
        }

        return drains ? (Face.Drained, $"drains into {next.Label}") : (Face.Sealed, $"does not drain into {next.Label}");
    }

    /// <summary>One top face serves all points, so the shallowest load sets the drainage path under a deeper one too.</summary>
    private void WarnOfLevels(Clay clay, Value top)
    {
        var deepest = site
            .Loads.Where(load => load.Level.Si > top.Si + Depths.Tolerance && load.Level.Si < clay.Soil.Bottom.Si - Depths.Tolerance)
            .MaxBy(load => (load.Level.Si, load.Intensity.Si));
        if (deepest is not null && clay.FlowsVertically && clay.Soil.Compressibility is not null)
        {
            string cause = site.FinalStresses is null
                ? $"the load '{site.Loads.MinBy(load => load.Level.Si)!.Load.Id}'"
                : "the change of water level";
            sheet.Warn(
                "founding-levels",
                $"the load '{deepest.Load.Id}' is founded at {deepest.Level}, within {clay.Label}, but {cause} acts higher up, so the top face of that layer is taken at {top} under every point; if water can leave at {deepest.Level}, settlement there is quicker than shown, so check it without {cause}",
                deepest.Load.Location
            );
        }
    }

    private Value FlowThickness(Clay clay)
    {
        var (layer, soil) = (clay.Layer, clay.Soil);
        if (layer.Top.Si > soil.Top.Si + Depths.Tolerance)
        {
            sheet.Assume(
                $"The drainage path of {clay.Label} is measured from the founding level. If water cannot leave there, state the layer's drainage."
            );
        }

        return layer.Bottom.Si > soil.Bottom.Si - Depths.Tolerance
            ? layer.Thickness
            : Depths.Work(
                sheet,
                $"Thickness of {clay.Label} through which water flows, with that below the depth of influence",
                Symbols.H,
                layer.Top,
                soil.Bottom
            );
    }
}
