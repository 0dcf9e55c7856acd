using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate.Stages;

/// <summary>
/// Works the primary settlement that is left after a load has come off: each sublayer goes up to its greatest stress, and swells back from
/// there.
/// </summary>
internal sealed class Unloading(Sheet sheet, PointView point, StagedLayer layer)
{
    private static readonly Symbol Achieved = new(
        "achieved",
        "U_s",
        Kind.Percent,
        "share of the extra compression under a passing load that a sublayer reaches"
    );

    /// <summary>A share this close to all or nothing is taken as that.</summary>
    private const double Nearly = 1e-4;

    /// <summary><paramref name="achieved"/> gives, between two depths, the share of the passing load's compression that was reached.</summary>
    public Value Run(Stage stage, Func<double, double, double> achieved)
    {
        bool isLast = stage.Number == layer.Slices.Count;
        using var scope = isLast
            ? sheet.Section("unloading", $"Primary settlement of {layer.Label} after unloading")
            : sheet.Detail($"Primary settlement of {layer.Label} after stage {stage.Number}, at {point.Label}");
        var table = new Table(
            $"Sublayers of {layer.Label} at {point.Label}, after unloading",
            "Sublayer",
            $"{Sigma0}",
            $"{Greatest}",
            $"{SigmaF}",
            $"{Swelling}",
            $"{Sc}",
            "Worked in"
        );
        var others = new Section("detail", $"The other sublayers of {layer.Label} after unloading, at {point.Label}") { IsDetail = true };
        var settlements = new List<Value>();
        bool isRemembered = false;
        foreach (var (index, sublayer) in layer.Response.Sublayers.Index())
        {
            using var place = sheet.Resume(isRemembered ? others : sheet.Current);
            var last = layer.Slices[stage.Index][index];
            var peak = layer.Slices.Take(stage.Number).Select(slices => slices[index]).MaxBy(slice => slice.State.SigmaF.Si)!;
            double half = sublayer.State.Thickness.Si / 2;
            bool wasHigher = peak.State.SigmaF.Si > Math.Max(last.State.SigmaF.Si, last.State.Sigma0.Si) * (1 + 1e-9);
            var top = wasHigher
                ? Reach(sublayer.State.Place, peak, last, achieved(sublayer.Depth.Si - half, sublayer.Depth.Si + half))
                : null;
            var swelling = top is null
                ? null
                : layer.Law.Swell(
                    sheet,
                    sublayer.State.Place,
                    last.State.Thickness,
                    top.State.SigmaF.As(Greatest),
                    last.State.SigmaF,
                    Swelling
                );
            settlements.Add(
                swelling is null
                    ? last.Settlement
                    : sheet.Work(
                        $"Primary settlement that is left: {sublayer.State.Place}",
                        Sc,
                        top!.Settlement.As(Sc.Sub("max")) + swelling,
                        Reference.Summation
                    )
            );
            table.Row(
                index + 1,
                last.State.Sigma0,
                (top ?? last).State.SigmaF,
                last.State.SigmaF,
                swelling,
                settlements[^1],
                Placement.StepOf(settlements[^1])
            );
            isRemembered |= top is not null;
        }

        if (!isRemembered)
        {
            sheet.Note(
                $"No sublayer passes its final stress before the unloading, so {layer.Label} is left with the settlement of stage {stage.Number}, {layer.Totals[stage.Index]}."
            );
            return layer.Totals[stage.Index];
        }

        sheet.Add(others);
        sheet.Current.Blocks.AddRange(table.Rows.Count > 1 ? [table] : []);
        return layer.Total($"Primary settlement of {layer.Label} after unloading", settlements);
    }

    /// <summary>The sublayer at its greatest stress; null where that is no higher than its first or its last.</summary>
    private SettledSlice? Reach(string place, SettledSlice peak, SettledSlice last, double share)
    {
        if (share is < Nearly or > 1 - Nearly)
        {
            return share < Nearly ? null : peak;
        }

        double sigma0 = last.State.Sigma0.Si,
            low = last.State.DeltaSigma.Si,
            high = peak.State.DeltaSigma.Si;
        double strain = layer.Strain(sigma0, low) + (share * (layer.Strain(sigma0, high) - layer.Strain(sigma0, low)));
        double reached = Crossing.Between(added => layer.Strain(sigma0, added) - strain, low, high);
        if (reached <= Math.Max(low, 0))
        {
            return null;
        }

        Prose method =
            $"The load comes off before the sublayer has consolidated under it. {Achieved} is the mean, over its cells in the numerical solution, of the greatest strain beyond the final one, as a share of that under the whole load. {Greatest} is the stress at that strain.";
        var greatest = sheet
            .Add(
                new MethodStep(
                    $"Greatest effective stress: {place}",
                    new("numerical solution"),
                    method,
                    [last.State.SigmaF, peak.State.SigmaF.As(SigmaF.Sub("all"))],
                    (Achieved, share),
                    (Greatest, sigma0 + reached)
                )
            )
            .Outputs[1];
        var added = sheet.Work(
            $"Greatest rise in effective stress: {place}",
            DeltaSigma,
            greatest - last.State.Sigma0,
            Reference.Definition
        );
        var state = peak.State with { Place = $"{place}, at its greatest stress", DeltaSigma = added, SigmaF = greatest.As(SigmaF) };
        return new(state, layer.Law.Settle(sheet, state, Sc));
    }
}
