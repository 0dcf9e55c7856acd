using SettleReport.Geotechnics.Corrections;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Immediate;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Works all that does not depend on the point: soil parameters, initial stresses, pressures and corrections.</summary>
internal static class SitePreparation
{
    private const int MostLoadsInPlace = 3;

    public static PreparedSite Run(Sheet sheet, Site input, IReadOnlyDictionary<string, TestResult> tests, UnitFamily units, string prefix)
    {
        var ground = input.Ground!;
        var water = Water.UnitWeight(ground, units);
        IReadOnlyList<Soil> soils;
        using (sheet.Section("soils", "Soil parameters"))
        {
            soils = SoilProfile.Resolve(sheet, ground, tests, water);
            Plausibility.Check(sheet, ground, soils);
        }

        PreparedSite site;
        Section stresses;
        using (var scope = sheet.Section("ground", "Initial stresses"))
        {
            stresses = scope.Section;
            site = new(
                input,
                prefix,
                water,
                soils,
                new(sheet, ground, soils, water, isFinal: false),
                FinalStresses(sheet, ground, soils, water)
            );
        }

        Value? cutOff;
        using (sheet.Section("loads", "Loads"))
        {
            site = site with { Loads = Loads(sheet, site), Points = Points(sheet, input) };
            SiteScope.CheckSize(site);
            cutOff =
                input.Analysis.Corrections.InfluenceCutOff is { } share && site.Causes.Count > 0
                    ? DepthOfInfluence.Find(sheet, site, share)
                    : null;
        }

        using (sheet.Resume(stresses))
        {
            site = site with { Layers = LoadedLayers(sheet, site, cutOff) };
        }

        SiteScope.Check(sheet, site);
        ImmediateScope.Check(sheet, site);
        using (sheet.Section("corrections", "Corrections"))
        {
            return Correct(sheet, site);
        }
    }

    private static StressProfile? FinalStresses(Sheet sheet, GroundModel ground, IReadOnlyList<Soil> soils, Value water)
    {
        if (ground.FinalWaterTable is null && ground.Layers.All(layer => layer.FinalPiezometricLevel is null))
        {
            return null;
        }

        using var scope = sheet.Detail("Total stresses under the final water levels");
        return new(sheet, ground, soils, water, isFinal: true);
    }

    /// <summary>Of many loads, the first is worked in place and all are tabulated.</summary>
    private static List<AppliedLoad> Loads(Sheet sheet, PreparedSite site)
    {
        var given = site.Input.Loads;
        int inPlace = given.Count > MostLoadsInPlace ? 1 : given.Count;
        var loads = given.Take(inPlace).Select(Resolve).ToList();
        using (sheet.Detail("Pressures of the other loads"))
        {
            loads.AddRange(given.Skip(inPlace).Select(Resolve));
        }

        if (inPlace < given.Count && loads.Any(load => load.Intensity.Origin is StepOrigin))
        {
            var table = sheet.Add(new Table("Net loads", "Load", "Net size", "Worked in"));
            loads.ForEach(load =>
                table.Row(load.Load.Id, load.Intensity, load.Intensity.Origin is StepOrigin from ? (Prose)$"{from.Step}" : null)
            );
        }

        return loads;

        AppliedLoad Resolve(Load load) => AppliedLoad.Resolve(sheet, load, site.InitialStresses, site.Soils[^1].Bottom.Si);
    }

    private static IReadOnlyList<PlanPoint> Points(Sheet sheet, Site input) =>
        input.Points.Count > 0 ? input.Points
        : input.Loads.Count > 0 ? [LoadOutline.WorkCentre(sheet, input.Loads[0], "centre")]
        : [new("centre", Value.Constant(X, 0, "the origin of the plan"), Value.Constant(Y, 0, "the origin of the plan"))];

    private static List<LoadedLayer> LoadedLayers(Sheet sheet, PreparedSite site, Value? cutOff)
    {
        var level = site.FinalStresses is null
            ? site.Loads.Select(load => load.Level).MinBy(depth => depth.Si) ?? Depths.Surface
            : Depths.Surface;
        var table = new Table(
            "Initial stresses at the middle of each layer's loaded part",
            "Layer",
            "Top",
            "Bottom",
            $"{Depth}",
            $"{GroundSymbols.TotalStress}",
            $"{GroundSymbols.PorePressure}",
            $"{Sigma0}"
        );
        var layers = new List<LoadedLayer>();
        var others = new Section("detail", "Initial stresses in the layers that do not consolidate") { IsDetail = true };
        foreach (
            var soil in site.Soils.Where(soil =>
                soil.Bottom.Si > level.Si + Depths.Tolerance && !(soil.Top.Si > cutOff?.Si - Depths.Tolerance)
            )
        )
        {
            using var scope = sheet.Resume(soil.Compressibility is null && site.Causes.Count > 0 ? others : sheet.Current);
            var top = soil.Top.Si < level.Si - Depths.Tolerance ? level : soil.Top;
            var bottom = cutOff is not null && soil.Bottom.Si > cutOff.Si + Depths.Tolerance ? cutOff : soil.Bottom;
            var thickness =
                top == soil.Top && bottom == soil.Bottom
                    ? soil.Layer.Thickness
                    : Depths.Work(sheet, $"Loaded thickness of {soil.Label}", H, top, bottom);
            var middle = sheet.Work($"Mid-depth of {soil.Label}", Depth, Depths.Below(top, thickness / 2), Reference.Geometry);
            var (total, pore, effective) = site.InitialStresses.WorkInFull(sheet, middle, $"the middle of {soil.Label}");
            layers.Add(new(soil, top, bottom, thickness, middle, effective));
            table.Row(soil.Label, Prose.Amount(top.Si, Kind.Length), Prose.Amount(bottom.Si, Kind.Length), middle, total, pore, effective);
        }

        sheet.Add(table);
        sheet.Add(others);
        return layers;
    }

    private static PreparedSite Correct(Sheet sheet, PreparedSite site)
    {
        var corrections = site.Analysis.Corrections;
        if (corrections.Embedment)
        {
            site = site with { Loads = [.. site.Loads.Select(load => FoxEmbedment.Apply(sheet, site, load))] };
        }

        if (corrections.Rigidity is { } rigidity)
        {
            Rigidity.Check(sheet, site, rigidity);
        }

        site = site with
        {
            Layers =
            [
                .. site.Layers.Select(layer => layer.Soil.Compressibility is null ? layer : layer with { PrimaryFactors = Factors(layer) }),
            ],
        };
        return corrections.Buoyancy ? Buoyancy.Apply(sheet, site) : site;

        List<Value> Factors(LoadedLayer layer) =>
            [
                .. new[]
                {
                    corrections.Rigidity,
                    corrections.SkemptonBjerrum ? SkemptonBjerrum.Factor(sheet, site, layer) : null,
                }.OfType<Value>(),
            ];
    }
}
