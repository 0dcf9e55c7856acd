using System.Text.RegularExpressions;

namespace SettleReport.Input.Files;

/// <summary>A code page is a guess. Numbers survive a wrong one, but names and titles do not.</summary>
internal static partial class EncodingDoubt
{
    /// <summary>A warning at the first word whose spelling rests on the guess; null where none does, or the file is not text.</summary>
    public static Diagnostic? Of(InputFile file)
    {
        var (text, encoding, isGuess) = TextDecoder.Decode(file.Content);
        if (!isGuess || text.Contains('\0', StringComparison.Ordinal) || DoubtfulWord().Match(text) is not { Success: true } word)
        {
            return null;
        }

        return new(
            "guessed-encoding",
            $"the file is not UTF-8, so it is read as {encoding}, which gives the word '{word.Value}'; check the spelling, and save the file as UTF-8",
            new(file.Name, text.AsSpan(0, word.Index).Count('\n') + 1)
        );
    }

    // The marks of units and of punctuation are the same in the usual code pages.
    [GeneratedRegex(@"\p{L}{0,20}[^\x00-\x7F\xA0µ²³°·–—‘’“”…]\p{L}{0,20}")]
    private static partial Regex DoubtfulWord();
}
