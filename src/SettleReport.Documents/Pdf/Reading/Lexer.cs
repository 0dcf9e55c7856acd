using System.Buffers;
using System.Globalization;
using System.Text;

namespace SettleReport.Documents.Pdf.Reading;

/// <summary>Splits PDF syntax into tokens (ISO 32000-1, 7.2 and 7.3). Any bytes at all give some sequence of tokens.</summary>
internal sealed class Lexer(ReadOnlyMemory<byte> source, int position = 0)
{
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\0\t\n\f\r "u8);
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);
    private static readonly SearchValues<byte> NumberCharacters = SearchValues.Create("0123456789+-."u8);

    public int Position { get; set; } = position;

    /// <summary>The next token as it is written. Empty at the end.</summary>
    public ReadOnlySpan<byte> Next()
    {
        var rest = source.Span[Position..];
        while ((rest = rest[Before(rest.IndexOfAnyExcept(Blanks), rest)..]) is [(byte)'%', ..])
        {
            rest = rest[Before(rest.IndexOfAny("\r\n"u8), rest)..];
        }

        var length = rest switch
        {
            [] => 0,
            [(byte)'<', (byte)'<', ..] or [(byte)'>', (byte)'>', ..] => 2,
            [(byte)'<', ..] => Math.Min(rest.Length, Before(rest.IndexOf((byte)'>'), rest) + 1),
            [(byte)'(', ..] => LiteralLength(rest),
            [(byte)'/', .. var name] => 1 + Before(name.IndexOfAny(WordEnds), name),
            _ => Math.Max(1, Before(rest.IndexOfAny(WordEnds), rest)),
        };
        Position = source.Length - rest.Length + length;
        return rest[..length];
    }

    public static double? Number(ReadOnlySpan<byte> token) =>
        token.Length <= 32
        && !token.ContainsAnyExcept(NumberCharacters)
        && double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    /// <summary>The bytes of a string, however it is spelt. Null for any other token.</summary>
    public static byte[]? String(ReadOnlySpan<byte> token) =>
        token switch
        {
            [(byte)'<', .. var digits, (byte)'>'] => Hexadecimal(digits),
            [(byte)'(', .. var text, (byte)')'] => Unescape(text),
            _ => null,
        };

    /// <summary>A keyword, or a name with its #xx escapes undone.</summary>
    public static string Word(ReadOnlySpan<byte> token)
    {
        var word = new StringBuilder(token.Length);
        for (var index = 0; index < token.Length; index++)
        {
            var escaped = token[index..] is [(byte)'#', var high, var low, ..] ? Hexadecimal([high, low]) : null;
            word.Append((char)(escaped?[0] ?? token[index]));
            index += escaped is null ? 0 : 2;
        }

        return word.ToString();
    }

    private static int Before(int found, ReadOnlySpan<byte> text) => found < 0 ? text.Length : found;

    private static int LiteralLength(ReadOnlySpan<byte> text)
    {
        for (var (index, depth) = (0, 0); index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            depth += text[index] switch
            {
                (byte)'(' => 1,
                (byte)')' => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                return index + 1;
            }
        }

        return text.Length;
    }

    private static byte[]? Hexadecimal(ReadOnlySpan<byte> digits)
    {
        var (bytes, count) = (new byte[(digits.Length + 1) / 2], 0);
        foreach (var digit in digits)
        {
            if (char.IsAsciiHexDigit((char)digit))
            {
                bytes[count / 2] |= (byte)(((digit & 15) + (digit > '9' ? 9 : 0)) << (count++ % 2 == 0 ? 4 : 0));
            }
            else if (!Blanks.Contains(digit))
            {
                return null;
            }
        }

        return count == digits.Length ? bytes : bytes[..((count + 1) / 2)];
    }

    private static byte[] Unescape(ReadOnlySpan<byte> text)
    {
        var bytes = new List<byte>(text.Length);
        while (!text.IsEmpty)
        {
            var (length, value) = text switch
            {
                [(byte)'\\', >= (byte)'0' and <= (byte)'7', ..] => Octal(text),
                [(byte)'\\', (byte)'\r', (byte)'\n', ..] => (3, -1),
                [(byte)'\\', (byte)'\r' or (byte)'\n', ..] => (2, -1),
                [(byte)'\\', var letter, ..] => (2, "nrtbf"u8.IndexOf(letter) is >= 0 and var known ? "\n\r\t\b\f"u8[known] : letter),
                _ => (1, (int)text[0]),
            };
            if (value >= 0)
            {
                bytes.Add((byte)value);
            }

            text = text[length..];
        }

        return [.. bytes];
    }

    private static (int Length, int Value) Octal(ReadOnlySpan<byte> escape)
    {
        var (length, value) = (1, 0);
        for (; length < Math.Min(4, escape.Length) && escape[length] is >= (byte)'0' and <= (byte)'7'; length++)
        {
            value = (8 * value) + escape[length] - '0';
        }

        return (length, value);
    }
}
