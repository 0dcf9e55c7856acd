using PdfSharp.Pdf;
using SettleReport.Documents.Markup;

namespace SettleReport.Documents.Pdf;

/// <summary>Turns a document's Markdown into a PDF file.</summary>
internal static class PdfRenderer
{
    public static byte[] Render(MarkupDocument document, Action<string> warn)
    {
        warn("The PDF has no content: read the Markdown.");
        using var pdf = new PdfDocument();
        pdf.Info.Title = document.Title;
        pdf.AddPage();
        using var file = new MemoryStream();
        pdf.Save(file);
        return file.ToArray();
    }

    /// <summary>Loads what the first document needs. Safe to call on another thread.</summary>
    public static void WarmUp() => MarkupParser.Parse("# A");
}
