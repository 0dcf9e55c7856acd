using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>How the preconsolidation stress varies through a layer: constant, by an OCR, or by a POP. <paramref name="given"/> is null for none.</summary>
internal sealed class StressHistory(Value? given)
{
    private static readonly CompiledFormula ByOcr = new(PrimaryFormulas.SigmaPFromOcr, Ocr, Sigma0),
        ByPop = new(PrimaryFormulas.SigmaPFromPop, Pop, Sigma0);

    private readonly CompiledFormula? formula =
        given?.Symbol.Name == Ocr.Name ? ByOcr
        : given?.Symbol.Name == Pop.Name ? ByPop
        : null;

    public static StressHistory NormallyConsolidated { get; } = new(null);

    public static StressHistory For(Sheet sheet, Layer layer, Compressibility model, TakenFromTest taken)
    {
        var given = layer.SigmaP ?? layer.Ocr ?? layer.Pop;
        if (!model.UsesHistory)
        {
            if (given is not null)
            {
                sheet.Warn(
                    "unused-input",
                    $"{given.Symbol} of {layer.Label} is not used, since its settlement follows from {model.Description}; remove it, or give Cc and Cr",
                    given.Location
                );
            }

            return NormallyConsolidated;
        }

        // An mv on its own is already the secant value over the layer's stress range.
        if (given is null && model is TwoLineCompressibility { IsLinear: true, HasRecompression: false })
        {
            return NormallyConsolidated;
        }

        given ??= FromTest(sheet, layer, taken);
        if (given is null)
        {
            sheet.Assume($"With no stress history given, {layer.Label} is taken as normally consolidated.");
        }

        return new(given);
    }

    /// <summary>Never less than the present stress.</summary>
    public double At(double sigma0) => given is null ? sigma0 : Math.Max(sigma0, formula?.Kernel(given.Si, sigma0) ?? given.Si);

    /// <summary>Records the preconsolidation stress; null where the soil is normally consolidated.</summary>
    public Value? Work(Sheet sheet, Layer layer, Value sigma0, string place)
    {
        if (given is null)
        {
            return null;
        }

        var sigmaP = formula is null ? given : new Reckoner(sheet, place).Apply(formula, given, sigma0).Recorded;
        if (Relation.Greater.Holds(sigmaP.Si, sigma0.Si))
        {
            return sigmaP;
        }

        if (Relation.Less.Holds(sigmaP.Si, sigma0.Si))
        {
            sheet.Warn(
                "preconsolidation-below-overburden",
                $"the preconsolidation stress of {layer.Label} is below the present effective stress in some or all of it, where it is taken as normally consolidated; "
                    + $"check the value, since a clay that is still consolidating will settle more",
                given.Location
            );
        }

        sheet.Decide(
            $"Stress history: {place}",
            sigmaP,
            Relation.Greater,
            sigma0,
            "the soil is overconsolidated",
            "the soil is taken as normally consolidated"
        );
        return null;
    }

    private static Value? FromTest(Sheet sheet, Layer layer, TakenFromTest taken)
    {
        if (taken.Test is { SigmaP: null } test)
        {
            sheet.Warn(
                "no-preconsolidation",
                $"test {test.Id} gives no preconsolidation stress, so {layer.Label} is taken as normally consolidated; give it 'sigmaP', 'OCR' or 'POP'",
                layer.Location
            );
        }

        return taken.Test is { SigmaP: { } sigmaP, Overburden: { } overburden } sampled
            ? taken.Take(
                Pop,
                sheet.Work(
                    $"Pre-overburden pressure of {layer.Label}, from test {sampled.Id}",
                    Pop,
                    sigmaP.As(SigmaP) - overburden,
                    Reference.Definition
                )
            )
            : taken.Take(SigmaP, taken.Test?.SigmaP);
    }
}
