using System.Globalization;
using System.Text;

namespace SettleReport.Input.Tables;

/// <summary>A number at the start of a cell, as people write one: 1,234.5 or 1.234,5 or 1 234,5; 2e-3; −4, (4) or 4-; 1/4 or 2¼.</summary>
internal ref struct Numeral
{
    private const int Longest = 60;

    private ReadOnlySpan<char> body;
    private ReadOnlySpan<char> exponent;
    private bool isNegative;
    private double fraction;

    /// <summary>What follows the number, such as a unit.</summary>
    public ReadOnlySpan<char> Rest { get; private set; }

    /// <summary>The decimal mark that this number proves, or zero.</summary>
    public char Mark { get; private set; }

    /// <summary>The mark in 1.234 or 1,234, which may be decimal or set off thousands; or zero.</summary>
    public char DoubtfulMark { get; private set; }

    public static bool TryScan(ReadOnlySpan<char> cell, out Numeral numeral)
    {
        numeral = default;
        cell = Ascii.IsValid(cell) ? cell : Folding.Numbers(cell);
        numeral.isNegative = cell is ['-', ..] or ['(', .., ')'] or [>= '0' and <= '9', .., '-'] or [>= '0' and <= '9', '-'];
        cell = cell switch
        {
            ['-' or '+', .. var rest] => rest,
            ['(', .. var inner, ')'] => inner,
            [.. var start, '-'] when numeral.isNegative => start,
            _ => cell,
        };

        int end = 0,
            marks = 0;
        for (; end < cell.Length && (char.IsAsciiDigit(cell[end]) || cell[end] is '.' or ',' || IsGap(cell, end)); end++)
        {
            marks += char.IsAsciiDigit(cell[end]) ? 0 : 1;
        }

        numeral.body = cell[..end];
        if (end == marks || end > Longest || (marks > 0 && !numeral.ReadMarks(marks)))
        {
            return false;
        }

        if (end < cell.Length)
        {
            cell = cell[end..];
            numeral.Rest = cell[(marks == 0 && numeral.ReadFraction(cell) is > 0 and var length ? length : numeral.ReadExponent(cell))..]
                .Trim();
        }

        return true;
    }

    /// <summary>
    /// The quick way for the usual cell: a sign, up to 15 digits and the given mark. Both parts of the quotient are exact, so it is
    /// rounded just as a full parse would be.
    /// </summary>
    public static bool TryReadPlain(ReadOnlySpan<char> cell, char decimalMark, out double value)
    {
        var (whole, divisor, digits, hasMark) = (0L, 1L, 0, false);
        bool isNegative = cell is ['-', ..];
        value = 0;
        foreach (char character in isNegative ? cell[1..] : cell)
        {
            if (char.IsAsciiDigit(character) && ++digits <= 15)
            {
                whole = (10 * whole) + (character - '0');
                divisor *= hasMark ? 10 : 1;
            }
            else if (character == decimalMark && !hasMark)
            {
                hasMark = true;
            }
            else
            {
                return false;
            }
        }

        value = (double)(isNegative ? -whole : whole) / divisor;
        return digits > 0 && cell[^1] != decimalMark;
    }

    /// <summary>The number, where <paramref name="decimalMark"/> settles a <see cref="DoubtfulMark"/>.</summary>
    public readonly double Value(char decimalMark)
    {
        Span<char> digits = stackalloc char[Longest + 8];
        double whole = double.Parse(digits[..Write(digits, decimalMark)], NumberStyles.Float, CultureInfo.InvariantCulture);
        return whole + (isNegative ? -fraction : fraction);
    }

    /// <summary>The digits as typed, with a decimal point and nothing between thousands.</summary>
    public readonly string Digits(char decimalMark)
    {
        Span<char> digits = stackalloc char[Longest + 8];
        string text = fraction > 0 ? NumberText.Trimmed(Value(decimalMark), 6) : digits[..Write(digits, decimalMark)].ToString();
        return Value(decimalMark) == 0 ? text.TrimStart('-') : text;
    }

    /// <summary>A space or an apostrophe between thousands.</summary>
    private static bool IsGap(ReadOnlySpan<char> cell, int at) =>
        cell[at] is ' ' or '\'' && at > 0 && CountDigits(cell[(at + 1)..]) == 3 && !cell[..at].ContainsAny('.', ',');

    private static int CountDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private static bool IsGrouped(ReadOnlySpan<char> whole)
    {
        int first = CountDigits(whole);
        bool isGrouped = first is >= 1 and <= 3 && whole[0] != '0' && (whole.Length - first) % 4 == 0;
        for (int at = first; isGrouped && at < whole.Length; at += 4)
        {
            isGrouped = whole[at] == whole[first] && CountDigits(whole[(at + 1)..]) == 3;
        }

        return isGrouped;
    }

    private bool ReadMarks(int marks)
    {
        int last = body.LastIndexOfAnyExceptInRange('0', '9');
        char mark = body[last];
        if (IsGrouped(body))
        {
            (Mark, DoubtfulMark) =
                mark is not ('.' or ',') ? ('\0', '\0')
                : marks == 1 ? ('\0', mark)
                : (mark == '.' ? ',' : '.', '\0');
            return true;
        }

        Mark = mark;
        bool isPunctuation = mark == ',' && last == body.Length - 1;
        return mark is '.' or ',' && !isPunctuation && (marks == 1 || (IsGrouped(body[..last]) && !body[..last].Contains(mark)));
    }

    private int ReadExponent(ReadOnlySpan<char> rest)
    {
        int start = rest is [_, '+' or '-', ..] ? 2 : 1;
        if (rest[0] is 'e' or 'E' && CountDigits(rest[start..]) is >= 1 and <= 3 and var count)
        {
            exponent = rest[..(start + count)];
            (Mark, DoubtfulMark) = (DoubtfulMark == 0 ? Mark : DoubtfulMark, '\0');
        }

        return exponent.Length;
    }

    /// <summary>Reads the "/4" of 1/4, or the " 1/4" of 2 1/4, and gives its length.</summary>
    private int ReadFraction(ReadOnlySpan<char> rest)
    {
        int slash = rest[0] == ' ' ? 1 + CountDigits(rest[1..]) : 0;
        if (
            slash is 1 or > 3
            || rest[slash..] is not ['/', >= '1' and <= '9', ..]
            || CountDigits(rest[(slash + 1)..]) is not (<= 3 and var count)
        )
        {
            return 0;
        }

        fraction =
            double.Parse(slash == 0 ? body : rest[1..slash], CultureInfo.InvariantCulture)
            / double.Parse(rest.Slice(slash + 1, count), CultureInfo.InvariantCulture);
        body = slash == 0 ? "0" : body;
        return slash + 1 + count;
    }

    private readonly int Write(Span<char> digits, char decimalMark)
    {
        char point = Mark == 0 ? decimalMark : Mark;
        int length = 0;
        if (isNegative)
        {
            digits[length++] = '-';
        }

        if (!char.IsAsciiDigit(body[0]))
        {
            digits[length++] = '0';
        }

        foreach (char character in body.TrimEnd('.'))
        {
            if (char.IsAsciiDigit(character) || character == point)
            {
                digits[length++] = character == point ? '.' : character;
            }
        }

        return length + exponent.ToLowerInvariant(digits[length..]);
    }
}
