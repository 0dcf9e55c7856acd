namespace SettleReport.Documents.Pdf.Writing;

/// <summary>The 64-bit FNV-1a hash, for names that must differ with the content but guard nothing.</summary>
internal static class QuickHash
{
    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var each in bytes)
        {
            hash = (hash ^ each) * 0x100000001B3;
        }

        return hash;
    }
}
