using System.IO.Compression;
using SettleReport.Documents.Pdf.Images;

namespace SettleReport.Documents.Pdf.Reading;

/// <summary>Undoes Flate compression, the only kind that PDF tools add when they save a file again.</summary>
internal static class StreamFilters
{
    private const int FirstPngPredictor = 10;

    /// <summary>The whole content of a stream.</summary>
    public static ReadOnlyMemory<byte> Unpack(this ObjectStore store, object? stream) =>
        store.Inflate(stream) is (var content, [])
            ? content
            : throw new InvalidDataException("it uses a kind of compression that cannot be read");

    /// <summary>
    /// The content of a stream as far as it can be unpacked, with the filters that are left, such as a JPEG's, and their parameters.
    /// </summary>
    public static (ReadOnlyMemory<byte> Content, List<object?> Remaining) Inflate(this ObjectStore store, object? stream)
    {
        var content = (store.Resolve(stream) as Entries)?.Stream ?? throw new InvalidDataException("a stream is missing");
        var (filters, parameters, done) = (store.Items(stream, "/Filter"), store.Items(stream, "/DecodeParms"), 0);
        store.Budget.SpendValue();
        store.Budget.SpendBytes(content.Length);
        for (; done < filters.Count && store.Resolve(filters[done]) is Keyword { Text: "/FlateDecode" }; done++)
        {
            ReadingBudget.CheckDepth(done);
            content = Unpredict(store, Decompress(content, store.Budget), parameters.ElementAtOrDefault(done));
        }

        return (content, done == filters.Count ? [] : [.. filters.Skip(done), .. parameters.Skip(done)]);
    }

    private static ReadOnlyMemory<byte> Decompress(ReadOnlyMemory<byte> content, ReadingBudget budget)
    {
        using var inflater = new ZLibStream(new MemoryStream(content.ToArray()), CompressionMode.Decompress);
        using var output = new MemoryStream();
        Span<byte> buffer = stackalloc byte[16 * 1024];

        // Starting an inflater is work too, which a file of many tiny streams would otherwise get free.
        budget.SpendBytes(1024);
        for (int count; (count = Read(inflater, buffer)) > 0;)
        {
            budget.SpendBytes(count);
            output.Write(buffer[..count]);
        }

        return output.GetBuffer().AsMemory(0, (int)output.Length);
    }

    private static int Read(ZLibStream inflater, Span<byte> buffer)
    {
        try
        {
            return inflater.Read(buffer);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException("its compressed data is damaged", error);
        }
    }

    private static ReadOnlyMemory<byte> Unpredict(ObjectStore store, ReadOnlyMemory<byte> content, object? parameters)
    {
        var predictor = store.Integer(parameters, "/Predictor", 1);
        if (predictor < FirstPngPredictor)
        {
            return predictor == 1 ? content : throw new InvalidDataException("it uses a kind of compression that cannot be read");
        }

        var bits = checked(store.Integer(parameters, "/Colors", 1) * store.Integer(parameters, "/BitsPerComponent", 8));
        return PngFilters.Unfilter(content.Span, checked((bits * store.Integer(parameters, "/Columns", 1)) + 7) / 8, (bits + 7) / 8);
    }
}
