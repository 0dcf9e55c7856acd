using SettleReport.Documents.Templates;

namespace SettleReport.Documents.Audit;

/// <summary>The template variables for claims.</summary>
internal static class AuditModel
{
    public static void AddTo(LazyModel model, Outcome outcome, MarkdownWriter writer)
    {
    }
}
