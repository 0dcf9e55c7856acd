using System.Text;
using RaTeX;
using SettleReport.Documents.Figures;
using SettleReport.Documents.Typesetting;

namespace SettleReport.Documents.Html;

/// <summary>Draws typeset math as SVG text and rules, at 100 units to the em, and remembers which fonts that needs.</summary>
internal sealed class MathSvg(StringBuilder html)
{
    private const double Em = 100;
    private const double StrokeEms = 0.045;

    private readonly SortedDictionary<string, string> fonts = new(StringComparer.Ordinal);

    public IEnumerable<KeyValuePair<string, string>> Fonts => fonts;

    /// <summary>Sizes are in ems. <paramref name="descent"/> is how far it hangs below the line of text.</summary>
    public void Open(string style, double width, double height, double descent)
    {
        (width, height) = (Math.Max(width, 0.01), Math.Max(height, 0.01));
        html.Append("<svg class=\"")
            .Append(style)
            .Append("\" aria-hidden=\"true\" viewBox=\"0 0 ")
            .Number(width * Em)
            .Append(' ')
            .Number(height * Em);
        html.Append("\" style=\"width:").Number(width, 3).Append("em");
        _ = descent == 0 ? html.Append("\">") : html.Append(";vertical-align:").Number(-descent, 2).Append("em\">");
    }

    public void Draw(PlacedMath part, double baseline, List<FoundOperand> operands)
    {
        var glyphs = part.Box.Glyphs;
        var pen = new Placement(part.Left * Em, baseline * Em, part.Scale * Em);
        int done = 0;
        foreach (var (first, count, target) in operands)
        {
            Text(glyphs[done..first], pen);
            var symbol = glyphs[first..(done = first + count)];
            double left = symbol.Min(glyph => glyph.X),
                right = symbol.Max(glyph => glyph.X + (glyph.Font.Advance(glyph.Font.Glyph(glyph.CodePoint)) * glyph.Scale));
            html.Append("<a").Attribute("href", target).Append(" tabindex=\"-1\">");
            Rectangle(
                pen.X(left),
                pen.Y(symbol[0].Y - (0.8 * symbol[0].Scale)),
                (right - left) * pen.Size,
                1.1 * symbol[0].Scale * pen.Size,
                0
            );
            Text(symbol, pen);
            html.Append("</a>");
        }

        Text(glyphs[done..], pen);
        foreach (var shape in part.Box.Shapes)
        {
            var at = new Placement(pen.X(shape.X), pen.Y(shape.Y - part.Box.Ascent), pen.Size);
            int colour = Typesetter.Rgb(shape.Color);
            switch (shape)
            {
                case LineItem line:
                    Rectangle(at.Left, at.Y(-line.Thickness / 2), line.Width * at.Size, line.Thickness * at.Size, colour);
                    break;
                case RectItem box:
                    Rectangle(at.Left, at.Top, box.Width * at.Size, box.Height * at.Size, colour);
                    break;
                case PathItem path:
                    Path(path, at, colour);
                    break;
            }
        }
    }

    /// <summary>One element for each font and size. Each glyph has its own place, so their order does not matter.</summary>
    private void Text(MathGlyph[] glyphs, Placement pen)
    {
        // Browsers collapse spaces and count a character beyond 16 bits as two, and either would shift the places after it.
        var inked = glyphs.Where(glyph => Rune.IsValid(glyph.CodePoint) && !Rune.IsWhiteSpace(new(glyph.CodePoint)));
        foreach (
            var run in inked.GroupBy(glyph => (glyph.Font.Name, glyph.Scale, glyph.Colour, glyph.CodePoint > char.MaxValue ? glyph.X : 0))
        )
        {
            var (font, scale, colour, _) = run.Key;
            html.Append("<text");
            if (font.StartsWith("KaTeX_", StringComparison.Ordinal))
            {
                html.Attribute("class", fonts.TryGetValue(font, out string? style) ? style : fonts[font] = $"f{fonts.Count}");
            }

            html.Append(" x=\"").AppendJoin(' ', run.Select(glyph => Whole(pen.X(glyph.X)))).Append("\" y=\"");
            html.AppendJoin(
                    ' ',
                    run.Take(run.All(glyph => glyph.Y == run.First().Y) ? 1 : int.MaxValue).Select(glyph => Whole(pen.Y(glyph.Y)))
                )
                .Append('"');
            Coloured(html.Attribute("font-size", scale * pen.Size), "fill", colour).Append('>');
            html.Escaped(string.Concat(run.Select(glyph => char.ConvertFromUtf32(glyph.CodePoint)))).Append("</text>");
        }
    }

    private void Rectangle(double left, double top, double width, double height, int colour) =>
        Coloured(
                html.Append("<rect").Attribute("x", left).Attribute("y", top).Attribute("width", width).Attribute("height", height),
                "fill",
                colour
            )
            .Append("/>");

    private void Path(PathItem path, Placement at, int colour)
    {
        html.Append("<path d=\"");
        foreach (var command in path.Commands)
        {
            (char Letter, double[] Points) piece = command switch
            {
                MoveTo move => ('M', [move.X, move.Y]),
                LineTo line => ('L', [line.X, line.Y]),
                QuadTo curve => ('Q', [curve.X1, curve.Y1, curve.X, curve.Y]),
                CubicTo curve => ('C', [curve.X1, curve.Y1, curve.X2, curve.Y2, curve.X, curve.Y]),
                _ => ('Z', []),
            };
            html.Append(piece.Letter);
            for (int index = 0; index < piece.Points.Length; index += 2)
            {
                html.Append(' ').Number(at.X(piece.Points[index])).Append(' ').Number(at.Y(piece.Points[index + 1]));
            }
        }

        html.Append('"');
        _ = path.Fill
            ? Coloured(html, "fill", colour)
            : (colour == 0 ? html.Attribute("stroke", "currentColor") : html.Colour("stroke", colour))
                .Colour("fill", null)
                .Attribute("stroke-width", StrokeEms * at.Size);
        html.Append("/>");
    }

    private static string Whole(double units) => new StringBuilder().Number(units, 0).ToString();

    /// <summary>Black is left to the colour of the text around.</summary>
    private static StringBuilder Coloured(StringBuilder element, string name, int colour) =>
        colour == 0 ? element : element.Colour(name, colour);

    private readonly record struct Placement(double Left, double Top, double Size)
    {
        public double X(double ems) => Left + (ems * Size);

        public double Y(double ems) => Top + (ems * Size);
    }
}
