using System.Runtime.CompilerServices;

namespace SettleReport.Geotechnics.Stress;

/// <summary>
/// One simple piece of a load, counted <paramref name="Count"/> times; a negative count takes it away.
/// A wedge is further scaled by its reach over the width of its <paramref name="Slope"/>.
/// </summary>
internal readonly record struct Piece(PieceShape Shape, int Count, Amount First, Amount Second = default, Amount? Slope = null)
{
    public double Weight => Slope is { } slope ? Count * First.Si / slope.Si : Count;
}

/// <summary>A load as it is seen from one point: a sum of simple pieces, by superposition.</summary>
internal sealed class Footprint(Piece[] pieces)
{
    /// <summary>Where the point is at the founding level itself, the formulas are taken to their limit.</summary>
    private const double JustBelow = 1e-12;

    public IReadOnlyList<Piece> Pieces => pieces;

    /// <summary>The depth at which a 2:1 spread reaches the point.</summary>
    public Amount? Reach { get; init; }

    public double At(Influence influence, double depth)
    {
        double sum = 0;
        if (!(depth < Reach?.Si))
        {
            foreach (ref readonly var piece in pieces.AsSpan())
            {
                sum += piece.Weight * piece.Shape.KernelOf(influence)(piece.First.Si, piece.Second.Si, Math.Max(depth, JustBelow));
            }
        }

        return sum;
    }

    /// <summary>Adds <paramref name="scale"/> times the influence at each depth below <paramref name="level"/>. A grid spends its time here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> sums, ReadOnlySpan<double> depths, Influence influence, double level, double scale)
    {
        double shallowest = Math.Max(Reach?.Si ?? 0, JustBelow);
        foreach (ref readonly var piece in pieces.AsSpan())
        {
            var (kernel, weight, first, second) = (piece.Shape.KernelOf(influence), scale * piece.Weight, piece.First.Si, piece.Second.Si);
            for (int i = 0; i < depths.Length; i++)
            {
                double depth = depths[i] - level;
                sums[i] += depth >= shallowest ? weight * kernel(first, second, depth) : 0;
            }
        }
    }

    public Amount Work(Reckoner reckoner, Influence influence, Amount depth)
    {
        if (reckoner.Sheet is not { } sheet)
        {
            return new(At(influence, depth.Si));
        }

        var symbol = pieces[0].Shape.FormulaOf(influence).Result;
        if (
            Reach is { } reach
            && !sheet.Decide(
                reckoner.Title("Spread of the load"),
                depth.Recorded,
                Relation.AtLeast,
                reach.Recorded,
                "the spread has reached the point",
                "the point is outside the spread"
            )
        )
        {
            return Value.Constant(symbol, 0, "outside the 2:1 spread");
        }

        if (depth.Si == 0 && influence <= Influence.Westergaard && pieces[0].Shape != PieceShape.Concentrated)
        {
            Prose limit =
                "At the founding level the stress is the pressure that acts there: all of it under the load, half at an edge, and none outside.";
            return sheet
                .Add(
                    new MethodStep(
                        reckoner.Title("Influence factor"),
                        Reference.Definition,
                        limit,
                        [depth.Recorded],
                        (symbol, Math.Round(At(influence, 0), 6))
                    )
                )
                .Outputs[0];
        }

        if (pieces is [{ Count: 1, Slope: null } whole])
        {
            return whole.Shape.Work(reckoner, influence, symbol, whole.First, whole.Second, depth.Value);
        }

        var terms = pieces
            .Select(
                (piece, i) =>
                    Term(piece, i + 1, piece.Shape.Work(reckoner, influence, symbol.Sub(i + 1), piece.First, piece.Second, depth.Value))
            )
            .ToList();
        return sheet.Work(reckoner.Title("The pieces together"), symbol, Functions.Sum(terms), new("superposition"));
    }

    private static Expr Term(Piece piece, int number, Value influence)
    {
        Expr size = piece.Slope is { } slope
            ? piece.First.Recorded.As(StressSymbols.A.Sub(number)) / slope.Recorded * influence
            : influence;
        var counted = Math.Abs(piece.Count) == 1 ? size : Math.Abs(piece.Count) * size;
        return piece.Count < 0 ? -counted : counted;
    }
}
