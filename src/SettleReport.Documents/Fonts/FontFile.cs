using System.Buffers.Binary;
using System.Text;

namespace SettleReport.Documents.Fonts;

/// <summary>The tables of a TrueType file, or of the first font in a collection. A table is read only when it is asked for.</summary>
internal sealed class FontFile
{
    private readonly Func<Stream> open;
    private readonly Dictionary<string, Extent> tables = [];

    public FontFile(Func<Stream> open)
    {
        this.open = open;
        using var stream = open();
        var header = Read(stream, 0, 16);
        var start = header.AsSpan().StartsWith("ttcf"u8) ? header.Int32(12) : 0;
        var count = Read(stream, start, 12).UInt16(4);
        var directory = Read(stream, start + 12, 16 * count);
        for (var entry = 0; entry < directory.Length; entry += 16)
        {
            tables[Encoding.ASCII.GetString(directory, entry, 4)] = new(directory.Int32(entry + 8), directory.Int32(entry + 12));
        }
    }

    public bool Has(string tag) => tables.ContainsKey(tag);

    public byte[] Table(string tag)
    {
        var extent = tables.TryGetValue(tag, out var found) ? found : throw new InvalidDataException($"it has no '{tag}' table");
        using var stream = open();
        return Read(stream, extent.Offset, extent.Length);
    }

    private static byte[] Read(Stream stream, int offset, int length)
    {
        if (offset < 0 || length < 0 || (long)offset + length > stream.Length)
        {
            throw new InvalidDataException("it is cut short, or is not a font");
        }

        var bytes = new byte[length];
        stream.Position = offset;
        stream.ReadExactly(bytes);
        return bytes;
    }

    private sealed record Extent(int Offset, int Length);
}

/// <summary>Font and image files store the high byte first.</summary>
internal static class BigEndian
{
    public static int UInt16(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(offset));

    public static int Int16(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(offset));

    public static int Int32(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(offset));

    public static void SetUInt16(this byte[] bytes, int offset, int value) =>
        BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(offset), (ushort)value);

    public static void SetInt32(this byte[] bytes, int offset, int value) =>
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(offset), value);
}
