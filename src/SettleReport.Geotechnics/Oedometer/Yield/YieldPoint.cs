using SettleReport.Geotechnics.Oedometer.Curve;
using SettleReport.Geotechnics.Oedometer.Fitting;

namespace SettleReport.Geotechnics.Oedometer.Yield;

/// <summary>A preconsolidation stress, and the drawing of its construction.</summary>
internal sealed record YieldPoint(Value Stress, Chart Chart)
{
    /// <summary>Records the last step of a construction and draws it, unless its lines meet outside the stresses of the test.</summary>
    public static Attempt<YieldPoint> Conclude(CurveLines lines, Formula formula, Operand[] operands, Func<Value, Chart> draw)
    {
        if (!lines.Curve.Covers(formula.Evaluate([.. operands.Select(operand => (operand.Symbol, operand.Value.Si))])))
        {
            return "its lines do not meet within the stresses of the test";
        }

        var stress = lines.Sheet.Apply(lines.Ordinate[formula], operands);
        return new YieldPoint(stress, draw(stress));
    }

    public static Mark[] Marks(Value stress, double level, Side side = Side.Right) =>
        [new Markers([new(stress.Si, level)], MarkerRole.Pick), new Label(new(stress.Si, level), $"{Symbols.SigmaP} = {stress}", side)];
}
