using static SettleReport.Geotechnics.Drains.DrainFormulas;

namespace SettleReport.Geotechnics.TimeRate.Presentation;

/// <summary>Lists the inputs that concern time, as they were given.</summary>
internal static class TimeInputs
{
    public static void Add(Sheet sheet, TimeOptions options)
    {
        if (options.Drains is { } drains)
        {
            sheet.Add(new Table(
                "Vertical drains", "Pattern", $"{Spacing}", $"{Dw}", $"{Width}", $"{Thickness}", $"{TipDepth}", $"{Smear}", $"{Kappa}", $"{Qw}").Row(
                drains.PatternName, drains.Spacing is null ? "to be found" : (Cell)drains.Spacing, drains.Diameter, drains.Width, drains.Thickness,
                drains.Depth is null ? "full depth" : (Cell)drains.Depth, drains.SmearRatio, drains.PermeabilityRatio, drains.DischargeCapacity));
        }

        if (options.StartDate is { } start)
        {
            sheet.Note($"Time zero is {start:O}.");
        }
    }
}
