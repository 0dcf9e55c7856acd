using SettleReport.Input.Json;

namespace SettleReport.Input.Laboratory;

/// <summary>A laboratory file on its own.</summary>
internal static class LaboratoryJob
{
    public static bool Handles(string name) => Path.GetExtension(name).ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".dat" or ".xlsx" or ".xls" or ".ags";

    public static JsonItem AsJson(InputFile file, IReadOnlyList<string> settings) => new(JsonType.Object, new(file.Name));
}
