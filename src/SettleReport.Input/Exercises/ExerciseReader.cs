using SettleReport.Geotechnics.Exercises;
using SettleReport.Input.Json;

namespace SettleReport.Input.Exercises;

internal static class ExerciseReader
{
    /// <summary>The keys that stand at the top of a file.</summary>
    public static KeySet Keys { get; } = new();

    public static ExerciseSet? Read(Fields fields) => null;
}
