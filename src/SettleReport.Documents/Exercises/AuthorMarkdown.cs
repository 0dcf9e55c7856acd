using SettleReport.Documents.Templates;
using SettleReport.Geotechnics.Model;

namespace SettleReport.Documents.Exercises;

/// <summary>Fits an author's Markdown into a document.</summary>
internal static class AuthorMarkdown
{
    public static string Write(AuthorText text, MarkdownWriter writer) => text.Markdown;
}
