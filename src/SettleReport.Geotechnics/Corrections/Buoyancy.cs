using MathNet.Numerics.RootFinding;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Corrections;

/// <summary>The part of a fill that ends below the water table weighs less by the water that it displaces, and so settles less.</summary>
internal static class Buoyancy
{
    private static readonly Symbol Sunk = new(
        "Sb",
        "S_b",
        Kind.SmallLength,
        "immediate and primary settlement under the centre of a fill, with buoyancy"
    );
    private static readonly Symbol Submerged = new("hw", "h_w", Kind.Length, "thickness of a fill below the water table");
    private static readonly Symbol Buoyant = new("q", "q_b", Kind.Stress, "pressure of a fill less its buoyancy");
    private static readonly Symbol Mismatch = new(
        "mismatch",
        @"\epsilon_S",
        Kind.SmallLength,
        "difference between the assumed and the calculated settlement"
    );
    private static readonly Reference Archimedes = new("Archimedes' principle");

    public static readonly Formula SubmergedThickness = new(
        "Thickness of the fill below the water table",
        Submerged,
        Functions.Min(Functions.Max(Sunk - GroundSymbols.WaterDepth, 0), LoadSymbols.FillHeight),
        Reference.Geometry
    );

    public static readonly Formula ReducedPressure = new("Pressure less buoyancy", Buoyant, Q - (GammaW * Submerged), Archimedes);

    /// <summary>The lowest lift is the one that sinks, so it takes the whole reduction.</summary>
    public static PreparedSite Apply(Sheet sheet, PreparedSite site)
    {
        var lifts = site
            .Loads.Where(load => load.Load is { Height: not null, Depth: null, End: null })
            .OrderBy(load => load.Load.Start?.Si ?? 0)
            .ToList();
        if (
            lifts.Count == 0
            || (site.Ground.FinalWaterTable ?? site.Ground.WaterTable) is not { } table
            || site.Analysis.Immediate == ImmediateMethod.Schmertmann
        )
        {
            throw new InputException(
                site.Analysis.Location,
                "the buoyancy correction needs a water table and a lasting fill at the surface, given by 'height' and 'unitWeight'; it does not go with schmertmann"
            );
        }

        var (fill, centre) = (lifts[0], LoadOutline.Centre(lifts[0].Load));
        var height = fill.Load.Height!;
        double Error(double sunk)
        {
            double under = SubmergedThickness.Evaluate(
                (Sunk, sunk),
                (GroundSymbols.WaterDepth, table.Si),
                (LoadSymbols.FillHeight, height.Si)
            );
            double pressure = ReducedPressure.Evaluate((Q, fill.Intensity.Si), (GammaW, site.WaterUnitWeight.Si), (Submerged, under));
            return new SettlementField(With(Value.Constant(Q, Math.Max(pressure, 0), "")), SettlementField.CountsAt(site, centre)).At(
                    centre.X,
                    centre.Y
                ) - sunk;
        }

        double dry = Math.Max(Error(0), 0),
            root = dry > 0 && Brent.TryFindRoot(Error, 0, dry * 1.001, 1e-9, 100, out double found) ? found : dry;
        Prose method =
            "The settlement under the centre of the fill that reproduces itself once the sunken fill is made lighter, by Brent's method. The working at the points checks it.";
        var sunk = sheet.Add(
            new MethodStep($"Settlement of {fill.Label} with buoyancy", new("root finding"), method, [fill.Intensity, table], (Sunk, root))
            {
                Residual = (Mismatch, Math.Abs(Error(root))),
            }
        );
        var submerged = sheet.Apply(SubmergedThickness, sunk.Outputs[0], GroundSymbols.WaterDepth.Is(table), height);
        var reduced = sheet.Apply(
            $"Pressure of {fill.Label} less buoyancy",
            ReducedPressure,
            fill.Intensity,
            site.WaterUnitWeight,
            submerged
        );
        if (reduced.Si <= 0)
        {
            throw new InputException(
                fill.Load.Location,
                $"{fill.Label} is lighter than the water that it displaces, and would float; check its unit weight"
            );
        }

        if (lifts.Count > 1 && root - table.Si > height.Si)
        {
            sheet.Warn(
                "buoyancy",
                $"all of {fill.Label} sinks below the water table, and the lifts above it are given no buoyancy, which overstates the settlement; merge the lowest lifts",
                fill.Load.Location
            );
        }

        sheet.Assume(
            $"The buoyancy of {fill.Label} is that at its centre at the end of primary consolidation, taken over its whole area and from the start. Sunken natural soil keeps its weight."
        );
        return With(reduced);

        PreparedSite With(Value pressure) =>
            site with
            {
                Loads = [.. site.Loads.Select(load => ReferenceEquals(load, fill) ? load with { Intensity = pressure } : load)],
            };
    }
}
