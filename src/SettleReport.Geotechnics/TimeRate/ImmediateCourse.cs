using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.TimeRate.Stages;
using static SettleReport.Geotechnics.Symbols;
using static SettleReport.Geotechnics.TimeRate.TimeSymbols;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>Immediate settlement in time: each load's part comes and goes with that load.</summary>
internal sealed class ImmediateCourse(Sheet sheet, PreparedSite site, PointResponse response)
{
    private readonly ILookup<int?, ImmediatePart> parts = response.ImmediateParts.ToLookup(part => part.Cause);
    private readonly Dictionary<int, Value> byCause = [];

    private Value? Rigidity => site.Analysis.Corrections.Rigidity;

    public double At(double time) =>
        (Rigidity?.Si ?? 1)
        * response.ImmediateParts.Sum(part =>
            part.Settlement.Si
            * (
                part.Cause is { } cause ? Schedule.Share(site.Causes[cause].Load, time)
                : Stresses(part) is var (total, byCauses) && total.Si == 0 ? 1
                : byCauses.Sum(stress => stress.Value.Si * Placed(stress.Cause, time)) / total.Si
            )
        );

    public Value Work(Value time)
    {
        if (
            response.ImmediateParts.Count == 0
            || site.Causes.All(cause =>
                Schedule.Share(cause.Load, time.Si) == (cause.Stays ? 1 : 0) && time.Si >= (cause.Load?.End?.Si ?? 0)
            )
        )
        {
            return response.Immediate.As(ImmediateAt);
        }

        List<Expr> terms =
        [
            .. site
                .Causes.Index()
                .Where(cause => parts.Contains(cause.Index) && Schedule.Share(cause.Item.Load, time.Si) > 0)
                .Select(cause => Schedule.Part(cause.Item.Load, Schedule.Share(cause.Item.Load, time.Si), time, Of(cause.Index))),
            .. parts[null].Select(part => InProportion(part, time)).OfType<Expr>(),
        ];
        return terms switch
        {
            [] => Value.Constant(ImmediateAt, 0, "no load is in place"),
            [Value only] when Rigidity is null => only.As(ImmediateAt),
            _ => sheet.Work(
                $"Immediate settlement under the loads in place at {time}",
                ImmediateAt,
                Rigidity is null ? Functions.Sum(terms) : Rigidity * Functions.Sum(terms),
                Reference.Summation
            ),
        };
    }

    private Value Of(int cause) =>
        byCause.TryGetValue(cause, out var known)
            ? known
            : byCause[cause] = sheet
                .Total(
                    $"Immediate settlement under {site.Causes[cause].Label}",
                    Si,
                    parts[cause].Select(part => (part.Settlement, part.Layer.Soil.Index + 1))
                )
                .As(Si.Sub($"q{cause + 1}"));

    private double Placed(int cause, double time) => Schedule.Share(site.Causes[cause].Load, time);

    private (Value Total, List<(int Cause, Value Value)> ByCause) Stresses(ImmediatePart part)
    {
        var added = response.View.Stresses.Work(
            part.Layer.Middle,
            part.Layer.Sigma0,
            $"middle of {part.Layer.Soil.Label}",
            response.View.MainCause
        );
        return (
            added.Total,
            [.. added.ByCause.Index().Where(stress => stress.Item is not null).Select(stress => (stress.Index, stress.Item!))]
        );
    }

    private Expr? InProportion(ImmediatePart part, Value time)
    {
        var (total, byCauses) = Stresses(part);
        var settlement = part.Settlement.As(Si.Sub(part.Layer.Soil.Index + 1));
        if (total.Si == 0 || byCauses.TrueForAll(stress => Placed(stress.Cause, time.Si) == 1))
        {
            return settlement;
        }

        sheet.Assume($"The settlement of {part.Layer.Soil.Label} by Hough's method grows in proportion to the stress at its middle.");
        var placed = byCauses
            .Where(stress => Placed(stress.Cause, time.Si) > 0)
            .Select(stress =>
                Schedule.Part(
                    site.Causes[stress.Cause].Load,
                    Placed(stress.Cause, time.Si),
                    time,
                    stress.Value.As(DeltaSigma.Sub(stress.Cause + 1))
                )
            )
            .ToList();
        return placed.Count == 0 ? null : settlement * Functions.Sum(placed) / total.As(DeltaSigma);
    }
}
