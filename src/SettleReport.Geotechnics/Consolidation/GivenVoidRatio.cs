using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>A layer whose void ratio after consolidation is simply stated.</summary>
internal sealed class GivenVoidRatio(Layer layer, Value e0, Value ef) : Compressibility(layer)
{
    public override bool IsFixed => true;

    public override Prose Description => "the change of void ratio that the input states";

    public override double Strain(double sigma0, double sigmaP, double sigmaF) =>
        PrimaryFormulas.ByVoidRatio.Evaluate(
            (DeltaE, PrimaryFormulas.VoidRatioChange.Evaluate((E0, e0.Si), (Ef, ef.Si))),
            (E0, e0.Si),
            (H, 1)
        );

    public override double Swelling(double from, double to) => throw CannotSwell();

    public override Value Settle(Sheet sheet, SliceState slice, Symbol result)
    {
        if ((e0.Si - ef.Si) * slice.DeltaSigma.Si < 0)
        {
            sheet.Warn(
                "void-ratio-direction",
                $"the void ratio of {Layer.Label} moves from {e0} to {ef}, the wrong way for its change of stress; check 'finalVoidRatio'",
                ef.Location
            );
        }

        var change = sheet.Apply($"Fall in void ratio: {slice.Place}", PrimaryFormulas.VoidRatioChange, E0.Is(e0), ef);
        return sheet.Apply(
            $"Primary settlement: {slice.Place}",
            PrimaryFormulas.ByVoidRatio.For(result),
            change,
            E0.Is(e0),
            H.Is(slice.Thickness)
        );
    }

    public override Value Swell(Sheet sheet, string place, Value thickness, Value from, Value to, Symbol result) => throw CannotSwell();

    private InputException CannotSwell() =>
        new(ef.Location, $"'finalVoidRatio' does not say how {Layer.Label} swells when a load comes off; give Cc and Cr, or mv and mvr");
}
