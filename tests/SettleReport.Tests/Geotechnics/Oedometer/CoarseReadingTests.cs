using static SettleReport.Tests.Geotechnics.Oedometer.Laboratory;

namespace SettleReport.Tests.Geotechnics.Oedometer;

/// <summary>Readings with few decimals, or few rows: doubts are raised where they are due, and only there.</summary>
public class CoarseReadingTests
{
    private static Sheet Of(string rows, string keys = "") => Run("stress (kPa),e\n" + rows.Replace(' ', '\n'), keys);

    [Fact]
    public void Dropped_last_zeros_are_not_taken_for_rounding() =>
        Assert.False(Of("0,0.75 50,0.728 100,0.715 400,0.64 800,0.57 1600,0.5 400,0.52").Warns("coarse-void-ratios"));

    [Fact]
    public void A_straight_line_rounded_to_two_decimals_has_no_yield()
    {
        // e falls from 0.413 by 0.0235 for each doubling, rounded.
        var sheet = Of("0,0.45 100,0.41 200,0.39 400,0.37 800,0.34");

        Assert.False(sheet.Has("sigmaP"));
        Assert.True(sheet.Warns("no-yield"));
    }

    [Fact]
    public void A_loop_lost_in_the_rounding_does_not_give_Cr() =>
        Near(
            0.07 / Math.Log10(16),
            Of("0,1 25,0.99 50,0.98 25,0.981 50,0.979 100,0.96 200,0.88 400,0.78 800,0.68 200,0.71 50,0.75").Of("Cr"),
            1e-6
        );

    [Theory]
    [InlineData(40, false)]
    [InlineData(60, true)]
    public void More_water_than_the_voids_hold_gets_a_warning(int percent, bool warns) =>
        Assert.Equal(
            warns,
            Of("0,1 50,0.98 100,0.95 200,0.85", $"'specimen': {{ 'Gs': 2.65, 'waterContent': '{percent} %' }}").Warns("implausible")
        );

    [Theory]
    [InlineData("", true)]
    [InlineData("480,0.94 ", false)]
    public void A_t90_in_a_long_gap_is_called_rough(string more, bool warns)
    {
        // Terzaghi's curve with t90 = 390 min.
        string rows = $"0,0 1,0.053 4,0.105 15,0.204 30,0.288 60,0.408 120,0.574 240,0.776 {more}1440,1";

        Assert.Equal(warns, Run("time (min),settlement (mm)\n" + rows.Replace(' ', '\n')).Warns("root-time-rough"));
    }

    [Fact]
    public void A_slightly_bent_start_gives_a_rough_root_time()
    {
        const string Rows = "0,0 0.25,0.12 1,0.23 4,0.33 9,0.43 16,0.49 25,0.54 36,0.57 81,0.59 1440,0.68";
        var sheet = Run("time (min),settlement (mm)\n" + Rows.Replace(' ', '\n'), "'specimen': { 'height': '20 mm' }");

        // The line through the first three readings is 0.07 + 0.134 √t; with 1.15 times its abscissae it cuts the chords at 10.05 min.
        Near(10.05 * 60, sheet.Of("increments.1.rootTime.t90"), 0.05);
        Assert.True(sheet.Warns("root-time-rough"));
    }
}
