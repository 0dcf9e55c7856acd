namespace SettleReport.Calculation;

/// <summary>A formula that serves both the sheet and bulk work. Its arguments come in the order of <paramref name="order"/>.</summary>
internal sealed class CompiledFormula(Formula formula, params Symbol[] order)
{
    public Formula Formula => formula;

    public IReadOnlyList<Symbol> Order => order;

    public Kernel Kernel => field ??= formula.Compile(order);
}
