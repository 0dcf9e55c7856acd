namespace SettleReport.Documents.Typesetting;

/// <summary>
/// A layout that serves every formula which differs from another only in its digits, as the substitutions of sublayers and of
/// students' variants do. It rests on the upright digits all having the same metrics.
/// </summary>
internal sealed class DigitPattern
{
    // Two decimal places of a digit's position are enough to follow this many.
    private const int MaxDigits = 100;

    private readonly MathBox box;
    private readonly int[] glyphOfDigit;

    private DigitPattern(MathBox box, int[] glyphOfDigit) => (this.box, this.glyphOfDigit) = (box, glyphOfDigit);

    /// <summary>What formulas of one pattern have in common.</summary>
    public static string Blank(string tex) => WithDigits(tex, _ => 0);

    /// <summary>Null unless each digit of the TeX is just one glyph: it may instead be part of a length or a colour.</summary>
    public static DigitPattern? Find(string tex, Func<string, MathBox> typeset)
    {
        var count = tex.Count(char.IsAsciiDigit);
        if (count is 0 or > MaxDigits)
        {
            return null;
        }

        // Glyphs are not drawn in the order of the source, so each digit is replaced by its own position, to see where it lands.
        var units = typeset(WithDigits(tex, position => position % 10));
        var tens = count <= 10 ? null : typeset(WithDigits(tex, position => position / 10));
        var glyphOfDigit = new int[count];
        Array.Fill(glyphOfDigit, -1);
        for (var index = 0; index < units.Glyphs.Length; index++)
        {
            if (units.Glyphs[index] is not { CodePoint: >= '0' and <= '9' } glyph)
            {
                continue;
            }

            var position = glyph.CodePoint - '0' + (tens is null ? 0 : 10 * (tens.Glyphs.ElementAtOrDefault(index).CodePoint - '0'));
            if (glyph.Font.Name != "KaTeX_Main-Regular" || (uint)position >= count || glyphOfDigit[position] >= 0)
            {
                return null;
            }

            glyphOfDigit[position] = index;
        }

        return Array.IndexOf(glyphOfDigit, -1) < 0 ? new(units, glyphOfDigit) : null;
    }

    public MathBox Fill(string tex)
    {
        var (glyphs, position) = ((MathGlyph[])box.Glyphs.Clone(), 0);
        foreach (var letter in tex)
        {
            if (char.IsAsciiDigit(letter))
            {
                ref var glyph = ref glyphs[glyphOfDigit[position++]];
                glyph = glyph with { CodePoint = letter };
            }
        }

        return box with
        {
            Glyphs = glyphs,
        };
    }

    private static string WithDigits(string tex, Func<int, int> digitAt)
    {
        var (letters, position) = (tex.ToCharArray(), 0);
        for (var index = 0; index < letters.Length; index++)
        {
            letters[index] = char.IsAsciiDigit(letters[index]) ? (char)('0' + digitAt(position++)) : letters[index];
        }

        return new(letters);
    }
}
