using SettleReport.Geotechnics.Model;
using SettleReport.Input.Json;

namespace SettleReport.Input.Readers;

/// <summary>Reads a field that holds Markdown, with the images that it names.</summary>
internal static class AuthorTextReader
{
    public static Form<AuthorText> Form { get; } = Forms.Text.Then((text, entry) => new AuthorText(text, entry.Location, new Dictionary<string, InputFile>()));
}
