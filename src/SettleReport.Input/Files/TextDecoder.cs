using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SettleReport.Input.Files;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    private const int Western = 1252,
        Cyrillic = 1251;

    /// <summary>The text with no byte-order mark. <c>IsGuess</c> is true where the file does not show its encoding.</summary>
    public static (string Text, string Encoding, bool IsGuess) Decode(byte[] content)
    {
        var (text, name, isGuess) = content switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32.GetString(content), "UTF-32", false),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] or [_, 3 or 4, not 0, 0, ..] => (Encoding.Unicode.GetString(content), "UTF-16", false),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => (Encoding.BigEndianUnicode.GetString(content), "UTF-16", false),
            _ when Utf8.IsValid(content) => (
                Encoding.UTF8.GetString(content.AsSpan(content is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0)),
                "UTF-8",
                false
            ),
            _ => Legacy(content),
        };
        return (text.TrimStart('\uFEFF'), name, isGuess);
    }

    private static (string, string, bool) Legacy(byte[] content)
    {
        var (sequences, strays, inWords) = (0, 0, 0);
        for (
            var rest = content.AsSpan();
            rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var at && sequences + strays < 10_000;

        )
        {
            bool isSequence = Rune.DecodeFromUtf8(rest[at..], out _, out int length) == OperationStatus.Done;
            (sequences, strays) = isSequence ? (sequences + 1, strays) : (sequences, strays + 1);
            inWords += rest[at..] is [>= 0xC0, >= 0xC0, >= 0xC0, ..] ? 1 : 0;
            rest = rest[(at + (isSequence ? length : 1))..];
        }

        if (sequences >= strays)
        {
            return (Patched(content), "UTF-8 with some Windows-1252", true);
        }

        // Western words have an accent here and there; Cyrillic ones are high bytes throughout.
        int page = 3 * inWords > strays ? Cyrillic : Western;
        return (CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(content), $"Windows-{page}", true);
    }

    /// <summary>UTF-8 into which another program has pasted a few characters.</summary>
    private static string Patched(ReadOnlySpan<byte> content)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(Western)!;
        var text = new char[content.Length];
        int length = 0;
        while (!content.IsEmpty)
        {
            Utf8.ToUtf16(content, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            int stray = read < content.Length ? 1 : 0;
            length += written + western.GetChars(content.Slice(read, stray), text.AsSpan(length + written));
            content = content[(read + stray)..];
        }

        return new string(text, 0, length);
    }
}
