using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Model;
using static SettleReport.Geotechnics.Loads.LoadSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Loads;

/// <summary>A load with its size worked out. <paramref name="Intensity"/> is the net pressure, or a point load's force.</summary>
internal sealed record AppliedLoad(Load Load, Value Intensity)
{
    private static readonly CompiledFormula DepthBelow = new(
        new("Depth below the founding level", Z, Depth - FoundingDepth, Reference.Geometry),
        Depth,
        FoundingDepth
    );

    public string Label { get; } = Load.Label;

    public Value Level => Load.Depth ?? Depths.Surface;

    /// <summary>What the elastic methods use in place of <see cref="Intensity"/>, where the embedment correction applies.</summary>
    public Value? EmbeddedIntensity { get; init; }

    public static AppliedLoad Resolve(Sheet sheet, Load load, StressProfile ground, double profileDepth)
    {
        if (load.Depth?.Si >= profileDepth - Depths.Tolerance)
        {
            throw new InputException(
                load.Depth.Location,
                $"{load.Label} is founded at {load.Depth}, at or below the bottom of the last layer; add the layers beneath it"
            );
        }

        if (load.Shape is PointLoad)
        {
            return new(load, load.Force!);
        }

        bool isNet = !load.SubtractOverburden || (load.Depth is null && ground.TotalAt(0) == 0);
        var gross = Gross(sheet, load, isNet ? Q : GrossPressure);
        Plausibility.Within(sheet, load.Label, gross, "0.5 kPa", "5000 kPa");
        if (isNet)
        {
            if (load.Depth is not null && gross.Si > 0)
            {
                sheet.Assume(
                    $"The pressure of {load.Label} is taken as net: the weight of the soil above its founding level is not subtracted."
                );
            }

            return new(load, gross);
        }

        var overburden = ground.WorkTotal(sheet, (load.Depth ?? Depths.Surface).As(FoundingDepth), $"the founding level of {load.Label}");
        return new(load, sheet.Apply($"Net pressure of {load.Label}", LoadFormulas.NetPressure, gross, overburden));
    }

    /// <summary>A depth below the surface, as a depth below this load.</summary>
    public Amount Below(Reckoner reckoner, Value depth) =>
        Load.Depth is { } level ? reckoner.Apply(DepthBelow, depth, level)
        : reckoner.Sheet is null ? depth
        : depth.As(Z);

    private static Value Gross(Sheet sheet, Load load, Symbol symbol) =>
        load switch
        {
            { Pressure: { } pressure } => pressure.As(symbol),
            { Height: { } height, UnitWeight: { } weight } => Apply(sheet, load, LoadFormulas.FillPressure.For(symbol), weight, height),
            { Shape: Strip strip } => Apply(sheet, load, LoadFormulas.StripPressure.For(symbol), load.Force!, strip.Width),
            { Shape: Circle circle } => Apply(sheet, load, LoadFormulas.CirclePressure.For(symbol), load.Force!, circle.Diameter),
            { Shape: Rectangle rectangle } => Apply(
                sheet,
                load,
                LoadFormulas.RectanglePressure.For(symbol),
                load.Force!,
                rectangle.Width,
                rectangle.Length
            ),
            _ => Apply(sheet, load, LoadFormulas.AreaPressure.For(symbol), load.Force!, Area(sheet, load, (Polygon)load.Shape)),
        };

    private static Value Apply(Sheet sheet, Load load, Formula formula, params Operand[] operands) =>
        sheet.Apply($"Pressure of {load.Label}", formula, operands);

    private static Value Area(Sheet sheet, Load load, Polygon polygon)
    {
        var corners = polygon.Vertices.Select((vertex, i) => (X: vertex.X.As(X.Sub(i + 1)), Y: vertex.Y.As(Y.Sub(i + 1)))).ToList();
        var crosses = corners.Zip(corners.Skip(1).Append(corners[0]), (from, to) => (from.X * to.Y) - (to.X * from.Y));
        return sheet.Work(
            $"Plan area of {load.Label}",
            PlanArea,
            (Expr)1 / 2 * Functions.Abs(Functions.Sum(crosses)),
            new("the shoelace formula")
        );
    }
}
