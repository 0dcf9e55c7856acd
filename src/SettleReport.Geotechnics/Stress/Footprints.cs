using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Stress.PlanFormulas;
using static SettleReport.Geotechnics.Stress.StressSymbols;

namespace SettleReport.Geotechnics.Stress;

/// <summary>Splits a load into pieces that each have the point at a corner, an edge or the centre.</summary>
internal static class Footprints
{
    /// <summary>Null for a wide fill, which needs none.</summary>
    public static Footprint? Elastic(Reckoner reckoner, Load load, Amount x, Amount y) =>
        load.Shape switch
        {
            Rectangle box => OfRectangle(reckoner, load, box, x, y),
            Strip strip => new([
                .. Edges(reckoner, A, strip.Width, Shift(reckoner, OffsetX, x, load.X))
                    .Select(edge => new Piece(PieceShape.Band, edge.Count, edge.Distance)),
            ]),
            Circle circle => OfCircle(reckoner, circle, FromCentre(reckoner, load, x, y)),
            Embankment bank => OfEmbankment(reckoner, bank, Shift(reckoner, OffsetX, x, load.X)),
            Polygon polygon => PolygonFootprint.Of(
                reckoner,
                polygon,
                Shift(reckoner, OffsetX, x, load.X),
                Shift(reckoner, OffsetY, y, load.Y)
            ),
            PointLoad => new([new(PieceShape.Concentrated, 1, FromCentre(reckoner, load, x, y))]),
            _ => null,
        };

    /// <summary>The load spread at two down to one across. The stress is uniform within the spread, and nothing outside it.</summary>
    public static Footprint? TwoToOne(Reckoner reckoner, Load load, Amount x, Amount y)
    {
        return load.Shape switch
        {
            WideFill => null,
            Rectangle box when Local(reckoner, load, box, x, y) is var (across, along) => Spread(
                new(PieceShape.SpreadingRectangle, 1, box.Width, box.Length),
                (across, box.Width),
                (along, box.Length)
            ),
            Strip strip => Spread(new(PieceShape.SpreadingStrip, 1, strip.Width), (Shift(reckoner, OffsetX, x, load.X), strip.Width)),
            Circle circle => Spread(
                new(PieceShape.SpreadingCircle, 1, circle.Diameter),
                (FromCentre(reckoner, load, x, y), circle.Diameter)
            ),
            _ => throw new InputException(
                load.Location,
                $"the 2:1 method does not cover the {load.Shape.Name} '{load.Id}'; set analysis.stress to boussinesq or westergaard"
            ),
        };

        Footprint Spread(Piece piece, params (Amount Offset, Amount Size)[] sides)
        {
            var (offset, size) = sides.MaxBy(side => (2 * Math.Abs(side.Offset.Si)) - side.Size.Si);
            return new([piece])
            {
                Reach = 2 * Math.Abs(offset.Si) > size.Si + Depths.Tolerance ? reckoner.Apply(SpreadDepth, size, offset) : default(Amount?),
            };
        }
    }

    private static Footprint OfRectangle(Reckoner reckoner, Load load, Rectangle box, Amount x, Amount y)
    {
        var (across, along) = Local(reckoner, load, box, x, y);
        var (widths, lengths) = (Edges(reckoner, A, box.Width, across), Edges(reckoner, B, box.Length, along));
        var pieces = new Piece[widths.Length * lengths.Length];
        for (int i = 0; i < pieces.Length; i++)
        {
            var (width, length) = (widths[i / lengths.Length], lengths[i % lengths.Length]);
            pieces[i] = new(PieceShape.RectangleCorner, width.Count * length.Count, width.Distance, length.Distance);
        }

        return new(pieces);
    }

    private static Footprint OfCircle(Reckoner reckoner, Circle circle, Amount offset)
    {
        var radius = reckoner.Apply(HalfDiameter, circle.Diameter);
        return new([offset.Si < Depths.Tolerance ? new(PieceShape.Disc, 1, radius) : new(OffAxisCircle.Shape, 1, radius, offset)]);
    }

    /// <summary>Each slope is a wedge out to its toe less one out to its crest (Osterberg); an upright side is the edge of a strip.</summary>
    private static Footprint OfEmbankment(Reckoner reckoner, Embankment bank, Amount offset)
    {
        bool isSymmetric = Math.Abs(offset.Si) < Depths.Tolerance && bank.LeftSlope.Si == bank.RightSlope.Si;
        int count = isSymmetric ? 2 : 1;
        var pieces = new List<Piece>();
        foreach (
            var (side, slope, toCrest) in new[]
            {
                ("right side", bank.RightSlope, ToRightCrest),
                ("left side", bank.LeftSlope, ToLeftCrest),
            }.Take(isSymmetric ? 1 : 2)
        )
        {
            var on = isSymmetric ? reckoner : reckoner.At(side);
            var crest = isSymmetric ? on.Apply(HalfWidth, Crest, bank.CrestWidth) : on.Apply(toCrest, bank.CrestWidth, offset);
            if (slope.Si == 0)
            {
                Add(PieceShape.Band, count * Math.Sign(crest.Si), crest, null);
            }
            else
            {
                Add(PieceShape.Slope, count, on.Apply(ToToe, crest, slope), slope);
                Add(PieceShape.Slope, -count, crest, slope);
            }

            void Add(PieceShape shape, int times, Amount reach, Amount? width)
            {
                if (Math.Abs(reach.Si) > Depths.Tolerance)
                {
                    pieces.Add(new(shape, times, reach.Si > 0 ? reach : on.Apply(Size, reach), Slope: width));
                }
            }
        }

        return new([.. pieces]);
    }

    /// <summary>The two edges of a width. From outside, the stretch up to the nearer edge carries no load, and is taken away.</summary>
    private static (Amount Distance, int Count)[] Edges(Reckoner reckoner, Symbol symbol, Value width, Amount offset)
    {
        var side = symbol == A ? Across : Along;
        if (Math.Abs(offset.Si) < Depths.Tolerance)
        {
            return [(reckoner.Apply(side.Half, width), 2)];
        }

        var far = reckoner.Apply(side.Far, width, offset);
        double inside = (width.Si / 2) - Math.Abs(offset.Si);
        return Math.Abs(inside) < Depths.Tolerance
            ? [(far, 1)]
            : [(far, 1), (reckoner.Apply(inside > 0 ? side.Within : side.Beyond, width, offset), Math.Sign(inside))];
    }

    private static (Amount Across, Amount Along) Local(Reckoner reckoner, Load load, Rectangle box, Amount x, Amount y)
    {
        var (east, north) = (Shift(reckoner, OffsetX, x, load.X), Shift(reckoner, OffsetY, y, load.Y));
        return box.Rotation is { Si: not 0 } angle && (east.Si != 0 || north.Si != 0)
            ? (reckoner.Apply(TurnedAcross, east, north, angle), reckoner.Apply(TurnedAlong, east, north, angle))
            : (east, north);
    }

    private static Amount FromCentre(Reckoner reckoner, Load load, Amount x, Amount y) =>
        x.Si == load.X.Si && y.Si == load.Y.Si
            ? new(0, reckoner.Sheet is null ? null : Value.Constant(Offset, 0, "the point is on the load's axis"))
            : reckoner.Apply(Distance, Shift(reckoner, OffsetX, x, load.X), Shift(reckoner, OffsetY, y, load.Y));

    private static Amount Shift(Reckoner reckoner, Symbol symbol, Amount coordinate, Value centre) =>
        centre.Si == 0 ? coordinate
        : coordinate.Si == centre.Si
            ? new(0, reckoner.Sheet is null ? null : Value.Constant(symbol, 0, "the point is in line with the load's centre"))
        : reckoner.Apply(symbol == OffsetX ? ShiftX : ShiftY, coordinate, centre);
}
