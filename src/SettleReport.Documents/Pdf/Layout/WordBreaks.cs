namespace SettleReport.Documents.Pdf.Layout;

/// <summary>Where a line of text may break: at spaces other than before a unit, and after some punctuation.</summary>
internal static class WordBreaks
{
    private const int LongestUnit = 6;

    /// <summary>The end of the word that begins at <paramref name="start"/>, counting the spaces after it.</summary>
    public static (int End, int Spaces, bool CanBreak) Next(string text, int start)
    {
        for (var index = start; index < text.Length; index++)
        {
            if (text[index] == ' ')
            {
                var end = text.AsSpan(index).IndexOfAnyExcept(' ') is >= 0 and var length ? index + length : text.Length;
                if (index == start || !char.IsAsciiDigit(text[index - 1]) || !StartsWithUnit(text.AsSpan(end)))
                {
                    return (end, end - index, true);
                }
            }
            else if (BreaksAfter(text, index, index - start))
            {
                return (index + 1, 0, true);
            }
        }

        return (text.Length, 0, false);
    }

    // Any short word is taken for a unit: keeping "3 of" together does no harm.
    private static bool StartsWithUnit(ReadOnlySpan<char> text)
    {
        var word = text.IndexOf(' ') is >= 0 and var end ? text[..end] : text;
        return word is [var first, ..]
            && word.Length <= LongestUnit
            && (char.IsLetter(first) || first == '%')
            && !char.IsAsciiDigit(word[^1]);
    }

    private static bool BreaksAfter(string text, int index, int lettersBefore) =>
        index + 1 < text.Length
        && text[index] switch
        {
            '-' or '–' or '—' => lettersBefore > 3,
            '/' or '.' or '_' => lettersBefore > 15,
            >= '\u3000' and <= '\u9FFF' => true, // Chinese and Japanese have no spaces.
            _ => false,
        }
        && char.IsLetter(text[index + 1]);
}
