using SettleReport.Documents.Templates;

namespace SettleReport.Documents.Exercises;

/// <summary>The template variables for questions.</summary>
internal static class ExerciseModel
{
    public static void AddTo(LazyModel model, Outcome outcome, MarkdownWriter writer)
    {
    }
}
