namespace SettleReport.Geotechnics.Exercises;

/// <summary>A file's questions, with the givens and the author's formulas that hold for the whole file.</summary>
internal sealed record ExerciseSet
{
    public bool HasQuestions { get; init; }
}
