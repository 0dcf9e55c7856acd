using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Sites;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate.Stages;

/// <summary>A sublayer that has consolidated fully under some of the loads.</summary>
internal sealed record SettledSlice(SliceState State, Value Settlement);

/// <summary>
/// Shares a layer's primary settlement between the stages. Each stage gets what the layer would settle in the end under the loads then in place,
/// less that of the stage before, so that a lift is credited with neither more nor less than its own stretch of the compression curve.
/// </summary>
internal sealed class StagedLayer
{
    private static readonly Reference Correction = new("correction");

    private readonly Sheet sheet;
    private readonly PreparedSite site;
    private readonly List<IReadOnlyList<SettledSlice>> slices = [];
    private readonly List<Value> totals = [];
    private readonly List<Value> increments = [];

    public StagedLayer(Sheet sheet, PreparedSite site, Schedule schedule, PointView point, ClayResponse response)
    {
        (this.sheet, this.site, Response) = (sheet, site, response);
        using (sheet.Detail($"Primary settlement of {Label} under the loads of each stage, at {point.Label}"))
        {
            foreach (var stage in schedule.Stages)
            {
                var same = schedule.Stages.Take(stage.Index).FirstOrDefault(earlier => earlier.Shares.SequenceEqual(stage.Shares));
                var (settled, total) = same is null ? Settle(stage) : (slices[same.Index], totals[same.Index]);
                slices.Add(settled);
                totals.Add(total);
                increments.Add(
                    stage.Index == 0
                        ? total
                        : sheet.Work(
                            $"Primary settlement that stage {stage.Number} adds: {Label}",
                            StageSettlement.Sub(stage.Number),
                            total.As(Sc.Sub(stage.Number)) - totals[^2].As(Sc.Sub(stage.Index)),
                            Reference.Definition
                        )
                );
            }
        }

        if (schedule.Stages.Count > 1)
        {
            var table = sheet.Add(
                new Table(
                    $"Primary settlement of {Label} at {point.Label}, by stage",
                    "Stage",
                    "Change",
                    $"{Sc} under the loads then in place",
                    $"{StageSettlement}",
                    "Worked in"
                )
            );
            foreach (var stage in schedule.Stages)
            {
                table.Row(
                    stage.Number,
                    schedule.Describe(stage),
                    totals[stage.Index],
                    increments[stage.Index],
                    Placement.StepOf(increments[stage.Index])
                );
            }

            if (schedule.Unloads)
            {
                sheet.Note(
                    "These figures lie on the loading curve, even where a load comes off. The compression that the soil then keeps is added after the unloading is worked."
                );
            }
        }
    }

    public ClayResponse Response { get; }

    public LoadedLayer Layer => Response.Layer;

    public string Label => Layer.Soil.Label;

    public Compressibility Law => Layer.Soil.Compressibility!;

    /// <summary>By stage, and then by sublayer.</summary>
    public IReadOnlyList<IReadOnlyList<SettledSlice>> Slices => slices;

    /// <summary>The settlement under the loads of each stage, had there been no others.</summary>
    public IReadOnlyList<Value> Totals => totals;

    /// <summary>What each stage adds, along the loading curve even where it unloads.</summary>
    public IReadOnlyList<Value> Increments => increments;

    /// <summary>The same under the loads that stay.</summary>
    public Value Lasting => totals[^1];

    /// <summary>The strain on first loading. A stated change of void ratio is spread in proportion to stress.</summary>
    public double Strain(double sigma0, double added) =>
        Law.IsFixed
            ? Law.Strain(sigma0, sigma0, sigma0) * (Response.DeltaSigma.Si == 0 ? 0 : added / Response.DeltaSigma.Si)
            : Layer.Strain(Law, sigma0, added);

    /// <summary>Adds sublayers up, and applies the layer's corrections.</summary>
    public Value Total(string title, IEnumerable<Value> settlements) =>
        Layer.PrimaryFactors.Aggregate(
            sheet.Total(title, Sc, settlements.Select((settlement, i) => (settlement, i + 1))),
            (before, factor) => sheet.Work($"{title}, with the {factor.Symbol.Meaning}", Sc, factor * before.As(Sc.Sub("u")), Correction)
        );

    private (IReadOnlyList<SettledSlice>, Value) Settle(Stage stage)
    {
        if (stage.Shares.All(share => share == 1))
        {
            return ([.. Response.Sublayers.Select(sublayer => new SettledSlice(sublayer.State, sublayer.Settlement))], Response.Primary);
        }

        List<SettledSlice> settled = [.. Response.Sublayers.Select(sublayer => Settle(stage, sublayer))];
        return (
            settled,
            Total($"Primary settlement of {Label} under the loads of stage {stage.Number}", settled.Select(slice => slice.Settlement))
        );
    }

    private SettledSlice Settle(Stage stage, Sublayer sublayer)
    {
        var whole = sublayer.State;
        string place = $"{whole.Place}, stage {stage.Number}";
        List<Expr> parts =
        [
            .. sublayer
                .Added.ByCause.Index()
                .Where(part => part.Item is not null && stage.Shares[part.Index] > 0)
                .Select(part =>
                    Schedule.Part(
                        site.Causes[part.Index].Load,
                        stage.Shares[part.Index],
                        stage.Finish,
                        part.Item!.As(DeltaSigma.Sub(part.Index + 1))
                    )
                ),
        ];
        if (parts.Count == 0 || (Law.IsFixed && whole.DeltaSigma.Si == 0))
        {
            return new(
                whole with
                {
                    DeltaSigma = Value.Constant(DeltaSigma, 0, "no load is in place"),
                    SigmaF = whole.Sigma0.As(SigmaF),
                },
                Value.Constant(Sc, 0, "no load is in place")
            );
        }

        var added = parts is [Value only]
            ? only.As(DeltaSigma)
            : sheet.Work($"Added stress: {place}", DeltaSigma, Functions.Sum(parts), Reference.Summation);

        // Refuses, by name, a stress that the layer cannot carry.
        _ = Strain(whole.Sigma0.Si, added.Si);
        var state = whole with
        {
            Place = place,
            DeltaSigma = added,
            SigmaF = sheet.Apply($"Final effective stress: {place}", PrimaryFormulas.FinalStress, Sigma0.Is(whole.Sigma0), added),
        };
        return new(
            state,
            Law.IsFixed
                ? sheet.Work(
                    $"Primary settlement, in proportion to stress: {place}",
                    Sc,
                    sublayer.Settlement.As(Sc.Sub("all")) * added / whole.DeltaSigma.As(DeltaSigma.Sub("all")),
                    Reference.Definition
                )
                : Law.Settle(sheet, state, Sc)
        );
    }
}
