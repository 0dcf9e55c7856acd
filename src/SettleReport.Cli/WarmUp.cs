using SettleReport.Documents.Pdf;
using SettleReport.Documents.Templates;

namespace SettleReport.Cli;

/// <summary>Loads templates, fonts and the typesetter on a second core while the first reads and calculates.</summary>
internal static class WarmUp
{
    public static void Start(PublishOptions options) => _ = Task.Run(() =>
    {
        TemplateRunner.WarmUp();
        TemplateSource.WarmUp();
        if (options.Pdf)
        {
            PdfRenderer.WarmUp();
        }
    });
}
