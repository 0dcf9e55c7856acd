using SettleReport.Documents.Markup;

namespace SettleReport.Documents.Figures;

/// <summary>Turns what an engine wants shown into a picture.</summary>
internal static class ChartPlotter
{
    /// <summary>In points: about the width of the text on a page.</summary>
    public const double Width = 480;

    /// <summary>Only the size is worked out now. The marks are laid out once, by whichever renderer asks first.</summary>
    public static PlotPicture Picture(Chart chart, Display display)
    {
        var series = Series.Of(chart, display);
        var frame = new Frame(chart, display, Width);
        var legend = new Legend(series, Width);
        double height = frame.Height + legend.Height;
        var drawing = new Lazy<Drawing>(() => new(
            chart.Caption.ToPlain(display),
            Width,
            height,
            [.. frame.Grid(), .. MarkPainter.Paint(series, frame, display), .. frame.Axes(), .. legend.Shapes(frame.Box.Center.X, frame.Height)]));
        return new(() => new DrawingModel(drawing.Value), Width, height);
    }
}
