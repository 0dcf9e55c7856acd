using RaTeX;
using SettleReport.Documents.Typesetting;

namespace SettleReport.Documents.Pdf.Painting;

/// <summary>Draws typeset math as glyphs, so that it can be searched and copied.</summary>
internal static class MathPainter
{
    private const double StrokeEms = 0.045;

    public static void Typeset(this Canvas canvas, MathBox formula, double size, int colour, double x, double baseline)
    {
        foreach (var glyph in formula.Glyphs)
        {
            var ink = glyph.Colour == 0 ? colour : glyph.Colour;
            canvas.Glyph(glyph.Font, size * glyph.Scale, ink, x + (glyph.X * size), baseline + (glyph.Y * size), glyph.CodePoint);
        }

        foreach (var shape in formula.Shapes)
        {
            var (left, top) = (x + (shape.X * size), baseline + ((shape.Y - formula.Ascent) * size));
            var ink = Typesetter.Rgb(shape.Color) is not 0 and var own ? own : colour;
            switch (shape)
            {
                case LineItem line:
                    canvas.Line(left, top, left + (line.Width * size), top, ink, line.Thickness * size);
                    break;
                case RectItem box:
                    canvas.Fill(left, top, box.Width * size, box.Height * size, ink);
                    break;
                case PathItem { Commands.IsEmpty: false } path:
                    var content = canvas.Pen(ink, StrokeEms * size).PutColour(ink).Put("rg "u8);
                    Trace(content, path, size, left, top);
                    content.Put(path.Fill ? "f\n"u8 : "S\n"u8);
                    break;
            }
        }
    }

    private static void Trace(ContentStream content, PathItem path, double size, double left, double top)
    {
        var (penX, penY) = (0.0, 0.0);
        foreach (var command in path.Commands)
        {
            switch (command)
            {
                case MoveTo move:
                    Point(move.X, move.Y).Put("m "u8);
                    break;
                case LineTo line:
                    Point(line.X, line.Y).Put("l "u8);
                    break;
                case CubicTo curve:
                    Curve(curve.X1, curve.Y1, curve.X2, curve.Y2, curve.X, curve.Y);
                    break;
                case QuadTo curve:
                    var (pullX, pullY) = (2 * curve.X1 / 3, 2 * curve.Y1 / 3);
                    Curve((penX / 3) + pullX, (penY / 3) + pullY, (curve.X / 3) + pullX, (curve.Y / 3) + pullY, curve.X, curve.Y);
                    break;
                default:
                    content.Put("h "u8);
                    break;
            }
        }

        ContentStream Point(double x, double y)
        {
            (penX, penY) = (x, y);
            return content.PutPoint(left + (x * size), top + (y * size));
        }

        void Curve(double x1, double y1, double x2, double y2, double x, double y)
        {
            Point(x1, y1);
            Point(x2, y2);
            Point(x, y).Put("c "u8);
        }
    }
}
