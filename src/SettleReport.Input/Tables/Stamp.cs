using System.Globalization;

namespace SettleReport.Input.Tables;

/// <summary>A date, a time with colons, or both: 2026-03-09T09:00:06Z, 9/3/26 9:00 AM, 9 Mar 2026, 26:30:00, 1.02:30:00.</summary>
internal record struct Stamp
{
    private const double Day = 86400;

    private static readonly string[] Months =
    [
        "jan ene",
        "feb fev",
        "mar mrz",
        "apr avr abr",
        "may mai",
        "jun juin",
        "jul juil",
        "aug aou ago",
        "sep set",
        "oct okt out",
        "nov",
        "dec dez dic",
    ];

    private int year,
        first,
        second;

    public readonly bool HasDate => year > 0;

    /// <summary>The order of day and month, where the way of writing fixes it.</summary>
    public DateOrder? Order { get; private set; }

    /// <summary>How many numbers the time has: 0, 2 or 3.</summary>
    public int ClockParts { get; private set; }

    /// <summary>The time in seconds, less any offset from UTC. Two numbers are taken as hours and minutes.</summary>
    public double Clock { get; private set; }

    /// <summary>Whether AM or PM shows it to be a time of day.</summary>
    public bool HasMeridiem { get; private set; }

    public static bool TryParse(ReadOnlySpan<char> cell, out Stamp stamp)
    {
        stamp = default;
        if (cell.Length is < 4 or > 50)
        {
            return false;
        }

        int colon = cell.IndexOf(':');
        int start = colon < 0 ? cell.Length : cell[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        var date = cell[..start].TrimEnd(" T,_");
        if (colon >= 0 && !stamp.ReadClock(cell[start..]))
        {
            return false;
        }

        // A duration may have its days in front.
        if (
            colon >= 0
            && date.Length <= 8
            && int.TryParse(date.TrimEnd(". days"), NumberStyles.None, CultureInfo.InvariantCulture, out int days)
        )
        {
            stamp.Clock += days * Day;
            return true;
        }

        return date.IsEmpty ? colon >= 0 : stamp.ReadDate(date);
    }

    /// <summary>Seconds since the start of the calendar; NaN where there is no such day in that order.</summary>
    public readonly double Seconds(DateOrder order)
    {
        var (day, month) = (Order ?? order) == DateOrder.DayFirst ? (first, second) : (second, first);
        return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? (new DateOnly(year, month, day).DayNumber * Day) + Clock
            : double.NaN;
    }

    private static int TakeNumber(ref ReadOnlySpan<char> text, out int digits)
    {
        int number = 0;
        for (digits = 0; digits < Math.Min(text.Length, 9) && char.IsAsciiDigit(text[digits]); digits++)
        {
            number = (10 * number) + (text[digits] - '0');
        }

        text = text[digits..];
        return number;
    }

    private static int MonthOf(ReadOnlySpan<char> name) =>
        Folding.Words(name.ToString()) is [{ Length: <= 10 } word]
            ? 1 + Array.FindIndex(Months, starts => starts.Split(' ').Any(start => word.StartsWith(start, StringComparison.Ordinal)))
            : 0;

    private bool ReadClock(ReadOnlySpan<char> text)
    {
        int hours = TakeNumber(ref text, out int digits);
        (Clock, ClockParts) = (3600.0 * hours, 1);
        double unit = 3600;
        while (digits > 0 && ClockParts < 3 && text is [':', .. var rest])
        {
            int part = TakeNumber(ref rest, out digits);
            unit /= 60;
            (Clock, ClockParts, digits) = (Clock + (unit * part), ClockParts + 1, part < 60 && digits <= 2 ? digits : 0);
            text = rest;
        }

        if (digits > 0 && text is ['.' or ',', .. var decimals])
        {
            Clock += unit * TakeNumber(ref decimals, out digits) / Math.Pow(10, digits);
            text = decimals;
        }

        return digits > 0 && (text.IsEmpty || ReadSuffix(text.Trim(), hours));
    }

    private bool ReadSuffix(ReadOnlySpan<char> text, int hours)
    {
        if (text is ['a' or 'A' or 'p' or 'P', 'm' or 'M'] or ['a' or 'p', '.', 'm', '.'])
        {
            Clock += 3600 * ((hours % 12) - hours + (text[0] is 'p' or 'P' ? 12 : 0));
            HasMeridiem = true;
            return hours <= 12;
        }

        if (text is ['+' or '-', .. var offset])
        {
            int lead = TakeNumber(ref offset, out int digits);
            offset = offset.TrimStart(':');
            int minutes = digits == 4 ? (lead / 100 * 60) + (lead % 100) : (lead * 60) + TakeNumber(ref offset, out _);
            Clock -= (text[0] == '+' ? 60.0 : -60.0) * minutes;
            return offset.IsEmpty && digits is 2 or 4;
        }

        return text is "Z" or "UTC" or "GMT" or "h";
    }

    private bool ReadDate(ReadOnlySpan<char> text)
    {
        Span<int> parts = stackalloc int[3];
        var (named, hasDots, hasGaps) = (-1, text.Count('.') >= 2, text.ContainsAny(' ', ','));
        bool startsWithYear = text.IndexOfAnyExceptInRange('0', '9') == 4;
        for (int index = 0; index < 3; index++)
        {
            parts[index] = TakeNumber(ref text, out int length);
            if (length == 0)
            {
                length = text.IndexOfAny("-/., ") is >= 0 and var end ? end : text.Length;
                (parts[index], named) = (named < 0 && length >= 3 ? MonthOf(text[..length]) : 0, index);
                text = text[length..];
            }

            if (parts[index] == 0 || (index < 2 && text is not ['-' or '/' or '.' or ',' or ' ', ..]))
            {
                return false;
            }

            text = text.TrimStart("-/., ");
        }

        (year, first, second) = startsWithYear
            ? (parts[0], parts[1], parts[2])
            : (parts[2] < 100 ? parts[2] + (parts[2] < 70 ? 2000 : 1900) : parts[2], parts[0], parts[1]);
        Order =
            startsWithYear || named == 0 ? DateOrder.MonthFirst
            : named == 1 || hasDots ? DateOrder.DayFirst
            : null;
        return text.IsEmpty && named < 2 && (named >= 0 || !hasGaps) && year is >= 1900 and <= 2999 && first <= 31 && second <= 31;
    }
}
