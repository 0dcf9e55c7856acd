using static SettleReport.Tests.Geotechnics.TimeRate.TimeSite;

namespace SettleReport.Tests.Geotechnics.TimeRate;

public class LoadDateTests
{
    [Fact]
    public void A_load_may_start_and_end_on_dates()
    {
        var site = new TimeSite(Loads: With("\"start\": \"2028-01-01\", \"end\": \"2040-01-01\"", WideLoad))
        {
            Analysis = "\"startDate\": \"2024-01-01\",",
            Years = [7],
        };
        Near(Terzaghi(0.3), site["times.1.primary"], 0.001);
        Assert.Contains("'startDate'", (site with { Analysis = "" }).Error, StringComparison.Ordinal);
        Assert.Contains(
            "before it is in place",
            (site with { Loads = With("\"duration\": \"13 yr\"", site.Loads) }).Error,
            StringComparison.Ordinal
        );
    }
}
