using static SettleReport.Tests.Geotechnics.TimeRate.TimeSite;

namespace SettleReport.Tests.Geotechnics.TimeRate;

public class DrainageAndCreepTests
{
    private const double HalfFactor = 0.196731;
    private const string Loose = """{ "id": "silt", "thickness": "2 m", "unitWeight": "18 kN/m3", "mv": "0.5 m2/MN" }""";
    private const string Creeping =
        """{ "id": "clay", "thickness": "10 m", "unitWeight": "18 kN/m3", "e0": 1, "Cc": 0.3, "Cr": 0.03, "cv": "25 m2/yr", "CalphaOverCc": 0.04 }""";
    private const string Life = "\"designLife\": \"50 yr\",";

    [Theory]
    [InlineData(Sand + "," + Clay + "," + Sand, 5)]
    [InlineData(Sand + "," + Clay + "," + Rock, 10)]
    [InlineData(Rock + "," + Clay, 10)]
    [InlineData(Clay + "," + Loose, 5)]
    public void The_path_follows_from_the_neighbours(string layers, double path) =>
        Near(HalfFactor * path * path / 2.5 * Year, new TimeSite(layers)["layers.clay.t50"]);

    [Fact]
    public void Stated_drainage_wins_over_the_neighbours() =>
        Near(HalfFactor * 10 * Year, new TimeSite($"{With("\"drainage\": \"double\"")}, {Rock}")["t50"]);

    [Fact]
    public void A_footing_in_the_clay_drains_at_its_founding_level()
    {
        var site = new TimeSite(Loads: """{ "shape": "strip", "width": "3 m", "pressure": "100 kPa", "depth": "2 m" }""");
        Near(HalfFactor * 16 / 2.5 * Year, site["t50"]);
        Assert.Contains(site.Sheet.Assumptions, assumption =>
            assumption.Text.ToString().Contains("drains at the founding level", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_clay_that_cannot_drain_has_no_times()
    {
        var site = new TimeSite($"{Rock}, {Clay}, {Rock}") { Years = [1] };
        Assert.Contains("no-drainage", site.Warnings);
        Assert.False(site.Has("t50") || site.Has("times.1.primary"));
        Assert.Contains("add 'drains'", new TimeSite(With("\"drainage\": \"none\"")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_layer_without_cv_settles_at_once_unless_it_is_said_not_to_drain()
    {
        var site = new TimeSite($"{Clay}, {Loose}") { Years = [1] };
        Assert.Contains("no-cv", site.Warnings);
        Near(Terzaghi(0.1) + 0.1, site["times.1.primary"]);
        Assert.DoesNotContain("no-cv", new TimeSite(Loose).Warnings);
        Assert.False((site with { Layers = Loose }).Has("times.1.primary"));
        Assert.DoesNotContain("no-cv", (site with { Layers = $"{Clay}, {With("\"freeDraining\": true", Loose)}" }).Warnings);

        var tight = site with { Layers = $"{Clay}, {With("\"freeDraining\": false", Loose)}" };
        Assert.Contains("no-cv", tight.Warnings);
        Assert.False(tight.Has("t50") || tight.Has("times.1.U"));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 3)]
    public void Close_drains_get_the_factor_that_the_flow_equation_gives(double smear, double kappa)
    {
        // Under equal strain the pressure's gradient at a radius is in proportion to the area outside it; radii are in drain radii.
        const double ratio = 4.52,
            step = (ratio - 1) / 20000;
        double pressure = 0,
            mean = 0;
        for (double radius = 1 + (step / 2); radius < ratio; radius += step)
        {
            pressure += (radius < smear ? kappa : 1) * ((1 / radius) - (radius / (ratio * ratio))) * step;
            mean += pressure * 2 * radius * step / ((ratio * ratio) - 1);
        }

        string keys = $"\"spacing\": \"2 m\", \"smearRatio\": {smear}, \"permeabilityRatio\": {kappa}";
        var site = new TimeSite(With("\"drainage\": \"none\""))
        {
            Others = Drains(keys).Replace("50 mm", "500 mm", StringComparison.Ordinal),
        };
        Near(mean * 2.26 * 2.26 / 32 * Math.Log(2) * Year, site["t50"], 0.001);
    }

    [Fact]
    public void Smear_with_no_permeability_ratio_is_left_out_with_a_warning()
    {
        var site = new TimeSite { Others = Drains("\"spacing\": \"2 m\", \"smearRatio\": 2") };
        Assert.Contains("smear-idle", site.Warnings);
        Near(new TimeSite { Others = Drains() }["t50"], site["t50"]);
    }

    [Fact]
    public void A_layer_takes_cv_from_the_increment_that_spans_its_stresses()
    {
        // The middle of the clay goes from 110 kPa to 190 kPa.
        string site = """
            {
              "tests": [{ "id": "T", "log": "log.csv", "specimen": { "height": "20 mm", "e0": 1.5 } }],
              "ground": { "waterTable": "none", "layers": [{ "thickness": "11 m", "unitWeight": "20 kN/m3", "test": "T" }] },
              "loads": [{ "shape": "fill", "pressure": "80 kPa" }]
            }
            """;
        double[] stresses = [25, 50, 100, 200, 400],
            minutes = [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440];
        var rows = stresses.SelectMany(
            (stress, i) =>
                minutes.Select(minute => $"{stress},{minute},{0.5 * (i + (minute == 0 ? 0 : Terzaghi(minute / (20 * (i + 1))))):F5}")
        );
        var results = Workspace
            .Calculate(site, ("log.csv", string.Join("\n", rows.Prepend("stress (kPa),time (min),settlement (mm)"))))
            .Sheet.Results;
        Near(HalfFactor * 5.5 * 5.5 / (Math.Pow(0.01825 / 2, 2) / (80 * 60)), results["points.centre.t50"].Si, 0.06);
    }

    [Fact]
    public void Creep_runs_from_t95_or_the_stated_end_of_primary()
    {
        var site = new TimeSite(Creeping) { Analysis = Life, Years = [1, 10] };
        Near(0.06 * Math.Log10(50 / 1.129), site["secondary"]);
        Near(site["times.1.primary"], site["times.1.settlement"]);
        Near(0.06 * Math.Log10(10 / 1.129), site["times.2.settlement"] - site["times.2.primary"]);
        Near(0.06, (site with { Layers = With("\"endOfPrimary\": \"5 yr\"", Creeping) })["secondary"]);
    }

    [Fact]
    public void Only_sublayers_that_feel_the_load_creep()
    {
        // 5 kPa is a tenth of the effective stress at 6.1 m, so six of ten sublayers count.
        var site = new TimeSite(With("\"endOfPrimary\": \"5 yr\"", Creeping), """{ "shape": "fill", "pressure": "5 kPa" }""")
        {
            Analysis = Life + "\"sublayers\": 10, \"creepThreshold\": \"10 %\",",
        };
        Near(0.036, site["secondary"]);
    }

    [Fact]
    public void Creep_that_is_left_out_or_overstated_is_warned_of()
    {
        Assert.Contains("no-design-life", new TimeSite(Creeping).Warnings);
        Assert.Equal(0, new TimeSite(Creeping)["secondary"]);
        Assert.Contains("creep-overconsolidated", new TimeSite(With("\"POP\": \"300 kPa\"", Creeping)) { Analysis = Life }.Warnings);
        Assert.Contains("creep-untimed", new TimeSite(With("\"e0\": 1, \"Calpha\": 0.01", Loose)) { Analysis = Life }.Warnings);
        Assert.Contains("'e0'", new TimeSite(With("\"Calpha\": 0.01")) { Analysis = Life }.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_still_to_come_may_be_asked_by_date()
    {
        var site = new TimeSite { Analysis = "\"startDate\": \"2024-01-01\", \"residualAfter\": \"2028-01-01\"," };
        Near(1 - Terzaghi(0.4), site["residual"]);
        Assert.Contains("'startDate'", (site with { Analysis = "\"residualAfter\": \"2028-01-01\"," }).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"depth\": \"5 m\"", "needs 'spacing'")]
    [InlineData("\"spacing\": \"10 cm\"", "all but touch")]
    [InlineData("\"spacing\": \"2 m\", \"permeabilityRatio\": 2", "needs 'smearRatio'")]
    [InlineData("\"spacing\": \"2 m\", \"width\": \"100 mm\"", "keep one")]
    public void Drains_that_make_no_sense_are_refused(string keys, string message) =>
        Assert.Contains(message, new TimeSite { Others = Drains(keys) }.Error, StringComparison.Ordinal);
}
