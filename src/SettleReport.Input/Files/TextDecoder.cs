using System.Text;
using System.Text.Unicode;

namespace SettleReport.Input.Files;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    /// <summary>The text with no byte-order mark. <c>IsGuess</c> is true where the file does not show its encoding.</summary>
    public static (string Text, string Encoding, bool IsGuess) Decode(byte[] content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8.GetString(content.AsSpan(3)), "UTF-8", false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => (Encoding.Unicode.GetString(content).TrimStart('\uFEFF'), "UTF-16", false),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => (Encoding.BigEndianUnicode.GetString(content).TrimStart('\uFEFF'), "UTF-16", false),
        _ when Utf8.IsValid(content) => (Encoding.UTF8.GetString(content), "UTF-8", false),
        _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(content), "Windows-1252", true),
    };
}
