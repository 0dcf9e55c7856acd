using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Refuses a site that is beyond the methods or too large, and states what the analysis takes for granted.</summary>
internal static class SiteScope
{
    /// <summary>Nodes times pieces of load times depths.</summary>
    public const long MostGridWork = 3_000_000_000;

    private const int UsualAutoSublayers = 6;

    /// <summary>A rough count, which refuses at once what is far too large. The sheet counts exactly as it goes.</summary>
    public static void CheckSize(PreparedSite site)
    {
        long pieces = Math.Max(
            1,
            site.Input.Loads.Sum(load =>
                load.Shape switch
                {
                    Polygon polygon => 2 * polygon.Vertices.Count,
                    WideFill => 1,
                    _ => 4,
                } + 3
            )
        );
        long depths =
            site.Analysis.StressDepths.Count
            + site.Soils.Sum(soil =>
                1
                + (soil.Modulus is null ? 0 : 2)
                + (
                    soil.Compressibility is null
                        ? 0
                        : (long)((soil.Layer.Sublayers ?? site.Analysis.Sublayers).Count?.Si ?? UsualAutoSublayers)
                )
            );
        if (site.Points.Count * (pieces + 6) * depths > 2 * Sheet.MostSteps)
        {
            throw new InputException(
                site.Input.Location,
                $"{site.Points.Count} points under {site.Input.Loads.Count} loads at about {depths} depths would take more than {Sheet.MostSteps} steps; use fewer points or sublayers, and a grid for the rest"
            );
        }

        long circles = 100 * site.Input.Loads.Count(load => load.Shape is Circle);
        if (site.Input.Grid is { } grid && (long)grid.Count * grid.Count * (pieces + circles) * depths > MostGridWork)
        {
            throw new InputException(
                grid.FromX.Location,
                $"a grid of {grid.Count} by {grid.Count} under these loads and sublayers would take many minutes; lower grid.count"
            );
        }
    }

    public static void Check(Sheet sheet, PreparedSite site)
    {
        Refuse(site);
        if (site.Causes.Count == 0)
        {
            sheet.Warn("no-load", "there is no load and no change of water level, so nothing settles; add 'loads'", site.Ground.Location);
        }

        sheet.Assume("This sheet gives settlement only. Bearing capacity and stability are not checked.");
        WaterScope.Check(sheet, site.Ground, site.Soils);
        DescribeLoads(sheet, site);
        DescribeLayers(sheet, site);
    }

    private static void Refuse(PreparedSite site)
    {
        var errors = new List<Diagnostic>();
        var bottom = site.Soils[^1].Bottom;
        foreach (var depth in site.Analysis.StressDepths.Where(depth => depth.Si > bottom.Si + Depths.Tolerance))
        {
            errors.Add(
                new(
                    "input",
                    $"the stress depth {depth} is below the bottom of the last layer, at {bottom}; add the layers down to it",
                    depth.Location
                )
            );
        }

        foreach (string id in (site.Analysis.AppendixPoints ?? []).Except(site.Points.Select(point => point.Id)))
        {
            errors.Add(
                new(
                    "input",
                    $"analysis.appendixPoints names '{id}', which is not a point{Spelling.Suggest(id, site.Points.Select(point => point.Id), "; add it to 'points'")}",
                    site.Analysis.Location
                )
            );
        }

        if (site.Points.Count > 1 || site.Input.Grid is not null || site.Input.Section is not null)
        {
            errors.AddRange(
                site.Ground.Layers.Where(layer => layer.FinalVoidRatio is not null)
                    .Select(layer => new Diagnostic(
                        "not-covered",
                        $"the 'finalVoidRatio' of {layer.Label} holds for one point only; keep one point and no grid, or give Cc or mv",
                        layer.FinalVoidRatio!.Location
                    ))
            );
        }

        foreach (
            var load in site.Loads.Where(load =>
                load.Load.Shape is PointLoad && site.Points.Any(point => point.X.Si == load.Load.X.Si && point.Y.Si == load.Load.Y.Si)
            )
        )
        {
            if (
                site.Layers.FirstOrDefault(layer => layer.Bottom.Si > load.Level.Si + Depths.Tolerance)?.Soil is
                { Compressibility: not null } clay
            )
            {
                errors.Add(
                    new(
                        "not-covered",
                        $"the stress in {clay.Label} right under the point load '{load.Load.Id}' is endless; give the load an area, or move the point",
                        load.Load.Location
                    )
                );
            }
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }

        if (site.Analysis.Stress == StressMethod.TwoToOne)
        {
            Array.ForEach([.. site.Loads], load => Footprints.TwoToOne(Reckoner.Silent, load.Load, default, default));
        }
    }

    private static void DescribeLoads(Sheet sheet, PreparedSite site)
    {
        if (site.Loads.Any(load => load.Load.Shape is WideFill))
        {
            sheet.Assume("A wide fill adds its full pressure at every depth.");
        }

        if (site.Loads.Any(load => load.Load.Shape is not WideFill))
        {
            sheet.Assume(
                site.Analysis.Stress switch
                {
                    StressMethod.Boussinesq =>
                        "Loads are flexible, and spread as on the surface of a uniform elastic half-space (Boussinesq) at their founding level.",
                    StressMethod.Westergaard =>
                        "Loads are flexible, and spread from their founding level as in an elastic solid with no lateral strain (Westergaard, ν = 0).",
                    _ =>
                        "Loads spread from their founding level at two down to one across. The added stress is uniform within that spread, and nothing outside it.",
                }
            );
        }
    }

    private static void DescribeLayers(Sheet sheet, PreparedSite site)
    {
        foreach (
            var alike in site
                .Layers.Select(layer => layer.Soil)
                .Where(soil => soil.Compressibility is not null)
                .GroupBy(soil => soil.Compressibility!.Description.ToString())
        )
        {
            sheet.Assume(
                $"Primary consolidation of {string.Join(", ", alike.Select(soil => soil.Label))} is one-dimensional, by {alike.Key}."
            );
        }

        var rigid = site
            .Layers.Select(layer => layer.Soil)
            .Where(soil => soil is { Compressibility: null, Modulus: null, Layer: { ConeResistance: null, BearingCapacityIndex: null } })
            .ToList();
        if (rigid.Count == site.Layers.Count && site.Causes.Count > 0)
        {
            sheet.Warn(
                "nothing-compressible",
                "no loaded layer has a modulus or a compressibility, so every settlement is zero; give E, Cc or mv",
                site.Ground.Location
            );
        }

        sheet.Assume(
            rigid.Count == 0
                ? "The ground below the last layer does not settle."
                : $"Taken as incompressible, having no stiffness in the input: {string.Join(", ", rigid.Select(soil => soil.Label))}, and the ground below the last layer."
        );
    }
}
