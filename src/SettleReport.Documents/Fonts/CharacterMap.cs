namespace SettleReport.Documents.Fonts;

/// <summary>A font's 'cmap' table, in the two formats that map Unicode: 4 (16 bits) and 12 (all planes).</summary>
internal sealed class CharacterMap
{
    private readonly byte[] table;
    private readonly int start = -1;
    private readonly int format;

    public CharacterMap(byte[] table)
    {
        this.table = table;
        for (var entry = 4; entry < 4 + (8 * table.UInt16(2)); entry += 8)
        {
            var isUnicode = (table.UInt16(entry), table.UInt16(entry + 2)) is (0, _) or (3, 1 or 10);
            var offset = table.Int32(entry + 4);
            if (isUnicode && table.UInt16(offset) is (4 or 12) and var found && found > format)
            {
                (start, format) = (offset, found);
            }
        }

        var ranges =
            format == 12 ? 16 + (12L * (uint)table.Int32(start + 12))
            : format == 4 ? 16 + (4 * table.UInt16(start + 6))
            : long.MaxValue;
        if (ranges > table.Length - start)
        {
            throw new InvalidDataException("it has no usable Unicode character map");
        }
    }

    /// <summary>The glyph for a code point, or 0 where the font has none.</summary>
    public int Glyph(int codePoint) => format == 12 ? FromGroups(codePoint) : FromSegments(codePoint);

    private static int FirstEndingAtOrAfter(int codePoint, int count, Func<int, int> end)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = end(middle) < codePoint ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private int FromGroups(int codePoint)
    {
        var count = table.Int32(start + 12);
        var index = FirstEndingAtOrAfter(codePoint, count, group => table.Int32(start + 20 + (12 * group)));
        var entry = start + 16 + (12 * index);
        return index < count && table.Int32(entry) <= codePoint ? table.Int32(entry + 8) + codePoint - table.Int32(entry) : 0;
    }

    private int FromSegments(int codePoint)
    {
        var stride = table.UInt16(start + 6);
        var index = FirstEndingAtOrAfter(codePoint, stride / 2, segment => table.UInt16(start + 14 + (2 * segment)));
        var first = start + 16 + stride + (2 * index);
        if (index == stride / 2 || table.UInt16(first) > codePoint)
        {
            return 0;
        }

        var delta = table.UInt16(first + stride);
        var indirection = table.UInt16(first + (2 * stride));
        if (indirection == 0)
        {
            return (codePoint + delta) & 0xFFFF;
        }

        var address = first + (2 * stride) + indirection + (2 * (codePoint - table.UInt16(first)));
        return address + 2 <= table.Length && table.UInt16(address) is > 0 and var glyph ? (glyph + delta) & 0xFFFF : 0;
    }
}
