using SettleReport.Geotechnics;
using SettleReport.Geotechnics.Audit;
using SettleReport.Geotechnics.Model;
using SettleReport.Input;
using SettleReport.Input.Files;
using SettleReport.Input.Json;

namespace SettleReport.Auditing;

/// <summary>Runs the whole job again with each input lowered and raised in turn, so that branches and sublayers are chosen afresh.</summary>
internal static class SensitivityStudy
{
    public const int MostInputs = 200;

    /// <summary>Sections that change no other result, and the start of their own results' ids.</summary>
    private static readonly (string Key, string? Results)[] Separable = [("claims", null), ("sensitivity", null), ("grid", "grid."), ("section", "section.")];

    public static void AddTo(Sheet sheet, Job job, JsonItem input, InputFiles files)
    {
        if (job.Sensitivity is not { } request)
        {
            return;
        }

        string id = ResultLookup.Find(request.Result, sheet.Results.Keys)
            ?? throw new InputException(request.Location, $"the sensitivity cannot be studied: {ResultLookup.Missing(request.Result, sheet.Results.Keys)}");
        var inputs = Ancestry.Inputs(sheet.Results[id]).Where(value => value.Typed is not null && value.Location!.File == input.Location.File)
            .DistinctBy(value => value.Location).OrderBy(value => (value.Location!.Line, value.Location.Column)).ToList();
        var varied = inputs.FindAll(value => value.Si != 0 && !IsCoordinate(value));
        if (varied.Count > MostInputs)
        {
            throw new InputException(request.Location, $"'{id}' rests on {varied.Count} inputs, and at most {MostInputs} can be varied; study the result of one layer");
        }

        var lean = input with { Members = [.. input.Members.Where(member => !IsSeparable(member.Name, id))] };
        var swings = new Swing[varied.Count];
        Parallel.For(0, varied.Count, i => swings[i] = new(varied[i], Try(varied[i], -request.Change.Si), Try(varied[i], request.Change.Si)));
        SensitivitySection.Write(sheet, id, request.Change, swings, [.. inputs.Except(varied)]);

        Trial Try(Value value, double share)
        {
            var changed = value.Typed! with { Digits = NumberText.Trimmed(value.Typed.Number * (1 + share), 12) };
            try
            {
                var tree = lean.Rewrite(item => item.Location == value.Location && item.Type is JsonType.Number or JsonType.String ? item with { Text = changed.ToString() } : null);
                return JobAnalysis.Run(JobLoader.Read(tree, files)).Results.TryGetValue(id, out var result) ? new(result.Si, null) : new(null, "there is then no such result");
            }
            catch (InputException error)
            {
                return new(null, error.Errors[0].Message);
            }
        }
    }

    /// <summary>A share of a coordinate depends on where the origin is, and so means nothing.</summary>
    private static bool IsCoordinate(Value value) =>
        ((InputOrigin)value.Origin).Key.Split('.') is [.., "x" or "y"] or [.., "vertices", _, _] or ["grid" or "section", ..];

    private static bool IsSeparable(string key, string id) => Array.Exists(Separable, section =>
        section.Key.Equals(key.Trim(), StringComparison.OrdinalIgnoreCase) && (section.Results is null || !id.StartsWith(section.Results, StringComparison.Ordinal)));
}
