using System.Text;
using SettleReport.Documents.Figures;
using SettleReport.Documents.Markup;

namespace SettleReport.Documents.Html;

/// <summary>Renders a document as one HTML file that needs no network.</summary>
internal static class HtmlRenderer
{
    public static string Render(MarkupDocument document, Action<string> warn)
    {
        warn("The HTML shows the Markdown as text: it is not typeset yet.");
        return new StringBuilder("<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<pre>").Escaped(document.Markdown).Append("</pre>\n").ToString();
    }
}
