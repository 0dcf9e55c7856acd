using System.Globalization;
using CsvHelper;

namespace SettleReport.Documents;

/// <summary>Writes CSV that a spreadsheet opens safely: text never becomes a formula, and numbers stay numbers.</summary>
internal static class CsvText
{
    /// <summary>A cell is a string, a double, or null for none.</summary>
    public static string Write(IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\r\n" });
        foreach (var row in rows)
        {
            foreach (object? cell in row)
            {
                csv.WriteField(cell is double number ? number.ToString("G10", CultureInfo.InvariantCulture) : Inert(cell as string ?? ""));
            }

            csv.EndRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>With a byte-order mark, without which Excel misreads accents.</summary>
    public static byte[] Bytes(string csv) => System.Text.Encoding.UTF8.GetBytes('\uFEFF' + csv);

    /// <summary>A cell that starts like a formula is run, quoted or not. Where the list separator is a semicolon, a cell starts after each of those too.</summary>
    private static string Inert(string text) =>
        string.Join(
            ";",
            string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character))
                .Trim()
                .Split(';')
                .Select(part =>
                    part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + part : part
                )
        );
}
