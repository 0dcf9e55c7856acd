using System.Security.Cryptography;
using System.Text;

namespace SettleReport.Calculation;

/// <summary>A file that a calculation read. <paramref name="Name"/> is as in <see cref="SourceLocation.File"/>.</summary>
internal sealed record InputFile(string Name, byte[] Content)
{
    private string? digest;

    public string Sha256 => digest ??= Convert.ToHexStringLower(SHA256.HashData(Content));

    /// <summary>A short mark of a set of files: the start of the SHA-256 of their digests, joined in order.</summary>
    public static string Fingerprint(IEnumerable<InputFile> files) => Fingerprint(files.Select(file => file.Sha256));

    public static string Fingerprint(IEnumerable<string> digests) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(string.Concat(digests))))[..12];
}
