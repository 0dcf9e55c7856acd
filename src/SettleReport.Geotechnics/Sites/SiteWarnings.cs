using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Warns where a site is valid, but its answer may well not be the one that was meant.</summary>
internal static class SiteWarnings
{
    /// <summary>The usual rule stops at a tenth of the effective overburden.</summary>
    private const double NegligibleStress = 0.1;

    /// <summary>The share of a fill's pressure beyond which its buoyancy is worth a word.</summary>
    private const double NegligibleBuoyancy = 0.05;

    public static void Check(Sheet sheet, PreparedSite site, IReadOnlyList<PointResult> points)
    {
        CheckDepth(sheet, site, points);
        CheckBuoyancy(sheet, site, points.Max(point => point.Total.Si));
        CheckExcavations(sheet, site);
    }

    private static void CheckDepth(Sheet sheet, PreparedSite site, IReadOnlyList<PointResult> points)
    {
        var last = site.Soils[^1];
        bool isRock = last is { Compressibility: null, Modulus: null, Layer.FreeDraining: false };
        bool isEndless = site.Analysis.Immediate == ImmediateMethod.HalfSpace && site.Soils.All(soil => soil.Compressibility is null);
        double added = points.Max(point => Math.Abs(point.Response.View.Stresses.At(last.Bottom.Si)));
        double overburden = site.InitialStresses.EffectiveAt(last.Bottom.Si);
        if (!isRock && !isEndless && overburden > 0 && added > NegligibleStress * overburden)
        {
            Value depth = Prose.Amount(last.Bottom.Si, Kind.Length),
                share = Prose.Amount(Math.Round(added / overburden, 2), Kind.Percent);
            sheet.Warn(
                "profile-too-shallow",
                $"the profile ends at {depth}, where the added stress is still {share} of the effective overburden, "
                    + $"and nothing below is counted; add the deeper layers, or rock as a last layer with \"freeDraining\": false",
                last.Layer.Location
            );
        }
    }

    private static void CheckBuoyancy(Sheet sheet, PreparedSite site, double settlement)
    {
        var fills = site.Loads.Where(load => load.Load is { Height: not null, Depth: null, SubtractOverburden: false }).ToList();
        if (
            fills.Count == 0
            || site.Analysis.Corrections.Buoyancy
            || (site.Ground.FinalWaterTable ?? site.Ground.WaterTable) is not { } table
        )
        {
            return;
        }

        double submerged = Math.Min(settlement - table.Si, fills.Sum(fill => fill.Load.Height!.Si));
        if (submerged * site.WaterUnitWeight.Si > NegligibleBuoyancy * fills.Sum(fill => fill.Intensity.Si))
        {
            sheet.Warn(
                "submerged-fill",
                $"about {Prose.Amount(Math.Round(submerged, 1), Kind.Length)} of the fill ends below the water table but is given its full weight, "
                    + $"which overstates the settlement; turn on analysis.corrections.buoyancy",
                fills[0].Load.Location
            );
        }
    }

    private static void CheckExcavations(Sheet sheet, PreparedSite site)
    {
        var netted = site.Loads.Where(load => load.Load is { SubtractOverburden: true, Depth: not null }).ToList();
        foreach (var (index, load) in netted.Index())
        {
            if (load.Intensity.Si < 0 && load.Load.Pressure?.Si is not <= 0)
            {
                sheet.Warn(
                    "negative-net-pressure",
                    $"{load.Label} weighs less than the soil that it replaces, so the ground under it heaves; check its size if that is not meant",
                    load.Load.Location
                );
            }

            if (netted.Take(index).FirstOrDefault(other => Overlap(load, other)) is { } earlier)
            {
                sheet.Warn(
                    "overburden-twice",
                    $"{earlier.Label} and {load.Label} overlap and both subtract the overburden, so the same soil is removed twice; "
                        + $"keep 'subtractOverburden' on one",
                    load.Load.Location
                );
            }
        }

        foreach (var dig in site.Loads.Where(load => load.Intensity.Si < 0))
        {
            if (
                site.Loads.FirstOrDefault(load =>
                    load.Intensity.Si > 0 && load.Load.Start?.Si > (dig.Load.Start?.Si ?? 0) && Overlap(load, dig)
                ) is
                { } later
            )
            {
                sheet.Warn(
                    "built-after-heave",
                    $"settlement and its limits count from the original ground, so the heave under {dig.Label} is netted off; "
                        + $"{later.Label} is built after that heave and settles by as much more, which analysis.times at its start will show",
                    later.Load.Location
                );
            }
        }
    }

    private static bool Overlap(AppliedLoad one, AppliedLoad other) =>
        LoadOutline.Covers(one.Load, LoadOutline.Centre(other.Load)) || LoadOutline.Covers(other.Load, LoadOutline.Centre(one.Load));
}
