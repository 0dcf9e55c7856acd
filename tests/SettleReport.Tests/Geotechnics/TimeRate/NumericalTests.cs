using static SettleReport.Tests.Geotechnics.TimeRate.TimeSite;

namespace SettleReport.Tests.Geotechnics.TimeRate;

/// <summary>What has no closed form, against a plain finite-difference scheme and the laws that it must keep.</summary>
public class NumericalTests
{
    private const string Soft =
        """{ "thickness": "6 m", "unitWeight": "17 kN/m3", "e0": 1.2, "Cc": 0.4, "Cr": 0.05, "POP": "20 kPa", "cv": "3 m2/yr" }""";

    [Fact]
    public void Touching_clays_under_a_footing_start_from_the_real_pressures()
    {
        const string layers = """
            { "thickness": "4 m", "unitWeight": "18 kN/m3", "mv": "0.3 m2/MN", "cv": "2 m2/yr" },
            { "thickness": "6 m", "unitWeight": "18 kN/m3", "mv": "1 m2/MN", "cv": "0.5 m2/yr" }
            """;
        var site = new TimeSite(layers, """{ "shape": "circle", "diameter": "6 m", "pressure": "100 kPa" }""")
        {
            Years = [0.5, 3, 15],
            Analysis = "\"sublayers\": 40,",
        };
        var scheme = new ExplicitScheme(10, (depth, _) => 100 * (1 - Math.Pow(1 + (9 / (depth * depth)), -1.5)))
        {
            Cv = depth => depth < 4 ? 2 : 0.5,
            Mv = depth => depth < 4 ? 3e-4 : 1e-3,
        };
        Near(scheme.Settlements(site.Years), site.AtTimes("primary"), 0.002);
    }

    [Fact]
    public void Drains_that_stop_short_leave_the_clay_below_to_vertical_flow()
    {
        var site = new TimeSite
        {
            Ground = "\"base\": \"sealed\",",
            Others = Drains("\"spacing\": \"2 m\", \"depth\": \"6 m\""),
            Years = [0.3, 1, 5],
        };
        var scheme = new ExplicitScheme(10, (_, _) => 100)
        {
            IsSealed = true,
            DrainRate = depth => depth < 6 ? 32 / (2.26 * 2.26 * (Math.Log(45.2) - 0.75)) : 0,
        };
        Near(scheme.Settlements(site.Years), site.AtTimes("primary"), 0.002);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_surcharge_that_comes_off_early_is_remembered_only_where_it_was_felt(double end)
    {
        var site = new TimeSite(Loads: $"{WideLoad}, {With($"\"end\": \"{end} yr\"", WideLoad)}") { Years = [end, end + 0.5, end + 3, 40] };
        double[] expected = new ExplicitScheme(10, (_, time) => time < end ? 200 : 100) { Rebound = 0.1 }.Settlements(site.Years);
        Near(expected, site.AtTimes("primary"), 0.002);
        Near(expected[^1], site["primary"], 0.002);
        Near(expected[0] / 2, site.Degrees[0], 0.002);
        Assert.False(site.Has("t90"));
    }

    [Fact]
    public void A_surcharge_left_long_enough_ends_on_the_swelling_line()
    {
        var site = new TimeSite(Soft, $"{WideLoad}, {With("\"end\": \"100 yr\"", WideLoad)}")
        {
            Analysis = "\"sublayers\": 1,",
            Years = [300],
        };
        double start = 3 * 7.19,
            expected =
                6
                / 2.2
                * (
                    (0.05 * Math.Log10((start + 20) / start))
                    + (0.4 * Math.Log10((start + 200) / (start + 20)))
                    - (0.05 * Math.Log10((start + 200) / (start + 100)))
                );
        Near(expected, site["primary"]);
        Near(expected, site["times.1.primary"]);
    }

    [Fact]
    public void A_later_excavation_swells_from_the_stress_that_was_reached()
    {
        var site = new TimeSite(Loads: WideLoad + """, { "shape": "fill", "pressure": "-40 kPa", "start": "200 yr" }""");
        Near(1 - 0.04, site["primary"]);
    }

    [Fact]
    public void A_surcharge_never_lessens_the_final_settlement_and_a_longer_one_adds_more()
    {
        double[] ends = [0.01, 0.3, 1, 3, 30];
        var plain = new TimeSite(Soft) { Analysis = "\"sublayers\": 8," };
        double[] finals =
        [
            plain["primary"],
            .. ends.Select(end => (plain with { Loads = $"{WideLoad}, {With($"\"end\": \"{end} yr\"", WideLoad)}" })["primary"]),
        ];
        Assert.Equal(finals.Order(), finals);
        Assert.True(finals[^1] > 1.2 * finals[0]);
    }

    [Fact]
    public void One_clay_on_a_curved_law_follows_Terzaghi_under_a_fill()
    {
        var site = new TimeSite(Soft) { Analysis = "\"timeRate\": \"numerical\",", Years = [0.05, 0.5, 3] };
        Near(site.Years.Select(time => Terzaghi(time / 3)), site.Degrees);
    }

    [Theory]
    [InlineData(WideLoad)]
    [InlineData("""{ "shape": "circle", "diameter": "4 m", "pressure": "100 kPa" }""")]
    public void Taking_a_load_off_changes_nothing_before_then_and_makes_no_jump(string load)
    {
        var stays = new TimeSite(Soft, $"{load}, {load}") { Years = [0.1, 1, 1.000001] };
        var removed = stays with { Loads = $"{load}, {With("\"end\": \"1 yr\"", load)}" };
        Near(stays.Years.Select(time => Terzaghi(time / 3)), removed.Degrees, 3e-4);
        Near(stays["t50"], removed["t50"]);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("numerical")]
    public void A_clay_that_had_come_to_rest_only_swells_when_a_load_comes_off(string method)
    {
        var site = new TimeSite(Soft, $"{WideLoad}, {With("\"end\": \"50 yr\"", WideLoad)}")
        {
            Analysis = $"\"timeRate\": \"{method}\",",
            Years = [50, 50.01, 50.1, 50.5, 52, 60],
        };
        Assert.Equal(site.AtTimes("primary").OrderDescending(), site.AtTimes("primary"));
    }

    [Fact]
    public void Splitting_a_clay_in_two_changes_nothing()
    {
        string Part(double thickness) =>
            $$"""{ "thickness": "{{thickness}} m", "unitWeight": "18 kN/m3", "mv": "1 m2/MN", "cv": "2.5 m2/yr" }""";
        var site = new TimeSite($"{Part(0.3)}, {Part(9.7)}") { Years = [0.001, 0.1, 3, 25] };
        Near(site.Years.Select(time => Terzaghi(time / 10)), site.Degrees);
    }

    [Fact]
    public void Under_growing_loads_the_degree_rises_steadily_to_one()
    {
        var random = new Random(11);
        for (int i = 0; i < 8; i++)
        {
            string Layer() => Soft.Replace("3 m2", $"{0.3 + (9 * random.NextDouble())} m2", StringComparison.Ordinal);
            string Load() => With($"\"start\": \"{random.Next(3)} yr\", \"duration\": \"{random.Next(20)} month\"", WideLoad);
            double[] degrees = new TimeSite(i % 2 == 0 ? Layer() : $"{Layer()}, {Layer()}", $"{Load()}, {Load()}")
            {
                Others = i % 4 < 2 ? "" : Drains($"\"spacing\": \"2 m\", \"depth\": \"{random.Next(2, 13)} m\""),
                Years = [.. Enumerable.Range(0, 25).Select(step => 0.05 * Math.Pow(1.6, step))],
            }.Degrees;
            Assert.All(degrees.Zip(degrees.Skip(1)), pair => Assert.True(pair.First >= 0 && pair.Second >= pair.First - 1e-6));
            Near(1, degrees[^1], 1e-5);
        }
    }
}
