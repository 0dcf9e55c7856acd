using SettleReport.Documents.Typesetting;

namespace SettleReport.Documents.Html;

/// <summary>Some glyphs of a formula that spell an operand.</summary>
internal sealed record FoundOperand(int First, int Count, string Target);

/// <summary>Finds the symbols of a step's operands among the glyphs of its formula. Where it is in doubt, it finds nothing.</summary>
internal sealed class OperandFinder(IEnumerable<(MathGlyph[] Glyphs, string Target)> operands)
{
    // The longest first, so that Δσ is not taken for σ.
    private readonly List<(MathGlyph[] Glyphs, string Target)> symbols =
    [
        .. operands.Where(symbol => symbol.Glyphs.Length > 0).OrderByDescending(symbol => symbol.Glyphs.Length),
    ];

    public List<FoundOperand> Find(MathBox box)
    {
        var found = new List<FoundOperand>();
        for (int first = 0; first < box.Glyphs.Length && symbols.Count > 0; first++)
        {
            var matches = symbols.FindAll(symbol => Spells(box.Glyphs, first, symbol.Glyphs));
            if (matches is [var (glyphs, target), ..])
            {
                // One symbol with two sources cannot be told from itself.
                if (matches.TrueForAll(other => other.Glyphs.Length < glyphs.Length || other.Target == target))
                {
                    found.Add(new(first, glyphs.Length, target));
                }

                first += glyphs.Length - 1;
            }
        }

        return found;
    }

    private static bool Spells(MathGlyph[] glyphs, int first, MathGlyph[] symbol)
    {
        int end = first + symbol.Length;
        for (int index = 0; index < symbol.Length; index++)
        {
            if (
                end > glyphs.Length
                || glyphs[first + index].CodePoint != symbol[index].CodePoint
                || glyphs[first + index].Font != symbol[index].Font
                || IsIndexOf(glyphs[first + index], glyphs[first]) != IsIndexOf(symbol[index], symbol[0])
            )
            {
                return false;
            }
        }

        // It must not be a part of a longer symbol: neither a subscript, nor after a Δ, nor before a subscript or prime of its own.
        var start = glyphs[first];
        bool isTail = first > 0 && (IsIndexOf(start, glyphs[first - 1]) || glyphs[first - 1].CodePoint == 'Δ');
        return !isTail
            && !glyphs
                .Skip(end)
                .TakeWhile(glyph => glyph.Scale < start.Scale)
                .Any(glyph => glyph.CodePoint == '′' || IsIndexOf(glyph, start));
    }

    private static bool IsIndexOf(MathGlyph glyph, MathGlyph letter) => glyph.Scale < letter.Scale && glyph.Y - letter.Y is > 0 and < 0.3f;
}
