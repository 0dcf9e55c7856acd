using System.Text;
using PdfSharp.Pdf;
using SettleReport.Documents.Pdf.Painting;

namespace SettleReport.Documents.Pdf.Writing;

/// <summary>Embeds the used part of a font as a composite font whose codes are glyph numbers (ISO 32000-1, 9.7).</summary>
internal static class FontEmbedder
{
    private const int MappingsInABlock = 100;

    public static void Embed(PdfDocument pdf, FontUse use, PdfDictionary target)
    {
        var font = use.Font;
        var glyphs = use.Glyphs;
        glyphs.Sort();
        var file = font.Subset(glyphs);
        var name = $"/{SubsetTag(file)}+{font.Name}";
        var descriptor = pdf.NewObject()
            .With("/Type", "/FontDescriptor")
            .With("/FontName", name)
            .With("/Flags", "4")
            .With("/ItalicAngle", "0")
            .With("/StemV", "80")
            .With("/FontBBox", PdfObjects.Numbers(font.Bounds))
            .With("/Ascent", "800")
            .With("/Descent", "-200")
            .With("/CapHeight", "700")
            .With("/FontFile2", pdf.NewStream(file).With("/Length1", new PdfInteger(file.Length)));
        var descendant = pdf.NewObject()
            .With("/Type", "/Font")
            .With("/Subtype", "/CIDFontType2")
            .With("/BaseFont", name)
            .With("/FontDescriptor", descriptor)
            .With("/CIDSystemInfo", "<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>")
            .With("/CIDToGIDMap", "/Identity")
            .With("/W", $"[{string.Concat(glyphs.ConvertAll(glyph => $"{glyph}[{PdfObjects.Number(1000 * font.Advance(glyph))}]"))}]");
        target
            .With("/Type", "/Font")
            .With("/Subtype", "/Type0")
            .With("/BaseFont", name)
            .With("/Encoding", "/Identity-H")
            .With("/DescendantFonts", pdf.NewArray(descendant))
            .With("/ToUnicode", pdf.NewStream(UnicodeMap(use, glyphs)));
    }

    // Six capitals that tell different subsets apart when documents are merged.
    private static string SubsetTag(byte[] file)
    {
        var (hash, letters) = (QuickHash.Of(file), new char[6]);
        for (var index = 0; index < letters.Length; index++, hash /= 26)
        {
            letters[index] = (char)('A' + (hash % 26));
        }

        return new(letters);
    }

    private static byte[] UnicodeMap(FontUse use, List<int> glyphs)
    {
        var map = new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange

            """.ReplaceLineEndings("\n")
        );
        var mappings = glyphs.ConvertAll(glyph =>
            $"<{glyph:X4}> <{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(char.ConvertFromUtf32(use.CodePoints[glyph])))}>\n"
        );
        foreach (var block in mappings.Chunk(MappingsInABlock))
        {
            map.Append(block.Length).Append(" beginbfchar\n").AppendJoin("", block).Append("endbfchar\n");
        }

        return Encoding.ASCII.GetBytes(map.Append("endcmap CMapName currentdict /CMap defineresource pop end end\n").ToString());
    }
}
