using System.Globalization;
using SettleReport.Geotechnics;
using SettleReport.Geotechnics.Oedometer;
using SettleReport.Input.Laboratory.Logs;
using SettleReport.Input.Tables;

namespace SettleReport.Input.Ags;

/// <summary>The rows of one specimen: <paramref name="General"/> from CONG, and <paramref name="Steps"/> from CONS.</summary>
internal sealed record AgsSpecimen(List<AgsRow> General, List<AgsRow> Steps)
{
    public string Id { get; init; } = "";

    public AgsRow Row => General.FirstOrDefault() ?? Steps[0];

    public string Hole => Row.Text("LOCA_ID", "HOLE_ID");

    public string Depth => Row.Text(DepthHeading);

    private string DepthHeading => Row.Text("SPEC_DPTH").Length > 0 ? "SPEC_DPTH" : "SAMP_TOP";

    /// <summary>The test. Whatever is wrong with its increments makes it unusable, and stops no other.</summary>
    public OedometerTest Read(AgsFile file, Specimen given)
    {
        var warnings = new List<Diagnostic>();
        var test = new OedometerTest(Id, Row.Location)
        {
            Hole = Hole,
            KeepsLastZeros = true,
            Description = Row.Text("SPEC_DESC") is { Length: > 0 } description ? description : null,
            Depth = Optional(Row, warnings, Symbols.Depth, "m", DepthHeading),
            Specimen = given with
            {
                Height = given.Height ?? Positive(LabSymbols.H0, "mm", "CONG_HIGT"),
                Diameter = given.Diameter ?? Positive(LabSymbols.Diameter, "mm", "CONG_SDIA", "CONG_DIA"),
                E0 = given.E0 ?? Positive(Symbols.E0, "", "CONG_IVR"),
                Gs = given.Gs ?? Positive(Symbols.Gs, "", "CONG_PDEN"),
                WaterContent = given.WaterContent ?? Positive(Symbols.WaterContent, "%", "CONG_MCI"),
                FinalWaterContent = given.FinalWaterContent ?? Positive(Symbols.FinalWaterContent, "%", "CONG_MCF"),
            },
        };
        try
        {
            var notes = new List<string>();
            var increments = Increments(Ordered(notes, warnings), notes, warnings);
            return test with
            {
                Increments = increments,
                HowRead = [new Note(string.Join(' ', notes.Prepend(Source(file))))],
                Warnings = warnings,
            };
        }
        catch (InputException error)
        {
            return test with { Unusable = error.Errors[0].Message, Location = error.Errors[0].Location ?? test.Location };
        }

        Value? Positive(Symbol symbol, string unit, params string[] headings) =>
            Optional(Row, warnings, symbol, unit, headings) is { Si: > 0 } value ? value : null;
    }

    private static double NumberOf(AgsRow row) =>
        double.TryParse(row.Text("CONS_INCN"), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : double.NaN;

    /// <summary>A value that the interpretation can do without: a bad one is left out, with a warning.</summary>
    private Value? Optional(AgsRow row, List<Diagnostic> warnings, Symbol symbol, string unit, params string[] headings)
    {
        try
        {
            return row.Number(symbol, unit, headings);
        }
        catch (InputException error)
        {
            warnings.Add(
                new(
                    "value-set-aside",
                    $"in {Id}, {error.Errors[0].Message}, so it is not used; correct it if it matters",
                    error.Errors[0].Location
                )
            );
            return null;
        }
    }

    private string Source(AgsFile file)
    {
        string general = General.Count == 0 ? "has no row in CONG" : $"is line {Row.Location.Line} of CONG";
        string unit = Steps[0].UnitText("CONS_INCF") is { Length: > 0 } stated ? stated : "kPa, since the file states no unit";
        return $"{file.Name} was read as AGS{file.Edition} in {file.Encoding}. The specimen {Id} {general}, "
            + $"with {Steps.Count} rows of CONS between lines "
            + $"{Steps[0].Location.Line} and {Steps[^1].Location.Line}, taken in the order of CONS_INCN. The stress is CONS_INCF, in {unit}; "
            + "the void ratio is CONS_INCE."
            + (Row.Text("CONG_PDEN").Contains('#') ? " The laboratory marks its particle density as assumed." : "");
    }

    private List<AgsRow> Ordered(List<string> notes, List<Diagnostic> warnings)
    {
        if (General.Concat(Steps).FirstOrDefault(row => !row.FitsHeadings) is { } ragged)
        {
            throw new InputException(
                ragged.Location,
                $"line {ragged.Location.Line} has {ragged.Cells.Length} fields under {ragged.Layout.Headings.Count} headings"
            );
        }

        var rows = Steps.FindAll(row => !CellValue.IsBlank(row.Text("CONS_INCF")) || !CellValue.IsBlank(row.Text("CONS_INCE")));
        notes.AddRange(
            Steps
                .Except(rows)
                .Take(20)
                .Select(row =>
                    $"Line {row.Location.Line} has no stress and no void ratio, and is set aside"
                    + (row.Text("CONS_REM") is { Length: > 0 } remark ? $"; it remarks {Grid.Quote(remark)}." : ".")
                )
        );
        if (rows.Count is 0 or > StageSplitter.MostIncrements)
        {
            string kind = Row.Text("CONG_TYPE") is { Length: > 0 } type ? $" (its type is {Grid.Quote(type)})" : "";
            throw new InputException(
                Row.Location,
                rows.Count == 0 ? $"it has no increments in CONS{kind}" : $"it has more than {StageSplitter.MostIncrements} increments"
            );
        }

        var numbers = new HashSet<double>();
        if (rows.Find(row => double.IsNaN(NumberOf(row)) || !numbers.Add(NumberOf(row))) is { } odd)
        {
            throw new InputException(
                odd.Location,
                $"CONS_INCN on line {odd.Location.Line} is {Grid.Quote(odd.Text("CONS_INCN"))}, "
                    + "which does not give the increment a place of its own"
            );
        }

        rows = [.. rows.OrderBy(NumberOf)];
        if (rows.Skip(1).Where((row, at) => NumberOf(row) > NumberOf(rows[at]) + 1).FirstOrDefault() is { } late)
        {
            warnings.Add(
                new(
                    "increment-missing",
                    $"in {Id}, the increment before number {late.Text("CONS_INCN")} is missing, and the rest are numbered on; "
                        + "check the file",
                    late.Location
                )
            );
        }

        return rows;
    }

    private List<Increment> Increments(List<AgsRow> rows, List<string> notes, List<Diagnostic> warnings)
    {
        var increments = new List<Increment>();
        var start = rows[0].Number(Symbols.VoidRatio, "", "CONS_IVR");
        foreach (var (at, row) in rows.Index())
        {
            var stress = row.Number(Symbols.Sigma, "kPa", "CONS_INCF")
                ?? throw new InputException(row.Location, $"line {row.Location.Line} has a void ratio but no stress");
            var next =
                at + 1 < rows.Count && NumberOf(rows[at + 1]) <= NumberOf(row) + 1
                    ? rows[at + 1].Number(Symbols.VoidRatio, "", "CONS_IVR")
                    : null;
            var end = Finer(row.Number(Symbols.VoidRatio, "", "CONS_INCE"), next, warnings);
            if (end is not { Si: > 0 })
            {
                warnings.Add(
                    new(
                        "row-set-aside",
                        $"in {Id}, line {row.Location.Line} has no void ratio and is not used, "
                            + "so later increments are numbered on; fill it in",
                        row.Location
                    )
                );
            }
            else if (increments.Count == 0 && stress.Si == 0)
            {
                start = end;
                notes.Add($"Line {row.Location.Line}, at zero stress, is the state before the first increment.");
            }
            else if (increments is [.., var last] && last.Load!.Si == stress.Si)
            {
                increments[^1] = last with { End = end };
                warnings.Add(
                    new(
                        "load-repeated",
                        $"in {Id}, line {row.Location.Line} repeats the stress, "
                            + $"and is taken as the end of increment {increments.Count}; check the file",
                        row.Location
                    )
                );
            }
            else
            {
                increments.Add(
                    new(stress, end)
                    {
                        Start = increments.Count == 0 && start?.Si > 0 ? start : null,
                        ReportedMv = Reported(row, Symbols.Mv, "m2/MN", "CONS_INMV"),
                        ReportedRootTimeCv = Reported(row, Symbols.Cv, "m2/yr", "CONS_CVRT"),
                        ReportedLogTimeCv = Reported(row, Symbols.Cv, "m2/yr", "CONS_CVLG"),
                        ReportedCv = Reported(row, Symbols.Cv, "m2/yr", "CONS_INCV"),
                    }
                );
            }
        }

        if (increments.Any(increment => increment.End.Origin is InputOrigin { Key: "CONS_IVR" }))
        {
            notes.Add("Where the next row's CONS_IVR gives it with more decimals, that is used instead.");
        }

        return increments.Count > 0
            ? increments
            : throw new InputException(Row.Location, "none of its rows in CONS has both a stress and a void ratio");

        Value? Reported(AgsRow row, Symbol symbol, string unit, string heading) =>
            Optional(row, warnings, symbol, unit, heading) is { Si: > 0 } value ? value : null;
    }

    /// <summary>An increment's last void ratio is the next one's first, and laboratories often give that with one more decimal.</summary>
    private Value? Finer(Value? end, Value? next, List<Diagnostic> warnings)
    {
        if (end is null || next is not { Si: > 0 })
        {
            return end ?? next;
        }

        if (Math.Abs(end.Si - next.Si) > 1.001 * Math.Max(end.Typed!.LastDigit, next.Typed!.LastDigit))
        {
            string clause =
                $"in {Id}, an increment ends at a void ratio of {end.Typed} and the next starts at {next.Typed}; "
                + "the first is used, so check the file";
            warnings.Add(new("void-ratio-differs", clause, end.Location));
            return end;
        }

        return next.Typed!.LastDigit < end.Typed!.LastDigit ? next : end;
    }
}
