using static SettleReport.Tests.Geotechnics.Sites.SiteText;

namespace SettleReport.Tests.Geotechnics.Sites;

public class LayerFromTestTests
{
    /// <summary>The virgin line falls by 0.1, and the unloading line rises by 0.02, for each doubling.</summary>
    private const string Log = "stress (kPa),e\n0,1.02\n25,1.00\n50,0.98\n100,0.96\n200,0.86\n400,0.76\n800,0.66\n400,0.68\n200,0.70\n";

    [Fact]
    public void A_layer_takes_the_indices_and_the_pre_overburden_pressure()
    {
        var sheet = Solve("", 100);
        Close(130e3, sheet.At("layers.clay.sigmaP"));
        Close(2 / 2.02 * ((0.02 * Math.Log2(130 / 90.0)) + (0.1 * Math.Log2(190 / 130.0))), sheet.At("primary"));
    }

    [Fact]
    public void The_layers_own_keys_win() =>
        Close(0.5 * 2 / 2.02 * Math.Log10(190 / 90.0), Solve("'Cc': 0.5, 'OCR': 1", 100).At("primary"));

    [Fact]
    public void The_curve_model_reads_both_void_ratios()
    {
        double before = 0.98 - (0.02 * Math.Log2(90 / 50.0)),
            after = 0.96 - (0.1 * Math.Log2(1.9));
        Close((before - after) / (1 + before) * 2, Solve("'model': 'curve'", 100).At("primary"));
    }

    [Fact]
    public void Reading_beyond_the_curve_is_warned_of() =>
        Assert.Contains(Solve("'model': 'curve'", 900).Warnings, warning => warning.Code == "curve-range");

    private static Sheet Solve(string keys, int pressure) =>
        Workspace
            .Calculate(
                $$"""
                { 'tests': [{ 'id': 'T', 'log': 'log.csv', 'overburden': '60 kPa', 'picks': { 'sigmaP': '100 kPa' } }],
                  'ground': { 'waterTable': 'none', 'layers': [
                    { 'thickness': '4 m', 'unitWeight': '18 kN/m3' }, { 'id': 'clay', 'thickness': '2 m', 'unitWeight': '18 kN/m3', 'test': 'T', {{keys}} }] },
                  'loads': [{ 'shape': 'fill', 'pressure': '{{pressure}} kPa' }], 'analysis': { 'sublayers': 1 } }
                """.Replace('\'', '"'),
                ("log.csv", Log)
            )
            .Sheet;
}
