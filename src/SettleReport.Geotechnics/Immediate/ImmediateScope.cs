using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>Refuses what the chosen method of immediate settlement does not cover, and states what it assumes.</summary>
internal static class ImmediateScope
{
    /// <summary>Beyond this width over depth, the layered method is well on its way to 1 − ν of the one-dimensional answer.</summary>
    private const double WideRaft = 5;

    public static void Check(Sheet sheet, PreparedSite site)
    {
        var method = site.Analysis.Immediate;
        var taking = site.Layers.Where(layer => Takes(method, layer.Soil.Layer)).ToList();
        if (method == ImmediateMethod.None || site.Causes.Count == 0)
        {
            sheet.Assume("Immediate settlement is left out.");
            return;
        }

        foreach (var layer in site.Layers.Except(taking).Select(layer => layer.Soil.Layer))
        {
            CheckUnused(sheet, method, layer);
        }

        if (taking.Count == 0)
        {
            sheet.Assume("No layer has a stiffness that the chosen method uses, so there is no immediate settlement.");
            return;
        }

        foreach (var soil in taking.Select(layer => layer.Soil).Where(soil => soil.Compressibility is not null && soil.Layer.Eu is null))
        {
            sheet.Warn(
                "drained-modulus",
                $"{soil.Label} has a drained stiffness as well as consolidation, so part of its settlement is counted twice; give the undrained 'Eu' instead",
                (soil.Layer.E ?? soil.Layer.Thickness).Location
            );
        }

        Refuse(site, method);
        Describe(sheet, site, method, taking);
    }

    /// <summary>A clay's undrained modulus may stand beside a method for sand. Any other stiffness that goes unused is a layer forgotten.</summary>
    private static void CheckUnused(Sheet sheet, ImmediateMethod method, Layer layer)
    {
        if ((layer.E ?? layer.ConeResistance ?? layer.BearingCapacityIndex) is { } idle)
        {
            string key = method switch
            {
                ImmediateMethod.Schmertmann => "'E' or 'coneResistance'",
                ImmediateMethod.Hough => "'bearingCapacityIndex'",
                _ => "'E'",
            };
            throw new InputException(
                idle.Location,
                $"the {Name(method)} method does not use the {idle.Symbol} of {layer.Label}; give it {key}, or change analysis.immediate"
            );
        }

        if (layer.Eu is not null)
        {
            sheet.Warn(
                "unused-input",
                $"the {Name(method)} method is for sand, so {layer.Label} is given no immediate settlement; use layered for that",
                layer.Eu.Location
            );
        }
    }

    private static bool Takes(ImmediateMethod method, Layer layer) =>
        method switch
        {
            ImmediateMethod.Schmertmann => (layer.E ?? layer.ConeResistance) is not null,
            ImmediateMethod.Hough => layer.BearingCapacityIndex is not null,
            _ => (layer.E ?? layer.Eu) is not null,
        };

    private static string Name(ImmediateMethod method) => char.ToLowerInvariant(method.ToString()[0]) + method.ToString()[1..];

    private static void Refuse(PreparedSite site, ImmediateMethod method)
    {
        var errors = new List<Diagnostic>();
        foreach (var (load, size) in site.Loads.Select(applied => (applied.Load, applied.Intensity.Si)))
        {
            string? what = (method, load.Shape) switch
            {
                (ImmediateMethod.HalfSpace or ImmediateMethod.HalfSpacePerLayer, WideFill or Strip or Embankment) =>
                    $"the {load.Shape.Name} '{load.Id}': an endless load settles a half-space without end",
                (ImmediateMethod.HalfSpacePerLayer, Polygon or PointLoad) => $"the {load.Shape.Name} '{load.Id}', which has no one width",
                (ImmediateMethod.Schmertmann, not (Rectangle or Circle or Strip)) => $"the {load.Shape.Name} '{load.Id}'",
                (ImmediateMethod.Schmertmann, _) when size <= 0 => $"'{load.Id}', whose net pressure is not above zero",
                (ImmediateMethod.Schmertmann or ImmediateMethod.Hough, _) when load.End is not null =>
                    $"'{load.Id}', which is taken off again",
                _ => null,
            };
            Add(what, load.Location);
        }

        if (method == ImmediateMethod.Schmertmann)
        {
            Add(
                site.Input.Grid is null && site.Input.Section is null ? null : "a grid or a section, since it has no spread on plan",
                site.Analysis.Location
            );
            foreach (
                var point in site.Points.Where(point =>
                    !site.Loads.Any(load => SchmertmannMethod.IsCentred(load.Load, new PointStresses(site, null, point.X, point.Y)))
                )
            )
            {
                Add($"the point '{point.Id}', which is not under the centre of a footing", point.X.Location ?? site.Analysis.Location);
            }

            foreach (
                var stacked in site
                    .Loads.GroupBy(load => (load.Load.X.Si, load.Load.Shape is Strip ? 0 : load.Load.Y.Si))
                    .Where(group => group.Count() > 1)
            )
            {
                Add(
                    $"two loads with one centre, such as '{stacked.Last().Load.Id}', since its settlements do not add",
                    stacked.Last().Load.Location
                );
            }
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }

        void Add(string? what, SourceLocation? location) =>
            errors.AddRange(
                what is null
                    ? []
                    : [new("not-covered", $"the {Name(method)} method does not cover {what}; set analysis.immediate to layered", location)]
            );
    }

    private static void Describe(Sheet sheet, PreparedSite site, ImmediateMethod method, List<LoadedLayer> taking)
    {
        var at = site.Analysis.Location;
        switch (method)
        {
            case ImmediateMethod.Layered:
                sheet.Assume(
                    "Immediate settlement is the elastic vertical strain under Boussinesq's stresses, integrated over each layer with its own modulus and Poisson's ratio (Steinbrenner)."
                );
                WarnOfWideRafts(sheet, site, taking);
                break;
            case ImmediateMethod.HalfSpace:
                sheet.Assume(
                    "Immediate settlement is that of a uniform elastic half-space with the stiffness of the founding layer, to which it is all credited."
                );
                foreach (
                    var load in site.Loads.Where(load =>
                        site.Layers.FirstOrDefault(layer => layer.Bottom.Si > load.Level.Si + Depths.Tolerance)?.Soil.Modulus is null
                    )
                )
                {
                    sheet.Warn(
                        "no-founding-modulus",
                        $"the layer that {load.Label} is founded on has no modulus, so the halfSpace method gives it no immediate settlement; add E or Eu, or use layered",
                        load.Load.Location
                    );
                }

                break;
            case ImmediateMethod.HalfSpacePerLayer:
                sheet.Assume(
                    "Immediate settlement is the half-space formula for each layer in turn, with the stress at its top, under the load's centre, as the pressure."
                );
                sheet.Warn(
                    "half-space-per-layer",
                    "the halfSpacePerLayer method is a classroom one: it treats every layer as endlessly deep, and so overestimates; use layered for design",
                    at
                );
                break;
            case ImmediateMethod.Schmertmann:
                sheet.Assume(
                    "Immediate settlement is by the 1978 variant of Schmertmann's strain influence method, with a rectangle's diagram interpolated between the square's and the strip's."
                );
                if (site.Loads.Count > 1)
                {
                    sheet.Warn(
                        "no-interaction",
                        "the schmertmann method takes each footing on its own, so a neighbour adds no immediate settlement; use layered where footings are close",
                        at
                    );
                }

                break;
            default:
                sheet.Assume("Immediate settlement of sand is by Hough's method, which usually overestimates it, often about twofold.");
                break;
        }
    }

    private static void WarnOfWideRafts(Sheet sheet, PreparedSite site, List<LoadedLayer> taking)
    {
        var found = (
            from load in site.Loads
            from layer in taking
            let depth = layer.Bottom.Si - load.Level.Si
            where load.Load.Shape is not WideFill && depth > Depths.Tolerance && LoadOutline.LeastWidth(load.Load) > WideRaft * depth
            where layer.Soil.Poisson.Si is > 0 and < 0.5
            select new { load, layer.Soil }
        ).ToList();
        if (found.Count > 0)
        {
            string loads = string.Join(", ", found.Select(pair => pair.load.Label).Distinct().Take(5));
            string layers = string.Join(", ", found.Select(pair => pair.Soil.Label).Distinct().Take(5));
            sheet.Warn(
                "wide-raft",
                $"the immediate settlement of {layers} may be understated: under a load much wider than the layer is deep ({loads}), "
                    + $"the layered method tends to 1 − ν times the settlement under a wide fill; check it against one if it matters",
                found[0].load.Load.Location
            );
        }
    }
}
