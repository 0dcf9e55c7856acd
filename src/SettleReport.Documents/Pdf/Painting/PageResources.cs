using SettleReport.Documents.Fonts;
using SettleReport.Documents.Pdf.Images;

namespace SettleReport.Documents.Pdf.Painting;

/// <summary>A place in the document: a page, counted from 0, and a distance from its top.</summary>
internal sealed record Destination(int Page, double Top);

/// <summary>A rectangle of a page that leads to an anchor (<c>#name</c>) or a web address.</summary>
internal sealed record LinkArea(string Target, double Left, double Top, double Right, double Bottom);

/// <summary>The glyphs that a document takes from one font, each with the character that it stands for.</summary>
internal sealed class FontUse(TrueTypeFont font)
{
    public TrueTypeFont Font { get; } = font;

    public List<int> Glyphs { get; } = [];

    /// <summary>Indexed by glyph; 0 for a glyph that is not used.</summary>
    public int[] CodePoints { get; } = new int[Math.Max(1, font.GlyphCount)];
}

/// <summary>What one page refers to. Content names each resource by its index: /F0, /I0.</summary>
internal sealed class PageResources
{
    public List<FontUse> Fonts { get; } = [];

    public List<Bitmap> Images { get; } = [];

    public List<LinkArea> Links { get; } = [];

    public static int IndexIn<T>(List<T> resources, T resource)
    {
        if (!resources.Contains(resource))
        {
            resources.Add(resource);
        }

        return resources.IndexOf(resource);
    }
}
