namespace SettleReport.Documents.Pdf.Reading;

// What PDF syntax is read into. Besides these: double, byte[] for a string, List<object?> for an array, and null.

/// <summary>A name with its slash, an operator, a keyword or a delimiter.</summary>
internal sealed record Keyword(string Text);

internal sealed record ObjectNumber(int Number);

/// <summary>A dictionary, keyed by names with their slash, and the stream after it if there is one.</summary>
internal sealed class Entries : Dictionary<string, object?>
{
    public ReadOnlyMemory<byte>? Stream { get; set; }
}

/// <summary>How much work one file may cause, so that a small hostile file cannot use unbounded time or memory.</summary>
internal sealed class ReadingBudget
{
    public const int MaxDepth = 64;
    public const int MaxMegabytes = 160;
    private const int MaxValues = 4_000_000;

    private long bytes;
    private long values;

    public static void CheckDepth(int depth)
    {
        if (depth > MaxDepth)
        {
            throw new InvalidDataException($"its objects are nested more than {MaxDepth} deep");
        }
    }

    public void SpendBytes(int count)
    {
        if ((bytes += count) > MaxMegabytes * 1024L * 1024)
        {
            throw new InvalidDataException($"it unpacks to more than {MaxMegabytes} MB");
        }
    }

    public void SpendValue()
    {
        if (++values > MaxValues)
        {
            throw new InvalidDataException("it has too many objects");
        }
    }
}
