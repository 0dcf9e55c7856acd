namespace SettleReport.Geotechnics.Drains;

internal enum DrainPattern
{
    Triangular,
    Square,
}

/// <summary>Vertical drains as the input gives them. They have a diameter, or a width and a thickness.</summary>
internal sealed record DrainLayout(DrainPattern Pattern, SourceLocation Location)
{
    /// <summary>Null until a design question has found it.</summary>
    public Value? Spacing { get; init; }

    public Value? Diameter { get; init; }

    public Value? Width { get; init; }

    public Value? Thickness { get; init; }

    /// <summary>Of their tips, below the surface; null where they pass through the whole profile.</summary>
    public Value? Depth { get; init; }

    public Value? SmearRatio { get; init; }

    public Value? PermeabilityRatio { get; init; }

    public Value? DischargeCapacity { get; init; }

    public string PatternName => Pattern == DrainPattern.Square ? "square" : "triangular";

    public Formula CellFormula => Pattern == DrainPattern.Square ? DrainFormulas.SquareCell : DrainFormulas.TriangularCell;

    /// <summary>The closest spacing at which Hansbo's factor holds: the cell is wider than the smeared zone, and several drains wide.</summary>
    public double ClosestSpacing =>
        Math.Max(DrainFormulas.LeastSpacingRatio, SmearRatio?.Si ?? 1)
        * (Diameter?.Si ?? DrainFormulas.BandDiameter.Evaluate((DrainFormulas.Width, Width!.Si), (DrainFormulas.Thickness, Thickness!.Si)))
        / CellFormula.Evaluate((DrainFormulas.Spacing, 1));
}

/// <summary>Flow to the drains in one layer. <paramref name="Tip"/> is the depth at which they stop, where that is inside it.</summary>
internal sealed record DrainFlow(Value Ch, Value CellDiameter, Value Resistance, Value? Tip)
{
    private readonly double factorRate = DrainFormulas.TimeFactor.Evaluate(
        (Symbols.Ch, Ch.Si),
        (Symbols.Time, 1),
        (DrainFormulas.De, CellDiameter.Si)
    );

    /// <summary>The share of the excess pressure that the drains take away in a second.</summary>
    public double Rate { get; } =
        1 / DrainFormulas.TimeConstant.Evaluate((Symbols.Ch, Ch.Si), (DrainFormulas.F, Resistance.Si), (DrainFormulas.De, CellDiameter.Si));

    public double DegreeAt(double elapsed) => DrainFormulas.RadialDegree.Kernel(factorRate * elapsed, Resistance.Si);

    public Value Factor(Sheet sheet, Prose title, Symbol result, Value time) =>
        sheet.Apply(title, DrainFormulas.TimeFactor.For(result), Symbols.Ch.Is(Ch), Symbols.Time.Is(time), CellDiameter);
}
