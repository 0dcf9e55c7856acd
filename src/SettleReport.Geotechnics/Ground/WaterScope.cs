using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Ground;

/// <summary>Pore pressure is hydrostatic in each layer. This states that, and catches the sites where seepage through a clay would matter.</summary>
internal static class WaterScope
{
    public static void Check(Sheet sheet, GroundModel ground, IReadOnlyList<Soil> soils)
    {
        Prose level = ground.WaterTable is { } table
            ? (Prose)
                $"the water table is {Prose.Amount(Math.Abs(table.Si), Kind.Length)} {(table.Si < 0 ? "above" : "below")} the surface, and pore pressure is hydrostatic"
            : "there is no water table";
        sheet.Assume($"The layers are level and endless on plan; {level}.");
        foreach (var layer in ground.Layers.Where(layer => layer.PiezometricLevel is not null))
        {
            sheet.Assume($"The pore pressure in {layer.Label} is hydrostatic from its own level, and jumps at its boundaries.");
        }

        if (ground.FinalWaterTable is not null || ground.Layers.Any(layer => layer.FinalPiezometricLevel is not null))
        {
            sheet.Assume(
                "The water levels change at time zero, for good and over the whole site. Soil that comes above the water takes its unit weight there."
            );
        }

        if (ground is { WaterTable.Si: <= 0, FinalWaterTable.Si: < 0 })
        {
            sheet.Warn(
                "water-above-ground",
                "the water stays above the ground, so its change adds no effective stress; levels are depths below the surface, not elevations",
                ground.FinalWaterTable.Location
            );
        }

        foreach (var clay in soils.Where(soil => soil.Compressibility is not null && soil.Layer.PiezometricLevel is null))
        {
            foreach (var neighbour in soils.Where(soil => Math.Abs(soil.Index - clay.Index) == 1).Select(soil => soil.Layer))
            {
                CheckSeepage(sheet, ground, clay, neighbour);
            }
        }
    }

    private static void CheckSeepage(Sheet sheet, GroundModel ground, Soil clay, Layer neighbour)
    {
        const string Remedy = "as the mean of the levels at its two faces, or split it into layers whose levels step between them";
        if (neighbour.FinalPiezometricLevel is { } pumped)
        {
            throw new InputException(
                pumped.Location,
                $"the level in {neighbour.Label} changes, which also changes the pore pressure in {clay.Label}; "
                    + $"give that layer 'piezometricLevel' and 'finalPiezometricLevel' {Remedy}"
            );
        }

        if (neighbour.PiezometricLevel is { } own && (own.Si != ground.WaterTable?.Si || ground.FinalWaterTable is not null))
        {
            sheet.Warn(
                "seepage",
                $"{neighbour.Label} has its own water level, but {clay.Label} next to it follows the water table, with no seepage between them; "
                    + $"to allow for that, give it a 'piezometricLevel' {Remedy}",
                own.Location
            );
        }
    }
}
