using PdfSharp.Pdf;

namespace SettleReport.Documents.Pdf.Writing;

internal static class RepeatableSave
{
    public static byte[] Save(PdfDocument pdf, string title, string? author)
    {
        using var file = new MemoryStream();
        pdf.Save(file);
        return file.ToArray();
    }
}
