namespace SettleReport.Documents.Pdf.Painting;

/// <summary>The operands and operators of a page, as bytes.</summary>
internal sealed class ContentStream
{
    private const double LargestCoordinate = 1e6;

    private byte[] bytes = new byte[32 * 1024];
    private int count;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, count);

    /// <summary>Rounds to the hundredth of a point that operands are written to.</summary>
    public static double Rounded(double value) => Math.Round(value * 100) / 100;

    public ContentStream Put(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        count += text.Length;
        return this;
    }

    /// <summary>Writes a number and a space.</summary>
    public ContentStream Put(double value, int decimals = 2)
    {
        var unit = decimals switch
        {
            2 => 100,
            3 => 1000,
            _ => 100_000,
        };
        var scaled = (long)Math.Round(Math.Clamp(double.IsNaN(value) ? 0 : value, -LargestCoordinate, LargestCoordinate) * unit);
        var (whole, fraction) = Math.DivRem(Math.Abs(scaled), unit);
        var span = Room(24);
        var length = 0;
        if (scaled < 0)
        {
            span[length++] = (byte)'-';
        }

        whole.TryFormat(span[length..], out var digits, provider: null);
        length += digits;
        if (fraction > 0)
        {
            span[length++] = (byte)'.';
            for (unit /= 10; fraction > 0; fraction %= unit, unit /= 10)
            {
                span[length++] = (byte)('0' + (fraction / unit));
            }
        }

        span[length++] = (byte)' ';
        count += length;
        return this;
    }

    /// <summary>Writes a point. Layout measures y downwards, and PDF upwards.</summary>
    public ContentStream PutPoint(double x, double y) => Put(x).Put(-y);

    public ContentStream PutColour(int rgb) =>
        Put(((rgb >> 16) & 255) / 255.0, 3).Put(((rgb >> 8) & 255) / 255.0, 3).Put((rgb & 255) / 255.0, 3);

    public void PutGlyph(int glyph)
    {
        var span = Room(4);
        for (var digit = 0; digit < 4; digit++)
        {
            span[digit] = "0123456789ABCDEF"u8[(glyph >> (12 - (4 * digit))) & 15];
        }

        count += 4;
    }

    public void Clear() => count = 0;

    private Span<byte> Room(int length)
    {
        if (count + length > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * (count + length));
        }

        return bytes.AsSpan(count);
    }
}
