using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate;
using SettleReport.Geotechnics.TimeRate.Layers;
using static SettleReport.Geotechnics.Drains.DrainFormulas;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Drains;

/// <summary>Works the drain factor of each clay that the drains reach.</summary>
internal sealed class DrainWorking(Sheet sheet, PreparedSite site, DrainLayout layout, LayerParameters parameters)
{
    private Value Tip => layout.Depth ?? site.Soils[^1].Bottom;

    public List<Clay> Run(List<Clay> clays)
    {
        bool IsReached(Clay clay) => clay.Soil.Compressibility is not null && clay.Layer.Top.Si < Tip.Si - Depths.Tolerance;
        if (!clays.Exists(IsReached))
        {
            sheet.Warn(
                "drains-idle",
                "the drains reach no loaded layer that consolidates and has cv or ch, so they make no difference; check their 'depth', and the layers",
                layout.Location
            );
            return clays;
        }

        using var scope = sheet.Section("drains", "Vertical drains");
        var (cell, factor) = Cell();
        var first = clays.Find(IsReached);
        return clays.ConvertAll(clay =>
        {
            if (!IsReached(clay))
            {
                return clay;
            }

            using var place = sheet.BodyIf(ReferenceEquals(clay, first), $"Well resistance of the drains in {clay.Label}");
            var ch = clay.Soil.Layer.Ch ?? clay.Cv!.As(Ch);
            if (clay.Soil.Layer.Ch is null)
            {
                sheet.Assume(
                    $"{Ch} of {clay.Label} is not given, and is taken as its {Cv}, {ch}; in layered clay it is usually greater.",
                    AssumptionKind.Default
                );
            }

            var resistance = layout.DischargeCapacity is null
                ? factor
                : sheet.Apply($"Drain factor: {clay.Label}", TotalFactor, factor, Well(clay, ch));
            if (resistance.Si > 2 * factor.Si)
            {
                sheet.Warn(
                    "well-resistance",
                    $"in {clay.Label} the drains' own resistance outweighs the soil's, so its mean along them gives only a rough rate, and the deeper clay is slower; check 'dischargeCapacity'",
                    layout.DischargeCapacity!.Location
                );
            }

            return clay with
            {
                Drains = new(ch, cell, resistance, Tip.Si < clay.Soil.Bottom.Si - Depths.Tolerance ? Tip.As(TipDepth) : null),
            };
        });
    }

    private (Value Cell, Value Factor) Cell()
    {
        var spacing = layout.Spacing!;
        if (spacing.Si < layout.ClosestSpacing * (1 - 1e-9))
        {
            throw new InputException(
                spacing.Location,
                $"at a spacing of {spacing} the drains or their smeared zones all but touch, and Hansbo's solution needs {Prose.Amount(layout.ClosestSpacing, Kind.Length)} or more; check the spacing, the drain's size and their units"
            );
        }

        Plausibility.Within(sheet, "the drains", spacing, "0.4 m", "10.1 m");
        var diameter = layout.Diameter ?? sheet.Apply(BandDiameter, layout.Width!, layout.Thickness!);
        Plausibility.Within(sheet, "the drains", diameter, "20 mm", "1500 mm");
        var cell = sheet.Report($"{site.Prefix}drains.de", sheet.Apply(layout.CellFormula, Spacing.Is(spacing)));
        var ratio = sheet.Apply(SpacingRatio, cell, diameter);
        var symbol = layout.DischargeCapacity is null ? F : Fn;
        bool isClose = ratio.Si < ShortFormRatio;
        var factor = layout.PermeabilityRatio is { } kappa
            ? sheet.Apply((isClose ? FullSmearFactor : SmearFactor).For(symbol), ratio, layout.SmearRatio!, kappa)
            : sheet.Apply((isClose ? FullIdealFactor : IdealFactor).For(symbol), ratio);
        if (layout is { SmearRatio: { } smear, PermeabilityRatio: null })
        {
            sheet.Warn(
                "smear-idle",
                "the drains have 'smearRatio' but no 'permeabilityRatio', which is taken as 1, so smear does not slow them; add it",
                smear.Location
            );
        }

        string omitted = (layout.PermeabilityRatio, layout.DischargeCapacity) switch
        {
            (null, null) => " Smear and well resistance are left out, so the times are the shortest that can be hoped for.",
            (null, _) => " Smear is left out.",
            (_, null) => " Well resistance is left out.",
            _ => "",
        };
        sheet.Assume(
            $"The drains lie under every point, work from time zero and discharge freely at the top. The soil around each strains equally.{omitted}"
        );
        return (cell, factor);
    }

    private Value Well(Clay clay, Value ch)
    {
        Plausibility.Within(sheet, "the drains", layout.DischargeCapacity!, "1 m3/yr", "20000 m3/yr");
        var permeability = clay.Soil.Layer.HorizontalPermeability
            ?? sheet.Apply(
                $"Horizontal permeability of {clay.Label}",
                DrainFormulas.Permeability,
                ch,
                parameters.MvOf(clay.Layer)
                    ?? throw new InputException(
                        clay.Soil.Layer.Location,
                        $"the well resistance of the drains needs the permeability of {clay.Label}; add 'kh'"
                    ),
                GammaW.Is(site.WaterUnitWeight)
            );

        // Water runs along a drain to the nearest free-draining layer, or to the surface.
        var outlet = site.Soils.Take(clay.Soil.Index).LastOrDefault(soil => Boundaries.IsFreeDraining(site, soil))?.Bottom
            ?? Depths.Surface;
        outlet = outlet.Si < site.Layers[0].Top.Si ? site.Layers[0].Top : outlet;
        var below = site.Soils.Skip(clay.Soil.Index + 1).FirstOrDefault(soil => Boundaries.IsFreeDraining(site, soil));
        var floor = below?.Top ?? site.Soils[^1].Bottom;
        var lowest = site.Soils[(below?.Index ?? site.Soils.Count) - 1];
        bool isOpen =
            Tip.Si > floor.Si - Depths.Tolerance
            && (
                lowest.Layer.Drainage is { } stated
                    ? stated is Drainage.Double or Drainage.Bottom
                    : below is not null || (!site.Ground.IsBaseSealed && Boundaries.IsSlow(site, lowest))
            );
        var end = Tip.Si < floor.Si ? Tip : floor;

        // A drain does not go on into rock.
        end = layout.Depth is null && !isOpen ? site.Soils.Take(lowest.Index + 1).Last(soil => Boundaries.IsSlow(site, soil)).Bottom : end;
        Expr length = Depths.Between(outlet.As(GroundSymbols.Top), end.As(TipDepth));
        var run = sheet.Work(
            $"Longest way along a drain that discharges at {(isOpen ? "both ends" : "its top only")}: {clay.Label}",
            DrainFormulas.Run,
            isOpen ? length / 2 : length,
            Reference.Geometry
        );
        Operand[] operands = [run, GroundSymbols.HorizontalPermeability.Is(permeability), layout.DischargeCapacity!];
        if (Depths.Same(outlet.Si, clay.Layer.Top.Si) && end.Si < clay.Soil.Bottom.Si + Depths.Tolerance)
        {
            return sheet.Apply($"{WellResistance.Title}: {clay.Label}", WellResistance, operands);
        }

        var near = Depths.Work(sheet, $"From the outlet to the top of {clay.Label}", Near, outlet, clay.Layer.Top);
        var far = Depths.Work(
            sheet,
            $"From the outlet to the lowest drained point of {clay.Label}",
            Far,
            outlet,
            end.Si < clay.Soil.Bottom.Si ? end : clay.Soil.Bottom
        );
        return sheet.Apply($"{WellResistanceOfStretch.Title}: {clay.Label}", WellResistanceOfStretch, [.. operands, near, far]);
    }
}
