using System.Text;
using PdfSharp.Pdf;

namespace SettleReport.Documents.Pdf.Writing;

/// <summary>Saves a document without the dates and random identifiers that PDFsharp puts in, so that equal documents are equal files.</summary>
internal static class RepeatableSave
{
    private static ReadOnlySpan<byte> EmptyMetadata =>
        """<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/></x:xmpmeta>"""u8;

    public static byte[] Save(PdfDocument pdf, string title, string? author)
    {
        pdf.Info.Elements.Remove("/CreationDate");
        pdf.Info.Creator = "SettleReport";
        pdf.Info.With("/Title", new PdfString(title, PdfStringEncoding.Unicode))
            .With("/Author", new PdfString(author ?? "", PdfStringEncoding.Unicode));
        using var stream = new MemoryStream();
        pdf.Save(stream);
        var file = stream.ToArray();

        // PDFsharp makes both of these as it saves. They are overwritten in place, which moves no offset.
        var metadata = pdf.Internals.Catalog.Elements.GetDictionary("/Metadata")!.Stream.Value;
        var packet = file.AsSpan(file.AsSpan().LastIndexOf(metadata), metadata.Length);
        packet.Fill((byte)' ');
        EmptyMetadata.CopyTo(packet);

        var trailer = file.AsSpan().LastIndexOf("/ID[<"u8);
        var hash = QuickHash.Of(file.AsSpan(0, trailer));
        var identifier = $"<{hash:X16}{file.Length:X16}>";
        Encoding.ASCII.GetBytes($"/ID[{identifier}{identifier}]", file.AsSpan(trailer));
        return file;
    }
}
