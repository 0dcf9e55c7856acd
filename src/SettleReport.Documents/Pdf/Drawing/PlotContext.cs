using OxyPlot;
using SettleReport.Documents.Fonts;
using SettleReport.Documents.Pdf.Images;

namespace SettleReport.Documents.Pdf.Drawing;

/// <summary>Lets OxyPlot draw on a page, as vectors and searchable text. One unit of the plot is one point.</summary>
internal sealed class PlotContext(Canvas canvas, FontSet fonts) : ClippingRenderContext
{
    private const double LineHeight = 1.2;
    private const double Ascent = 0.95;

    // Where the control points of a Bézier quarter circle lie, in radii.
    private const double Kappa = 0.5523;

    public static void Draw(Canvas canvas, FontSet fonts, PlotModel model, double width, double height)
    {
        var context = new PlotContext(canvas, fonts) { RendersToScreen = false };
        var area = new OxyRect(0, 0, width, height);
        IPlotModel plot = model;
        plot.Update(updateData: true);
        context.DrawRectangle(area, model.Background, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        plot.Render(context, area);

        // OxyPlot catches its own failures and draws the stack trace in place of the figure.
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException("A figure could not be drawn.", failure);
        }
    }

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin) =>
        Stroke(stroke, thickness, dashArray, lineJoin, content => Trace(content, points), points.Count);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        void Path(ContentStream content) => Trace(content, points).Put("h "u8);
        Fill(fill, Path, points.Count);
        Stroke(stroke, thickness, dashArray, lineJoin, Path, points.Count);
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        void Path(ContentStream content)
        {
            void Point(double x, double y) => content.PutPoint(rect.Center.X + (x * rect.Width / 2), rect.Center.Y + (y * rect.Height / 2));
            Point(1, 0);
            content.Put("m "u8);
            for (var (quarter, x, y) = (0, 1, 0); quarter < 4; (quarter, x, y) = (quarter + 1, -y, x))
            {
                Point(x - (Kappa * y), y + (Kappa * x));
                Point((Kappa * x) - y, (Kappa * y) + x);
                Point(-y, x);
                content.Put("c "u8);
            }
        }

        Fill(fill, Path, 4);
        Stroke(stroke, thickness, null, LineJoin.Round, Path, 4);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text) || !fill.IsVisible())
        {
            return;
        }

        var lines = Lines(text);
        var top = -lines.Length * LineHeight * fontSize * ((int)valign + 1) / 2;
        Begin(fill);
        canvas.Transform(p.X, p.Y, degrees: rotate);
        for (var index = 0; index < lines.Length; index++)
        {
            var left = -fonts.Width(lines[index], FaceOf(fontWeight)) * fontSize * ((int)halign + 1) / 2;
            canvas.Text(fonts.Runs(lines[index], FaceOf(fontWeight)), fontSize, Rgb(fill), left, top + (((index * LineHeight) + Ascent) * fontSize));
        }

        canvas.Restore();
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) => string.IsNullOrEmpty(text)
        ? OxySize.Empty
        : new(Lines(text).Max(line => fonts.Width(line, FaceOf(fontWeight))) * fontSize, Lines(text).Length * LineHeight * fontSize);

    /// <summary>Draws the whole image: OxyPlot's heat maps and colour axes never ask for a part.</summary>
    public override void DrawImage(
        OxyImage source, double srcX, double srcY, double srcWidth, double srcHeight,
        double destX, double destY, double destWidth, double destHeight, double opacity, bool interpolate)
    {
        Begin(OxyColor.FromAColor((byte)(255 * opacity), OxyColors.Black));
        canvas.Image(Bitmap.Read(source.GetData(), "An image in a figure"), destX, destY, destWidth, destHeight);
        canvas.Restore();
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        canvas.Save();
        canvas.Graphics.PutPoint(clippingRectangle.Left, clippingRectangle.Top).PutPoint(clippingRectangle.Width, clippingRectangle.Height).Put("re W n\n"u8);
    }

    protected override void ResetClip() => canvas.Restore();

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');

    private static Face FaceOf(double weight) => weight > 500 ? Face.Bold : Face.Regular;

    private static int Rgb(OxyColor colour) => (int)(colour.ToUint() & 0xFFFFFF);

    private static ContentStream Trace(ContentStream content, IList<ScreenPoint> points)
    {
        for (var index = 0; index < points.Count; index++)
        {
            content.PutPoint(points[index].X, points[index].Y).Put(index == 0 ? "m "u8 : "l "u8);
        }

        return content;
    }

    private void Begin(OxyColor colour)
    {
        canvas.Save();
        if (colour.A < 255)
        {
            canvas.Opacity(colour.A);
        }
    }

    private void Fill(OxyColor colour, Action<ContentStream> path, int pointCount)
    {
        if (colour.IsVisible() && pointCount > 2)
        {
            Begin(colour);
            path(canvas.Graphics.PutColour(Rgb(colour)).Put("rg "u8));
            canvas.Graphics.Put("f "u8);
            canvas.Restore();
        }
    }

    private void Stroke(OxyColor colour, double thickness, double[]? dashes, LineJoin join, Action<ContentStream> path, int pointCount)
    {
        if (!colour.IsVisible() || thickness <= 0 || pointCount < 2)
        {
            return;
        }

        Begin(colour);
        var content = canvas.Pen(Rgb(colour), thickness).Put(join switch { LineJoin.Round => "1 j "u8, LineJoin.Bevel => "2 j "u8, _ => [] });
        if (dashes?.Sum() > 0)
        {
            content.Put("["u8);
            Array.ForEach(dashes, dash => content.Put(dash * thickness));
            content.Put("]0 d "u8);
        }

        path(content);
        content.Put("S "u8);
        canvas.Restore();
    }
}
