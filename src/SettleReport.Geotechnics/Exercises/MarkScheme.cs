namespace SettleReport.Geotechnics.Exercises;

/// <summary>Shares a question's marks among the steps that earn them.</summary>
internal static class MarkScheme
{
    /// <summary><paramref name="working"/> holds the new steps behind each answer, in the order of <see cref="Question.Find"/>.</summary>
    public static void Apply(QuestionSection section, IReadOnlyList<IReadOnlyList<Step>> working)
    {
        var question = section.Question;
        if (question.Find.Any(wanted => wanted.Marks is not null))
        {
            section.LooseMarks = question.Find.Zip(working, (wanted, steps) => Share(wanted.Marks ?? 0, steps)).Sum();
            return;
        }

        // Seeing that an answer cannot be found earns as much as a step.
        var all = working.SelectMany(steps => steps).ToList();
        int lacking = section.Answers.Count(answer => answer.Value is null);
        double forLacking = lacking == 0 ? 0 : Math.Floor(2 * question.OwnMarks * lacking / (lacking + all.Count)) / 2;
        section.LooseMarks = forLacking + Share(question.OwnMarks - forLacking, all);
    }

    /// <summary>Evenly, in whole marks or else halves, with what is over on the later steps. The result is what no step could take.</summary>
    private static double Share(double marks, IReadOnlyList<Step> steps)
    {
        double unit = marks >= steps.Count ? 1 : 0.5,
            shared = 0;
        for (int done = 1; done <= steps.Count; done++)
        {
            double due = done == steps.Count ? marks : Math.Floor((marks * done / steps.Count / unit) + 1e-9) * unit;
            steps[done - 1].Margin = due > shared ? (Prose)Words.Marks(due - shared) : null;
            shared = due;
        }

        return marks - shared;
    }
}
