using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>Hough's method for sand, which is worked by sublayers as a clay is, but happens at once.</summary>
internal sealed class HoughCompressibility(Layer layer, Value index) : Compressibility(layer)
{
    private static readonly Reference Source = new(
        "Hough (1959)",
        "Hough, B. K. (1959). Compressibility as the basis for soil bearing value. Journal of the Soil Mechanics and Foundations Division, ASCE, 85(SM4), 11–39."
    );

    public static readonly CompiledFormula Settlement = new(
        new("Immediate settlement of sand", Si, H / GroundSymbols.BearingCapacityIndex * Functions.Log10(SigmaF / Sigma0), Source),
        H,
        GroundSymbols.BearingCapacityIndex,
        Sigma0,
        SigmaF
    );

    public override Prose Description => "Hough's bearing capacity index";

    public override double Strain(double sigma0, double sigmaP, double sigmaF) =>
        sigmaF < sigma0 ? throw Unloaded() : Settlement.Kernel(1, index.Si, sigma0, sigmaF);

    public override Value Settle(Sheet sheet, SliceState slice, Symbol result) =>
        new Reckoner(sheet, slice.Place).Apply(Settlement, result, slice.Thickness, index, slice.Sigma0, slice.SigmaF).Recorded;

    public override Value Swell(Sheet sheet, string place, Value thickness, Value from, Value to, Symbol result) => throw Unloaded();

    private InputException Unloaded() =>
        new(
            index.Location,
            $"the hough method does not cover unloading, as of {Layer.Label} here; set analysis.immediate to layered, and give E"
        );
}
