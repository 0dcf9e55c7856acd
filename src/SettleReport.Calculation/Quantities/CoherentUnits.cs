using System.Collections.Concurrent;

namespace SettleReport.Calculation;

/// <summary>Units built from one length, one stress and one time, so that a sum in them needs no conversion factor.</summary>
internal sealed record CoherentUnits(Unit Length, Unit Stress, Unit Time)
{
    private static readonly ConcurrentDictionary<(CoherentUnits, Dimension), Unit> Known = new();

    public static CoherentUnits Metric { get; } = new(Unit.Of("m"), Unit.Of("kPa"), Unit.Of("s"));
    public static CoherentUnits US { get; } = new(Unit.Of("ft"), Unit.Of("psf"), Unit.Of("s"));

    public Unit For(Dimension dimension) => Known.GetOrAdd((this, dimension), key => key.Item1.Build(key.Item2));

    private Unit Build(Dimension dimension)
    {
        if (dimension == Dimension.OfStress)
        {
            return Stress;
        }

        // A mass, unlike a force, comes with no time in its dimension.
        if (dimension.Mass != 0 && dimension.Time == 0)
        {
            return Product(dimension, ("kg", dimension.Mass), (Length.Text, dimension.Length));
        }

        var rest = dimension / Dimension.OfStress.Pow(dimension.Mass);
        var (force, side) = Stress.Text switch
        {
            "Pa" => ("N", "m"),
            "kPa" or "kN/m2" => ("kN", "m"),
            "MPa" or "MN/m2" => ("MN", "m"),
            "t/m2" or "tf/m2" => ("tf", "m"),
            "kg/cm2" or "kgf/cm2" => ("kgf", "cm"),
            "psf" or "lb/ft2" => ("lb", "ft"),
            "ksf" or "kip/ft2" => ("kip", "ft"),
            "psi" or "lb/in2" => ("lb", "in"),
            _ => (null, null),
        };
        if (force is null || side is null)
        {
            var others = Product(rest, (Length.Text, rest.Length), (Time.Text, rest.Time));
            return dimension.Mass == 0
                ? others
                : (this with { Stress = Stress.Family == UnitFamily.US ? US.Stress : Metric.Stress }).For(dimension);
        }

        var unit =
            side == Length.Text
                ? Product(dimension, (force, dimension.Mass), (side, rest.Length - (2 * dimension.Mass)), (Time.Text, rest.Time))
                : Product(
                    dimension,
                    (force, dimension.Mass),
                    (side, -2 * dimension.Mass),
                    (Length.Text, rest.Length),
                    (Time.Text, rest.Time)
                );
        return unit.Text == "lb/ft3" ? Unit.Of("pcf") : unit;
    }

    private static Unit Product(Dimension dimension, params (string Name, double Power)[] factors)
    {
        var named = factors.Where(factor => factor.Power != 0).Select(factor => (Unit: Unit.Of(factor.Name), factor.Power)).ToList();
        double size = named.Aggregate(1.0, (product, factor) => product * Math.Pow(factor.Unit.Factor, factor.Power));
        var family = named.Select(factor => factor.Unit.Family).FirstOrDefault(found => found != UnitFamily.Shared);
        return new Unit(Unit.Compose(factors), size, dimension, family);
    }
}
