using System.Globalization;
using System.Text;

namespace SettleReport.Documents.Figures;

/// <summary>Appends the pieces of SVG and HTML.</summary>
internal static class XmlText
{
    /// <summary>Safe as content and in double quotes. What XML forbids outright becomes a space or the replacement character.</summary>
    public static StringBuilder Escaped(this StringBuilder xml, ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '&' => xml.Append("&amp;"),
                '<' => xml.Append("&lt;"),
                '>' => xml.Append("&gt;"),
                '"' => xml.Append("&quot;"),
                (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => xml.Append(' '),
                <= char.MaxValue => xml.Append((char)rune.Value),
                _ => xml.Append(rune.ToString()),
            };
        }

        return xml;
    }

    // Adding zero turns a negative zero into a plain one.
    public static StringBuilder Number(this StringBuilder xml, double number, int decimals = 1) =>
        xml.Append(CultureInfo.InvariantCulture, $"{Math.Round(number, decimals) + 0.0}");

    public static StringBuilder Attribute(this StringBuilder xml, string name, string value) =>
        xml.Append(' ').Append(name).Append("=\"").Escaped(value).Append('"');

    public static StringBuilder Attribute(this StringBuilder xml, string name, double value) =>
        xml.Append(' ').Append(name).Append("=\"").Number(value).Append('"');

    public static StringBuilder Colour(this StringBuilder xml, string name, int? rgb) =>
        xml.Attribute(name, rgb is { } value ? "#" + value.ToString("x6", CultureInfo.InvariantCulture) : "none");
}
