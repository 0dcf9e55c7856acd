using System.Runtime.CompilerServices;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using SettleReport.Documents.Fonts;

namespace SettleReport.Documents.Pdf.Drawing;

/// <summary>A PNG or JPEG file, converted to a PDF image once however many documents show it.</summary>
internal sealed class Bitmap
{
    private const int MaxMegapixels = 40;
    private static readonly ConditionalWeakTable<byte[], Bitmap> Converted = [];

    private Bitmap(PdfDictionary image) => Image = image;

    /// <summary>Belongs to no document that is saved: copy it into one.</summary>
    public PdfDictionary Image { get; }

    public int Width => Image.Elements.GetInteger("/Width");

    public int Height => Image.Elements.GetInteger("/Height");

    /// <param name="name">Starts the message of the <see cref="InvalidDataException"/> that a bad file causes.</param>
    public static Bitmap Read(byte[] content, string name) => Converted.GetValue(content, bytes => new(Convert(bytes, name)));

    private static PdfDictionary Convert(byte[] content, string name)
    {
        if (content is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] and { Length: >= 24 }
            && (double)(uint)content.Int32(16) * (uint)content.Int32(20) > MaxMegapixels * 1e6)
        {
            throw new InvalidDataException($"{name} has more than {MaxMegapixels} megapixels. Scale it down.");
        }

        try
        {
            using var image = XImage.FromStream(new MemoryStream(content, 0, content.Length, writable: false, publiclyVisible: true));
            return image is { PixelWidth: > 0, PixelHeight: > 0 } ? new PdfImage(new PdfDocument(), image) : throw new InvalidDataException("No pixels.");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PDFsharp's decoders fail with exceptions of every type.
            throw new InvalidDataException($"{name} is damaged, or is not a PNG or JPEG image. Save it again as PNG or JPEG.", error);
        }
    }
}
