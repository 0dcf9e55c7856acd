using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>What a solution shows beside the void ratios that it reads off the curve of a test.</summary>
internal static class CurveReadings
{
    public static bool IsOfTheGround(Fact fact) => IsReading(fact) && IsEndState(fact.Value.Symbol);

    /// <summary>Adds a note where the <paramref name="working"/> of the test has used the same two symbols for its specimen.</summary>
    public static void TellApart(QuestionSection section, IEnumerable<Block> working)
    {
        if (working.OfType<FormulaStep>().Any(step => step.Formula.Symbols.Any(IsEndState)))
        {
            section.Blocks.Add(
                new Note(
                    $"In the working of the test, {E0} and {Ef} are the specimen's, at its start and its end. "
                        + $"Read off the curve, as below, they are those of the clay in the ground, before and after it is loaded."
                )
            );
        }
    }

    /// <summary>The curve follows the last void ratio that the part at <paramref name="level"/> reads off it.</summary>
    public static void Draw(QuestionSection section, Knowledge known, int level)
    {
        var read = known.Facts.Values.Where(fact => IsReading(fact) && fact.IsShown && fact.Level == level).ToList();
        if (read.Count > 0)
        {
            var chart = CurveFigure.Draw(
                known.Tests[read[0].Premises[1].Word!],
                [.. read.Select(fact => (fact.Premises[0].Value, fact.Value))]
            );
            section.Blocks.Insert(section.Blocks.IndexOf(read[^1].Working!.Root.Blocks[^1]) + 1, chart);
        }
    }

    private static bool IsReading(Fact fact) => fact is { Rule: TestRule, Premises.Count: > 1 };

    private static bool IsEndState(Symbol symbol) => symbol.Name == E0.Name || symbol.Name == Ef.Name;
}
