using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Oedometer;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>A layer that follows a test's first-loading curve, and unloads by <paramref name="unloading"/>, the test's indices.</summary>
internal sealed class CurveCompressibility(Layer layer, TestResult test, TwoLineCompressibility unloading) : Compressibility(layer)
{
    private static readonly CompiledFormula ByVoidRatio = new(PrimaryFormulas.ByVoidRatio, DeltaE, E0, H);

    public override Prose Description => $"void ratios read off the curve of test {test.Id}";

    public override double Strain(double sigma0, double sigmaP, double sigmaF)
    {
        double initial = CurveReader.VoidRatioAt(test, sigma0);
        return sigmaF < sigma0
            ? unloading.Swelling(sigma0, sigmaF)
            : ByVoidRatio.Kernel(initial - CurveReader.VoidRatioAt(test, sigmaF), initial, 1);
    }

    public override Value Settle(Sheet sheet, SliceState slice, Symbol result)
    {
        if (slice.SigmaF.Si < slice.Sigma0.Si)
        {
            return unloading.Settle(sheet, slice, result);
        }

        var initial = CurveReader.Work(sheet, test, slice.Sigma0, E0, $"before loading, {slice.Place}");
        var final = CurveReader.Work(sheet, test, slice.SigmaF, Ef, $"after loading, {slice.Place}");
        var change = sheet.Apply($"Fall in void ratio: {slice.Place}", PrimaryFormulas.VoidRatioChange, initial, final);
        return sheet.Apply(
            $"Primary settlement: {slice.Place}",
            PrimaryFormulas.ByVoidRatio.For(result),
            change,
            initial,
            H.Is(slice.Thickness)
        );
    }

    public override Value Swell(Sheet sheet, string place, Value thickness, Value from, Value to, Symbol result) =>
        unloading.Swell(sheet, place, thickness, from, to, result);
}
