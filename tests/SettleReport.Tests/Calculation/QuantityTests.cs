namespace SettleReport.Tests.Calculation;

public class QuantityTests
{
    // The factors are those of NIST Special Publication 811, appendix B.
    [Theory]
    [InlineData("3.5 m", 3.5)]
    [InlineData("150kPa", 150e3)]
    [InlineData("2 m²/year", 2 / 31557600.0)]
    [InlineData("18.9 %", 0.189)]
    [InlineData("1 lb/ft^2", 47.88026)]
    [InlineData("1 psi", 6894.757)]
    [InlineData("1 tsf", 95760.52)]
    [InlineData("1 pcf", 157.0875)]
    [InlineData("1 kip", 4448.222)]
    [InlineData("1 kg/cm2", 98066.5)]
    [InlineData("1 t/m2", 9806.65)]
    [InlineData("1 m2/tf", 1 / 9806.65)]
    [InlineData("1 cm2/kg", 1 / 98066.5)]
    [InlineData("6 mm2/min", 1e-7)]
    [InlineData("12 month", 31557600)]
    [InlineData("18 KN m-3", 18e3)]
    [InlineData("2 1/MPa", 2e-6)]
    [InlineData("−1.5e1\u00a0ft", -4.572)]
    [InlineData("180°", Math.PI)]
    public void Reads_what_people_type(string text, double si) => Assert.Equal(1, Quantity.Of(text).Si / si, 1e-6);

    [Theory]
    [InlineData("3,5 m", "decimal point")]
    [InlineData("2 500 psf", "thousands")]
    [InlineData("10 ton/m2", "tsf")]
    [InlineData("3 furlong", "not a known unit")]
    [InlineData("3 m/", "not a known unit")]
    [InlineData("1e999 m", "too large")]
    [InlineData("NaN m", "number")]
    public void Refuses_what_is_unclear(string text, string reason)
    {
        Assert.False(Quantity.TryParse(text, null, out _, out string? problem));
        Assert.Contains(reason, problem);
    }

    [Fact]
    public void The_expected_dimension_tells_a_mass_from_its_weight()
    {
        Assert.True(Quantity.TryParse("1.9 t/m3", Kind.UnitWeight.Dimension, out var weight, out _));
        Assert.True(Quantity.TryParse("2 lb", Kind.Mass.Dimension, out var mass, out _));
        Assert.Equal(18632.635, weight.Si, 1e-6);
        Assert.Equal(0.90718474, mass.Si, 1e-9);
    }

    [Fact]
    public void A_quotient_of_units_is_the_quotient_of_their_sizes()
    {
        string[] names = ["mm", "ft", "kPa", "psf", "kN", "kip", "day", "yr"];
        foreach (
            var (above, below, power) in from above in names
                                         from below in names
                                         from power in Enumerable.Range(1, 3)
                                         select (above, below, power)
        )
        {
            var unit = Unit.Of($"{above}^{power}/{below}");
            Assert.Equal(1, unit.Factor / (Math.Pow(Unit.Of(above).Factor, power) / Unit.Of(below).Factor), 1e-12);
            Assert.Equal(Unit.Of(above).Dimension.Pow(power) / Unit.Of(below).Dimension, unit.Dimension);
            Assert.Equal(unit, Unit.Of(unit.Plain));
        }
    }

    [Fact]
    public void Any_text_gives_a_finite_quantity_or_a_reason()
    {
        var random = new Random(7);
        string[] parts =
        [
            "1",
            "0",
            "9",
            ".",
            ",",
            "-",
            "e",
            "E",
            " ",
            "m",
            "kPa",
            "/",
            "^",
            "²",
            "%",
            "*",
            "ton",
            "yr",
            "(",
            "\0",
            "°",
            "1/",
        ];
        for (int run = 0; run < 20_000; run++)
        {
            string text = string.Concat(random.GetItems(parts, random.Next(8)));
            Assert.True(
                Quantity.TryParse(text, null, out var quantity, out string? problem) ? double.IsFinite(quantity.Si) : problem.Length > 0,
                text
            );
        }
    }
}
