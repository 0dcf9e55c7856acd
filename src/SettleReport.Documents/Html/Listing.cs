using System.Text;
using System.Text.Unicode;
using SettleReport.Documents.Figures;
using SettleReport.Documents.Markup;

namespace SettleReport.Documents.Html;

/// <summary>One attached file with its line numbers. Of a long file only the opening and the cited lines are shown.</summary>
internal sealed class Listing(Attachment file, string id)
{
    private const int LongestWhole = 400;
    private const int OpeningLines = 12;
    private const int Context = 2;
    private const int LongestRun = 30;
    private const int LongestLine = 4000;

    private readonly SortedSet<int> starts = [];
    private readonly SortedSet<int> cited = [];
    private string? text;
    private List<int>? offsets;

    public string Name => file.Name;

    public bool IsCited => starts.Count > 0;

    private string Text => text ??= Decode(file.Content).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>Where each line starts, and then where one more would.</summary>
    private List<int> Offsets => offsets ??= FindLines(Text);

    /// <summary>The anchor of the first line. Null if the file is not text or has no such line.</summary>
    public string? Cite(int first, int last)
    {
        if (first < 1 || first >= Offsets.Count)
        {
            return null;
        }

        starts.Add(first);
        last = Math.Clamp(last, first, Offsets.Count - 1);
        cited.UnionWith(Enumerable.Range(first, Math.Min(last - first, LongestRun) + 1).Append(last));
        return $"{id}-line-{first}";
    }

    public void Write(StringBuilder html)
    {
        int count = Offsets.Count - 1,
            previous = 0;
        var shown =
            count <= LongestWhole
                ? Enumerable.Range(1, count)
                : cited
                    .SelectMany(line => Enumerable.Range(line - Context, (2 * Context) + 1))
                    .Union(Enumerable.Range(1, OpeningLines))
                    .Order();
        html.Append("<h3>").Escaped(Name).Append("</h3>\n<div class=\"listing\">\n");
        foreach (int line in shown.Where(line => line >= 1 && line <= count))
        {
            WriteGap(html, previous + 1, line - 1);
            var content = Text.AsSpan(Offsets[line - 1], Offsets[line] - Offsets[line - 1] - 1);
            html.Append(starts.Contains(line) ? $"<div id=\"{id}-line-{line}\">" : "<div>").Append("<i>").Append(line).Append("</i><code>");
            html.Escaped(content[..Math.Min(content.Length, LongestLine)])
                .Append(content.Length > LongestLine ? " … (cut short)" : "")
                .Append("</code></div>\n");
            previous = line;
        }

        WriteGap(html, previous + 1, count);
        html.Append("</div>\n");
    }

    private static void WriteGap(StringBuilder html, int first, int last) =>
        html.Append(
            first > last ? ""
            : first == last ? $"<p>Line {first} is not shown.</p>\n"
            : $"<p>Lines {first} to {last} are not shown.</p>\n"
        );

    /// <summary>Empty for a workbook or an image.</summary>
    private static string Decode(byte[] content) =>
        content switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(content.AsSpan(2)),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(content.AsSpan(2)),
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(content),
            _ when content.AsSpan(0, Math.Min(content.Length, 512)).Contains((byte)0) => "",
            _ when Utf8.IsValid(content) => Encoding.UTF8.GetString(content).TrimStart('\uFEFF'),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(content),
        };

    private static List<int> FindLines(string text)
    {
        List<int> offsets = [0];
        while (offsets[^1] < text.Length)
        {
            offsets.Add((text.IndexOf('\n', offsets[^1]) is >= 0 and var end ? end : text.Length) + 1);
        }

        return offsets;
    }
}
