using static SettleReport.Tests.Geotechnics.TimeRate.TimeSite;

namespace SettleReport.Tests.Geotechnics.TimeRate;

/// <summary>Both the closed forms and the numerical solver, against series that are summed here.</summary>
public class ClosedFormTests
{
    private static readonly double[] Times = [1e-4, 0.01, 0.3, 0.99, 1.01, 1.3, 1.6, 2, 5, 30];

    public static TheoryData<string> Methods => ["\"timeRate\": \"auto\",", "\"timeRate\": \"numerical\","];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_sudden_load_follows_Terzaghi_from_the_earliest_time_to_the_latest(string method)
    {
        var site = new TimeSite { Analysis = method, Years = Times };
        Near(Times.Select(time => Terzaghi(time / 10)), site.Degrees, 2e-5);
        Near(Times.Select(time => Terzaghi(time / 40)), (site with { Ground = "\"base\": \"sealed\"," }).Degrees, 2e-5);
        Near(20 * Year, site["layers.clay.t100"]);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_ramp_follows_Olson_with_and_without_drains(string method)
    {
        foreach (double period in new[] { 0.02, 0.4, 1, 4 })
        {
            var site = new TimeSite(Loads: With($"\"duration\": \"{period} yr\"", WideLoad)) { Analysis = method, Years = Times[1..] };
            Near(site.Years.Select(time => Ramp(time, period, 0)), site.Degrees);
            Near(site.Years.Select(time => Ramp(time, period, DrainRate(0))), (site with { Others = Drains() }).Degrees);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Drains_follow_Hansbo_and_Carrillo(string method)
    {
        var site = new TimeSite
        {
            Analysis = method,
            Years = Times,
            Others = Drains("\"spacing\": \"2 m\", \"smearRatio\": 3, \"permeabilityRatio\": 2"),
        };
        double rate = DrainRate(Math.Log(3));
        Near(Times.Select(time => 1 - ((1 - Terzaghi(time / 10)) * Math.Exp(-rate * time))), site.Degrees);

        var radial = site with { Layers = With("\"drainage\": \"none\"") };
        Near(Times.Select(time => 1 - Math.Exp(-rate * time)), radial.Degrees);
        Near(Math.Log(10) / rate * Year, radial["t90"]);
        Near(
            Times.Select(time => Math.Min(time, 1) - ((Math.Exp(-rate * Math.Max(time - 1, 0)) - Math.Exp(-rate * time)) / rate)).Skip(1),
            (radial with { Loads = With("\"duration\": \"1 yr\"", WideLoad) }).Degrees[1..]
        );
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("\"base\": \"sealed\",", 10)]
    public void Well_resistance_is_the_mean_along_the_way_to_an_outlet(string ground, double length)
    {
        var site = new TimeSite($"{Sand}, {Clay}")
        {
            Ground = ground,
            Years = [0.5],
            Others = Drains("\"spacing\": \"2 m\", \"dischargeCapacity\": \"10 m3/yr\""),
        };
        double Degree(double kh) =>
            1 - ((1 - Terzaghi(2.5 * 0.5 / (length * length))) * Math.Exp(-0.5 * DrainRate(2 * Math.PI * length * length * kh / 30)));
        Near(Degree(4 * 1e-3 * 9.81), site.Degrees[0]);
        Near(Degree(2e-9 * Year), (site with { Layers = $"{Sand}, {With("\"kh\": \"2e-9 m/s\"")}" }).Degrees[0]);
    }

    [Fact]
    public void A_band_drain_acts_as_a_round_one_of_the_same_perimeter()
    {
        var band = new TimeSite
        {
            Others = Drains()
                .Replace(
                    "\"diameter\": \"50 mm\"",
                    $"\"width\": \"{(25 * Math.PI) - 4} mm\", \"thickness\": \"4 mm\"",
                    StringComparison.Ordinal
                ),
        };
        Near((band with { Others = Drains() })["t90"], band["t90"], 1e-8);
    }

    [Fact]
    public void Time_scales_with_the_square_of_the_thickness_over_cv()
    {
        var random = new Random(5);
        for (int i = 0; i < 12; i++)
        {
            double thickness = 0.2 + (30 * random.NextDouble()),
                cv = Math.Pow(10, (4 * random.NextDouble()) - 2),
                degree = 1 + (98 * random.NextDouble());
            var site = new TimeSite(
                $$"""{ "thickness": "{{thickness}} m", "unitWeight": "18 kN/m3", "mv": "0.3 m2/MN", "cv": "{{cv}} m2/yr" }"""
            )
            {
                Analysis = $"\"degrees\": [\"{degree} %\"], \"timeRate\": \"{(i % 2 == 0 ? "auto" : "numerical")}\",",
            };
            Near(degree / 100, Terzaghi(cv * site["degrees.1.t"] / Year / Math.Pow(thickness / 2, 2)));
        }
    }

    [Fact]
    public void Each_lift_is_credited_with_its_own_stretch_of_the_curve()
    {
        const string soft = """{ "thickness": "10 m", "unitWeight": "19.81 kN/m3", "e0": 1, "Cc": 0.4, "cv": "2.5 m2/yr" }""";
        var site = new TimeSite(soft, $"{With("\"start\": \"3 yr\"", WideLoad)}, {WideLoad}")
        {
            Analysis = "\"sublayers\": 1,",
            Years = [2, 4],
        };
        double first = 2 * Math.Log10(150 / 50.0),
            second = 2 * Math.Log10(250 / 150.0);
        Near([first * Terzaghi(0.2), (first * Terzaghi(0.4)) + (second * Terzaghi(0.1))], site.AtTimes("primary"));
    }

    [Fact]
    public void Ramps_that_overlap_add_up_in_linear_soil()
    {
        var site = new TimeSite(
            Loads: $"{With("\"duration\": \"2 yr\"", WideLoad)}, {With("\"start\": \"1 yr\", \"duration\": \"3 yr\"", WideLoad)}"
        )
        {
            Years = [1.5, 3, 9],
        };
        Near(site.Years.Select(time => Ramp(time, 2, 0) + Ramp(time - 1, 3, 0)), site.AtTimes("primary"));
    }

    [Fact]
    public void Separate_clays_are_weighted_by_their_settlement()
    {
        const string thin = """{ "thickness": "2 m", "unitWeight": "18 kN/m3", "mv": "2 m2/MN", "cv": "1 m2/yr" }""";
        var site = new TimeSite($"{Clay}, {Sand}, {thin}, {Rock}") { Years = [1] };
        double Degree(double time) => (Terzaghi(time / 10) + (0.4 * Terzaghi(time / 4))) / 1.4;
        Near(Degree(1), site.Degrees[0]);
        Near(0.9, Degree(site["t90"] / Year));
    }

    [Fact]
    public void Immediate_settlement_comes_and_goes_with_its_load()
    {
        var site = new TimeSite(
            With("\"E\": \"10 MPa\", \"poisson\": 0", Sand),
            $"{With("\"duration\": \"2 yr\"", WideLoad)}, {With("\"start\": \"3 yr\", \"end\": \"5 yr\"", WideLoad)}"
        )
        {
            Years = [1, 2.5, 3, 5],
        };
        Near([0.01, 0.02, 0.04, 0.02], site.AtTimes("settlement"));
    }

    private static double DrainRate(double extra) => 8 * 4 / (Math.Pow(2.26, 2) * (Math.Log(2.26 / 0.05) - 0.75 + extra));

    /// <summary>Each term of the series decays at its own rate plus the drains', and is integrated over the ramp.</summary>
    private static double Ramp(double time, double period, double drains) =>
        Math.Min(time / period, 1)
        - Modes()
            .Sum(m =>
            {
                double rate = (m * m / 10) + drains;
                return 2 / (m * m * rate * period) * (Math.Exp(-rate * Math.Max(time - period, 0)) - Math.Exp(-rate * time));
            });
}
