using OxyPlot;

namespace SettleReport.Documents.Figures;

/// <summary>Plays a finished drawing into any OxyPlot render context, such as a page of the PDF.</summary>
internal sealed class DrawingModel(Drawing drawing) : PlotModel
{
    public const string Family = "Noto Sans";
    public const string ItalicFamily = "Noto Sans Italic";

    // A render context places text by the top of its line, this many ems above the baseline.
    private const double Ascent = 0.95;
    private const EdgeRenderingMode Exact = EdgeRenderingMode.PreferGeometricAccuracy;

    public Drawing Drawing => drawing;

    protected override void RenderOverride(IRenderContext rc, OxyRect rect)
    {
        foreach (var shape in drawing.Shapes)
        {
            switch (shape)
            {
                case Strokes(var lines, var pen):
                    double[]? dashes = pen.Dashes is null ? null : Array.ConvertAll(pen.Dashes, dash => dash / pen.Width);
                    foreach (var line in lines)
                    {
                        rc.DrawLine(line, Colour(pen.Colour), pen.Width, Exact, dashes, LineJoin.Round);
                    }

                    break;
                case Polygons(var outlines, var fill, var pen):
                    foreach (var outline in outlines)
                    {
                        rc.DrawPolygon(outline, Colour(fill), Colour(pen?.Colour), pen?.Width ?? 0, Exact, null, LineJoin.Round);
                    }

                    break;
                case Circles(var centres, var radius, var fill, var pen):
                    foreach (var centre in centres)
                    {
                        rc.DrawEllipse(new(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius), Colour(fill), Colour(pen?.Colour), pen?.Width ?? 0, Exact);
                    }

                    break;
                case Words words:
                    Write(rc, words);
                    break;
            }
        }
    }

    private static void Write(IRenderContext context, Words words)
    {
        double along = -words.Text.Width * ((int)words.Alignment + 1) / 2;
        foreach (var span in words.Text.Spans)
        {
            double size = Lettering.SizeOf(span), down = (span.Style == SpanStyle.Index ? Lettering.IndexDrop : 0) - (Ascent * size);
            var corner = words.At + (words.IsUpright ? new ScreenVector(down, -along) : new ScreenVector(along, down));
            context.DrawText(corner, span.Text, Colour(words.Colour), span.Style == SpanStyle.Symbol ? ItalicFamily : Family, size, FontWeights.Normal, words.IsUpright ? -90 : 0);
            along += Lettering.WidthOf(span);
        }
    }

    private static OxyColor Colour(int? rgb) => rgb is { } value ? OxyColor.FromUInt32(0xFF000000 | (uint)value) : OxyColors.Undefined;
}
