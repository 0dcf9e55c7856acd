using static SettleReport.Tests.Geotechnics.Oedometer.Laboratory;

namespace SettleReport.Tests.Geotechnics.Oedometer;

public class ReductionTests
{
    private const string Settlements = "stress (kPa),settlement (mm)\n0,0\n50,0.2\n100,0.4\n200,1.4\n400,2.4\n";

    /// <summary>A tutorial's test, whose void ratios are published to three decimals.</summary>
    [Fact]
    public void Heights_and_the_final_water_content_give_the_published_void_ratios()
    {
        var sheet = Run(
            "stress (kPa),height (mm)\n0,17.32\n53.65,16.84\n107.3,16.48\n214.6,16.18\n429.2,15.85\n0,16.51\n",
            "'specimen': { 'Gs': 2.65, 'finalWaterContent': '30.2 %' }"
        );
        Assert.Equal(0.889, sheet.Of("e0"), 3);
        Assert.Equal(
            [0.836, 0.797, 0.764, 0.728, 0.800],
            Enumerable.Range(1, 5).Select(number => Math.Round(sheet.Of($"increments.{number}.e"), 3))
        );
    }

    /// <summary>Each describes 10 mm of solids in a specimen 20 mm high.</summary>
    [Theory]
    [InlineData("'e0': 1")]
    [InlineData("'Gs': 2.5, 'waterContent': '40 %'")]
    [InlineData("'Gs': 2.5, 'finalWaterContent': '30.4 %'")]
    [InlineData("'Gs': 2.5, 'diameter': '50 mm', 'dryMass': '49.0874 g'")]
    public void Every_route_to_the_void_ratio_agrees(string specimen)
    {
        var sheet = Run(Settlements, $"'specimen': {{ 'height': '20 mm', {specimen} }}");
        Near(0.86, sheet.Of("increments.3.e"), 1e-5);
        Near(1 / 19.6 / 100e3, sheet.Of("increments.3.mv"), 1e-9);
    }

    [Fact]
    public void Hanger_masses_and_a_falling_dial_become_stresses_and_void_ratios()
    {
        var sheet = Run(
            "mass (kg),dial (div)\n0,5000\n1,4900\n2,4800\n4,4300\n",
            "'specimen': { 'height': '20 mm', 'e0': 1, 'diameter': '50 mm', 'leverRatio': 10, 'dialDivision': '0.002 mm' }"
        );
        Near(4 * 9.80665 * 10 / (Math.PI * 0.025 * 0.025), sheet.Of("increments.3.stress"), 1e-9);
        Near(0.86, sheet.Of("increments.3.e"), 1e-9);
        Assert.Throws<InputException>(() => Run("mass (kg),e\n0,1\n1,0.9\n"));
    }

    [Fact]
    public void Strains_alone_give_mv_the_compression_ratio_and_the_yield_stress()
    {
        var sheet = Run("stress (kPa),strain (%)\n0,0\n50,1\n100,2\n200,7\n400,12\n");
        Near(0.05 / 0.98 / 100e3, sheet.Of("increments.3.mv"), 1e-9);
        Near(0.05 / Math.Log10(2), sheet.Of("compressionRatio"), 1e-9);
        Near(100e3, sheet.Of("sigmaP"), 1e-6);
        Assert.False(sheet.Has("Cc"));
        Assert.True(sheet.Warns("no-void-ratio"));
    }

    [Fact]
    public void What_the_readings_cannot_determine_is_left_out_with_a_warning()
    {
        var noHeight = Run(Settlements, "'specimen': { 'e0': 1 }");
        Assert.True(noHeight.Warns("no-height") && !noHeight.Has("increments.1.e"));
        var loaded = Run(Curve((25, 0.93), (50, 0.92), (100, 0.88)));
        Assert.True(loaded.Warns("no-initial-state") && !loaded.Has("increments.1.mv") && loaded.Has("increments.2.mv"));
    }

    [Fact]
    public void A_settlement_beyond_the_voids_is_refused_at_its_line() =>
        Assert.Equal(
            5,
            Assert.Throws<InputException>(() => Run(Settlements, "'specimen': { 'height': '2.5 mm', 'e0': 1 }")).Errors[0].Location!.Line
        );
}
