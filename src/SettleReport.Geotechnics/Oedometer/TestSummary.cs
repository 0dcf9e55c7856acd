using SettleReport.Geotechnics.Oedometer.Reduction;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Oedometer;

/// <summary>The first page of a laboratory sheet.</summary>
internal static class TestSummary
{
    public static IEnumerable<Block> Of(List<(TestSheet Page, TestResult Result)> tests)
    {
        var table = tests is [var (page, result)] ? OfOne(page, result) : OfSeveral(tests);
        yield return table.Rows.Count > 0 ? table : new Note("No parameter can be found from what is given; the warnings say why.");
        if (tests.Exists(test => test.Page.Coverage == Coverage.Overview))
        {
            yield return new Note(
                "Each specimen has its tables and its adopted construction here, and its steps in the trail. "
                    + "For a sheet with all the working of one, name it with select."
            );
        }
    }

    public static Table OfOne(TestSheet page, TestResult result)
    {
        var table = new Table($"Results of test {result.Id}", "Parameter", "Value", "Basis");
        Add("Initial void ratio", "e0");
        bool isField = result.Cc?.Origin is StepOrigin origin && origin.Step.Source == Curve.CurveFormulas.Schmertmann;
        Add("Compression index", "Cc", isField ? "field curve" : "virgin line");
        Add("Compression ratio", "compressionRatio", "virgin line");
        Add("Recompression index", "Cr", result.Stages.Any(stage => stage.IsUnloading) ? "unloading line" : "line before yield");
        Add("Recompression ratio", "recompressionRatio");
        Add("Preconsolidation stress", "sigmaP", result.SigmaPSource ?? "");
        if (result.SigmaPRange is var (lowest, highest))
        {
            table.Row("Range of the constructions", (Prose)$"{lowest} to {highest}");
        }

        Add("Overconsolidation ratio", "OCR", $"{LabSymbols.Overburden} = {result.Overburden}");
        if (result.Quality is { } quality)
        {
            table.Row("Sample quality", quality, Curve.CurveFormulas.Lunne.Short);
        }

        var loading = result.Stages.Skip(1).Where(stage => stage.IsFirstLoading || stage.Stress is null).ToList();
        AddRange("Volume compressibility", stage => stage.Mv);
        AddRange(
            "Coefficient of consolidation",
            stage => stage.CvIsReported ? null : page.Results.GetValueOrDefault(stage.Id("rootTime.cv")),
            "root time"
        );
        AddRange(
            "Coefficient of consolidation",
            stage => stage.CvIsReported ? null : page.Results.GetValueOrDefault(stage.Id("logTime.cv")),
            "log time"
        );
        AddRange("Coefficient of consolidation", stage => stage.CvIsReported ? stage.Cv : null, "the laboratory's");
        AddRange("Secondary compression index", stage => stage.Calpha);
        AddRange("Secondary strain for a log cycle", stage => stage.CreepStrainRate);
        if (result.Stages.Count == 2)
        {
            Add("Time to 90 %", "increments.1.rootTime.t90", "root time");
            Add("Time to 50 %", "increments.1.logTime.t50", "log time");
        }

        return table;

        void Add(string name, string id, Prose? basis = null)
        {
            if (page.Results.TryGetValue(id, out var value))
            {
                table.Row((Prose)$"{name} {value.Symbol}", (Prose)$"{Shortened(value)}", basis);
            }
        }

        void AddRange(string name, Func<Stage, Value?> parameter, string? method = null)
        {
            if (loading.Select(parameter).OfType<Value>().OrderBy(value => value.Si).ToList() is [var least, ..] values)
            {
                bool isAdopted = method is not null && loading.TrueForAll(stage => stage.Cv?.Si == parameter(stage)?.Si);
                string basis = string.Join(
                    ", ",
                    new[] { method, values.Count > 1 ? "first loading" : null, isAdopted ? "adopted" : null }.OfType<string>()
                );
                table.Row(
                    (Prose)$"{name} {least.Symbol}",
                    values.Count == 1 ? (Prose)$"{least}" : (Prose)$"{least} to {values[^1]}",
                    basis
                );
            }
        }
    }

    private static Table OfSeveral(List<(TestSheet Page, TestResult Result)> tests)
    {
        var table = new Table(
            tests.Exists(test => test.Page.Test.Depth is not null) ? "Results of the tests, in order of depth" : "Results of the tests",
            "Test",
            "Depth",
            $"{E0}",
            $"{Cc}",
            $"{Cr}",
            $"{SigmaP}",
            $"{Ocr}",
            $"Median {Mv}",
            $"Median {Cv}",
            "Remark"
        );
        foreach (var (page, result) in tests.OrderBy(test => test.Page.Test.Depth?.Si ?? double.MaxValue))
        {
            Value? Found(string id) => Shortened(page.Results.GetValueOrDefault(id));
            table.Row(
                result.Id,
                page.Test.Depth,
                Found("e0"),
                Found("Cc"),
                Found("Cr"),
                Found("sigmaP"),
                Found("OCR"),
                Median(result, stage => stage.Mv),
                Median(result, stage => stage.Cv),
                Remark(page, result)
            );
        }

        return table;
    }

    /// <summary>The doubt that matters most, so that nobody lifts a number from the table without it.</summary>
    private static Prose? Remark(TestSheet page, TestResult result)
    {
        bool Warns(params string[] codes) => page.Warnings.Exists(warning => codes.Contains(warning.Code));
        return result.Stages.Count == 0 ? "unusable"
            : Warns("no-yield") ? "no yield seen"
            : Warns("few-loads", "virgin-line-not-reached", "sigmap-spread") ? (Prose)$"rough {SigmaP}"
            : null;
    }

    /// <summary>A spreadsheet's nine decimals are no headline.</summary>
    private static Value? Shortened(Value? value) => value?.Typed?.Digits.Length > 6 ? Prose.Amount(value.Si, value.Kind) : value;

    /// <summary>Over the first loading; of two in the middle, the lower.</summary>
    public static Value? Median(TestResult result, Func<Stage, Value?> parameter) =>
        result.Stages.Where(stage => stage.IsFirstLoading).Select(parameter).OfType<Value>().OrderBy(value => value.Si).ToList()
            is { Count: > 0 } values
            ? values[(values.Count - 1) / 2]
            : null;
}
