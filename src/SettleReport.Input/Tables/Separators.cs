using System.Text.RegularExpressions;

namespace SettleReport.Input.Tables;

/// <summary>Finds the character between cells: the one that cuts most lines cleanly into values.</summary>
internal static partial class Separators
{
    /// <summary>Stands for the separator of a file with one column.</summary>
    private const char None = '\u001F';

    public static string Describe(char separator) =>
        separator switch
        {
            None => "",
            ',' => " separated by commas",
            ';' => " separated by semicolons",
            '\t' => " separated by tabs",
            ' ' => " separated by spaces",
            _ => $" separated by '{separator}'",
        };

    public static char Detect(string text)
    {
        var lines = Sample(text);

        // On a tie the rarer character wins: a comma may be a decimal mark, and a space part of a name.
        var byValues = "\t;|, "
            .Select(mark => (Mark: mark, Score: lines.Sum(line => ValueScore(line, mark))))
            .MaxBy(candidate => candidate.Score);
        var byShape = "\t;|,".Select(mark => (Mark: mark, Score: ShapeScore(lines, mark))).MaxBy(candidate => candidate.Score);
        return byValues.Score > 0 && 4 * byValues.Score >= byShape.Score ? byValues.Mark
            : byShape.Score > 0 ? byShape.Mark
            : None;
    }

    private static List<string> Sample(string text)
    {
        var lines = new List<string>();
        foreach (var line in text.AsSpan(0, Math.Min(text.Length, 200_000)).EnumerateLines())
        {
            if (line.Trim() is [not '#', ..] && lines.Count < TableLimits.RowsAboveHeader + 100)
            {
                lines.Add(
                    Quoted()
                        .Replace(line.ToString(), cell => CellValue.IsValue(cell.ValueSpan.Trim('"').Trim()) ? "0"
                            : cell.Length > 2 ? "x"
                            : "")
                );
            }
        }

        return lines;
    }

    private static double ValueScore(string line, char mark)
    {
        // Tabs that are mixed with spaces only pad the columns.
        string[] cells = line.Split(
            mark == ' ' ? [' ', '\t'] : [mark],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        int values = cells.Count(cell => CellValue.IsValue(cell));
        bool cutsWrongly = mark is ' ' or ',' && line.AsSpan().Trim().ContainsAny(mark == ' ' ? ";|" : ";\t") && values < cells.Length;
        return values < 2 || cutsWrongly ? 0
            : mark == ' ' ? Math.Pow((double)values / cells.Length, 3)
            : (double)values / cells.Length;
    }

    /// <summary>For a table of words: the number of lines with the commonest number of cells. A header without the mark rules it out.</summary>
    private static int ShapeScore(List<string> lines, char mark)
    {
        var counts = lines.Select(line => line.AsSpan().Count(mark)).ToList();
        bool isOneColumn =
            mark == ','
            && counts is [0, ..]
            && lines.Skip(1).All(line => line.Contains(", ", StringComparison.Ordinal) && !line.Any(char.IsDigit));
        return isOneColumn
            ? 0
            : counts.Where(count => count > 0).CountBy(count => count).Select(group => group.Value).DefaultIfEmpty().Max();
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}
