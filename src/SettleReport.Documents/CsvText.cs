using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace SettleReport.Documents;

/// <summary>Writes CSV that a spreadsheet opens safely: text never becomes a formula, and numbers stay numbers.</summary>
internal static class CsvText
{
    /// <summary>A cell is a string, a double, or null for none.</summary>
    public static string Write(IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture));
        foreach (var row in rows)
        {
            foreach (object? cell in row)
            {
                csv.WriteField(cell is double number ? number.ToString("G10", CultureInfo.InvariantCulture) : Inert(cell as string ?? ""));
            }

            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>With a byte-order mark, without which Excel misreads accents.</summary>
    public static byte[] Bytes(string csv) => System.Text.Encoding.UTF8.GetBytes('\uFEFF' + csv);

    private static string Inert(string text) => text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] ? "'" + text : text;
}
