using CsvHelper;
using SettleReport.Input.Files;
using SettleReport.Input.Tables;

namespace SettleReport.Input.Ags;

/// <summary>Some groups of an AGS4 or AGS3 file. The others are passed over unread, so that a fault in one of them stops nothing.</summary>
internal sealed class AgsFile
{
    public const int MostRows = 50_000;

    private readonly Dictionary<string, List<AgsRow>> groups;
    private List<AgsRow>? rows;
    private AgsLayout layout = new();
    private bool continuesUnits;

    public AgsFile(InputFile file, params string[] wanted)
    {
        Name = file.Name;
        groups = wanted.ToDictionary(name => name, _ => new List<AgsRow>());
        (string text, Encoding, _) = TextDecoder.Decode(file.Content);
        DelimitedText.CheckText(file.Name, text);
        using var reader = CsvReader.Create(new StringReader(text), DelimitedText.Options(',') with { AllowLineBreaksInQuotes = false });
        while (reader.Read())
        {
            string first = reader.GetString(0).Trim().ToUpperInvariant();
            if (first is "GROUP" or ['*', '*', ..])
            {
                Edition = first == "GROUP" ? 4 : 3;
                rows = groups.GetValueOrDefault((Edition == 4 ? reader.GetString(1) : first).Trim('*', '?', ' ').ToUpperInvariant());
                layout = new();
            }
            else if (rows is not null)
            {
                var location = new SourceLocation(Name, (int)reader.LineNumber);
                Add(
                    reader.FieldCount <= TableLimits.Columns
                        ? Array.ConvertAll(reader.Current.ToArray(), cell => cell.Trim())
                        : throw TableLimits.Exceeded(location, TableLimits.Columns, "columns"),
                    first,
                    location,
                    reader.RawRecord.TrimEnd((byte)' ') is [.., (byte)',']
                );
            }
        }
    }

    public string Name { get; }

    public string Encoding { get; }

    /// <summary>4 or 3; 0 where the file has no group.</summary>
    public int Edition { get; private set; }

    /// <summary>Rows of the wanted groups that are of no known kind.</summary>
    public List<SourceLocation> Strays { get; } = [];

    public IReadOnlyList<AgsRow> this[string group] => groups[group];

    /// <summary>By its name, or by how it starts.</summary>
    public static bool Handles(InputFile file) =>
        file.Name.EndsWith(".ags", StringComparison.OrdinalIgnoreCase)
        || file.Content.AsSpan().TrimStart("\uFEFF \r\n"u8) is var start
            && (start.StartsWith("\"GROUP\",\"PROJ\""u8) || start.StartsWith("\"**PROJ\""u8));

    private void Add(string[] cells, string first, SourceLocation location, bool endsInComma)
    {
        if (cells.All(cell => cell.Length == 0) || first == "TYPE" && Edition == 4)
        {
            return;
        }

        // In AGS3 a line of headings or units that ends in a comma goes on in the next.
        bool isUnits =
            Edition == 4 ? first == "UNIT" : first == "<UNITS>" || (continuesUnits && layout.Units.Count < layout.Headings.Count);
        continuesUnits = isUnits && endsInComma;
        if (Edition == 4 ? first == "HEADING" : first is ['*', ..])
        {
            layout = Edition == 4 ? new() : layout;
            layout.Headings.AddRange(cells.SkipLast(endsInComma ? 1 : 0).Select(cell => cell.TrimStart('*', '?').ToUpperInvariant()));
        }
        else if (isUnits)
        {
            layout.Units.AddRange(cells.SkipLast(endsInComma ? 1 : 0));
        }
        else if (first == "<CONT>" && rows is [.., var last])
        {
            rows[^1] = last with
            {
                Cells =
                [
                    .. last.Cells.Select(
                        (cell, at) => at > 0 && at < cells.Length && cell.Length < TableLimits.CellLength ? cell + cells[at] : cell
                    ),
                ],
            };
        }
        else if (Edition == 3 || first == "DATA")
        {
            rows!.Add(new(layout, cells, location));
        }
        else
        {
            Strays.Add(location);
        }

        if (rows!.Count + Strays.Count > MostRows || layout.Headings.Count + layout.Units.Count > 2 * TableLimits.Columns)
        {
            throw rows.Count + Strays.Count > MostRows
                ? TableLimits.Exceeded(location, MostRows, "rows in a group")
                : TableLimits.Exceeded(location, TableLimits.Columns, "columns");
        }
    }
}
