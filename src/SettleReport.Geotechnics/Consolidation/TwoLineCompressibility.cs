using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Consolidation.PrimaryFormulas;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>The formulas of a soil that follows one line up to its preconsolidation stress, and a steeper one beyond.</summary>
internal sealed class TwoLineLaw(
    string name,
    Symbol virgin,
    Symbol recompression,
    Formula onVirgin,
    Formula onRecompression,
    Formula crossing
)
{
    public static TwoLineLaw Indices { get; } = new("compression indices", Cc, Cr, VirginByIndex, RecompressionByIndex, CrossingByIndex);

    public static TwoLineLaw Ratios { get; } =
        new("compression ratios", CompressionRatio, RecompressionRatio, VirginByRatio, RecompressionByRatio, CrossingByRatio);

    public static TwoLineLaw Linear { get; } =
        new("a constant coefficient of volume compressibility", Mv, Mvr, VirginByMv, RecompressionByMv, CrossingByMv);

    public string Name => name;

    public Symbol Virgin => virgin;

    public Symbol Recompression => recompression;

    public CompiledFormula OnVirgin { get; } = Compile(onVirgin, virgin, recompression);

    public CompiledFormula OnRecompression { get; } = Compile(onRecompression, virgin, recompression);

    public CompiledFormula Crossing { get; } = Compile(crossing, virgin, recompression);

    private static CompiledFormula Compile(Formula formula, Symbol virgin, Symbol recompression) =>
        new(formula, H, Sigma0, SigmaP, SigmaF, DeltaSigma, virgin, recompression, E0);
}

/// <summary>A layer that follows a <see cref="TwoLineLaw"/>. A parameter may be missing as long as the stresses never call for it.</summary>
internal sealed class TwoLineCompressibility(Layer layer, TwoLineLaw law, Value? virgin, Value? recompression, Value? e0)
    : Compressibility(layer)
{
    public override bool UsesHistory => true;

    public bool HasRecompression => recompression is not null;

    public bool IsLinear => law == TwoLineLaw.Linear;

    public override Prose Description => law.Name;

    public override double Strain(double sigma0, double sigmaP, double sigmaF) =>
        sigmaF == sigma0
            ? 0
            : Branch(sigma0, sigmaP, sigmaF)
                .Kernel(1, sigma0, sigmaP, sigmaF, sigmaF - sigma0, virgin?.Si ?? 0, recompression?.Si ?? 0, e0?.Si ?? 0);

    public override Value Settle(Sheet sheet, SliceState slice, Symbol result)
    {
        if (slice.DeltaSigma.Si == 0 || slice.SigmaF.Si == slice.Sigma0.Si)
        {
            return Value.Constant(result, 0, "no stress is added");
        }

        Prose title = $"Which line applies: {slice.Place}";
        if (slice.SigmaF.Si < slice.Sigma0.Si)
        {
            sheet.Decide(
                title,
                slice.SigmaF,
                Relation.Less,
                slice.Sigma0,
                "the soil is unloaded, and swells along the recompression line",
                "the soil is loaded"
            );
        }
        else if (slice.SigmaP is { } yield)
        {
            sheet.Decide(
                title,
                slice.SigmaF,
                Relation.Greater,
                yield,
                "the load passes the preconsolidation stress",
                "the soil stays overconsolidated"
            );
        }

        var formula = Branch(slice.Sigma0.Si, slice.SigmaP?.Si ?? slice.Sigma0.Si, slice.SigmaF.Si).Formula;
        return sheet.Apply($"{formula.Title}: {slice.Place}", formula.For(result), Operands(slice));
    }

    public override Value Swell(Sheet sheet, string place, Value thickness, Value from, Value to, Symbol result)
    {
        var formula = recompression is null ? throw Lacks(law.Recompression.Name, "is unloaded") : law.OnRecompression.Formula;
        var expression = formula.Expression.Replace(leaf =>
            leaf == Sigma0 ? from
            : leaf == SigmaF ? to
            : leaf == DeltaSigma ? to - from
            : leaf == H ? thickness.As(H)
            : leaf == E0 ? e0!.As(E0)
            : leaf is Symbol ? recompression.As(law.Recompression)
            : leaf
        );
        return sheet.Work($"Swelling along the recompression line: {place}", result, expression, formula.Source);
    }

    private CompiledFormula Branch(double sigma0, double sigmaP, double sigmaF)
    {
        bool isYielded = sigmaP <= sigma0 * (1 + 1e-12);
        var branch =
            sigmaF < sigma0 ? law.OnRecompression
            : isYielded ? law.OnVirgin
            : sigmaF <= sigmaP * (1 + 1e-12) ? law.OnRecompression
            : law.Crossing;
        return branch != law.OnVirgin && recompression is null
                ? throw Lacks(law.Recompression.Name, sigmaF < sigma0 ? "is unloaded" : "is overconsolidated")
            : branch != law.OnRecompression && virgin is null ? throw Lacks(law.Virgin.Name, "is loaded beyond its preconsolidation stress")
            : branch;
    }

    private Operand[] Operands(SliceState slice)
    {
        (Symbol Symbol, Value? Value)[] all =
        [
            (H, slice.Thickness),
            (Sigma0, slice.Sigma0),
            (SigmaP, slice.SigmaP),
            (SigmaF, slice.SigmaF),
            (DeltaSigma, slice.DeltaSigma),
            (law.Virgin, virgin),
            (law.Recompression, recompression),
            (E0, e0),
        ];
        return [.. all.Where(operand => operand.Value is not null).Select(operand => operand.Symbol.Is(operand.Value!))];
    }
}
