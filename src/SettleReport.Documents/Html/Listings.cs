using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SettleReport.Documents.Figures;
using SettleReport.Documents.Markup;

namespace SettleReport.Documents.Html;

/// <summary>Some words that name lines of an input file, and the anchor of those lines.</summary>
internal sealed record Citation(int Start, int End, string Target);

/// <summary>Lists the text files that the sheet cites by line, so that a citation can lead to the line itself.</summary>
/// <param name="attachments">Named exactly as the sheet cites them.</param>
internal sealed partial class Listings(IReadOnlyList<Attachment> attachments)
{
    private readonly List<Listing> files = [.. attachments.Select((attachment, index) => new Listing(attachment, $"file-{index + 1}"))];

    /// <summary>Finds "site.json line 12" and "log.csv lines 4 to 18", and notes that those lines must be listed.</summary>
    public List<Citation> Citations(string words)
    {
        var citations = new List<Citation>();
        for (var match = files.Count > 0 ? Lines().Match(words) : Match.Empty; match.Success; match = match.NextMatch())
        {
            int first = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            int free = citations.Count > 0 ? citations[^1].End : 0,
                end = match.Index;
            int last = match.Groups[2].Success ? int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) : first;
            var file = files.Where(known => EndsWithName(words.AsSpan(free, end - free), known.Name)).MaxBy(known => known.Name.Length);
            if (file?.Cite(first, last) is { } target)
            {
                citations.Add(new(end - file.Name.Length, end + match.Length, "#" + target));
            }
        }

        return citations;
    }

    public void Write(StringBuilder html)
    {
        if (files.Exists(file => file.IsCited))
        {
            html.Append("<section class=\"listings\">\n<h2>Listing of the input</h2>\n");
            files.FindAll(file => file.IsCited).ForEach(file => file.Write(html));
            html.Append("</section>\n");
        }
    }

    private static bool EndsWithName(ReadOnlySpan<char> words, string name) =>
        words.EndsWith(name, StringComparison.Ordinal) && words[..^name.Length] is [] or [.., ' ' or '(' or '\u00a0'];

    [GeneratedRegex(@"[ \u00a0]lines?[ \u00a0]([0-9]{1,9})(?: to ([0-9]{1,9}))?\b")]
    private static partial Regex Lines();
}
