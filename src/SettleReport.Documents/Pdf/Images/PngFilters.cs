namespace SettleReport.Documents.Pdf.Images;

/// <summary>Undoes PNG's row filters, which PDF streams use too.</summary>
internal static class PngFilters
{
    /// <param name="rows">Each is a filter type followed by <paramref name="width"/> bytes.</param>
    /// <param name="pixel">The bytes of one pixel, rounded up.</param>
    public static byte[] Unfilter(ReadOnlySpan<byte> rows, int width, int pixel)
    {
        var output = new byte[rows.Length / (width + 1) * width];
        for (var (row, index) = (0, 0); index < output.Length; row++)
        {
            var filter = rows[index + row];
            for (var column = 0; column < width; column++, index++)
            {
                var left = column >= pixel ? output[index - pixel] : 0;
                var above = row > 0 ? output[index - width] : 0;
                output[index] = (byte)(
                    rows[index + row + 1]
                    + filter switch
                    {
                        0 => 0,
                        1 => left,
                        2 => above,
                        3 => (left + above) / 2,
                        4 => Paeth(left, above, row > 0 && column >= pixel ? output[index - width - pixel] : 0),
                        _ => throw new InvalidDataException("its compressed data is damaged"),
                    }
                );
            }
        }

        return output;
    }

    private static int Paeth(int left, int above, int corner)
    {
        var (toLeft, toAbove, toCorner) = (Math.Abs(above - corner), Math.Abs(left - corner), Math.Abs(left + above - (2 * corner)));
        return toLeft <= toAbove && toLeft <= toCorner ? left
            : toAbove <= toCorner ? above
            : corner;
    }
}
