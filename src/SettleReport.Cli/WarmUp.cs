using SettleReport.Documents.Figures;
using SettleReport.Documents.Pdf;
using SettleReport.Documents.Templates;

namespace SettleReport.Cli;

/// <summary>Most of a short run goes on loading code. Other cores load the later stages while the first reads and calculates.</summary>
internal static class WarmUp
{
    public static void Start(bool pdf)
    {
        _ = pdf ? Task.Run(PdfRenderer.WarmUp) : null;
        _ = Task.Run(() =>
        {
            TemplateRunner.WarmUp();
            TemplateSource.WarmUp();
            XY[] points = [new(1, 1), new(10, 2)];
            var chart = new Chart("a", "a", new("a", Kind.Stress) { Scale = Scale.Logarithmic }, new("a", Kind.Length))
            {
                Marks = [new Line(points) { Name = "a" }, new Markers(points), new Label(points[0], "a"), new Area([.. points, new(1, 2)], Fill.Granular)],
            };
            SvgWriter.Write(ChartPlotter.Picture(chart, Display.Metric));
        });
    }
}
