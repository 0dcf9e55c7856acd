using System.Text;
using SettleReport.Documents.Figures;
using SettleReport.Documents.Html;
using SettleReport.Documents.Markup;
using SettleReport.Tests.Documents.Figures;

namespace SettleReport.Tests.Documents.Html;

/// <summary>A short sheet in the form that the templates write.</summary>
internal static class SampleSheet
{
    public static MarkupDocument Document { get; } =
        new(
            """
            # Tank

            <!-- contents -->

            ## Working

            <a id="step-1"></a>**1. Final stress** *Terzaghi (1943)* <kbd>2 marks</kbd>

            ```math
            \begin{aligned}
            \sigma'_f &= \sigma'_0 + \Delta\sigma \\
            &= 76.84\,\mathrm{kPa} + 100\,\mathrm{kPa} \\
            &= 176.8\,\mathrm{kPa}
            \end{aligned}
            ```

            <sub>$`\sigma'_0`$: default; $`\Delta\sigma`$: my\_site.json line 3</sub>

            <!-- space 400mm -->

            <a id="step-A2"></a>**A2. Primary settlement**

            <sub>Converted: $`H = 3500\,\mathrm{mm} = 3.5\,\mathrm{m}`$</sub>

            ```math
            \begin{aligned}
            S_c &= \frac{C_r\,H}{1 + e_0}\,\log_{10}\frac{\sigma'_p}{\sigma'_0} + \frac{C_c\,H}{1 + e_0}\,\log_{10}\frac{\sigma'_f}{\sigma'_p}
            + \sqrt{\frac{H_{dr}}{2}} \\
            &= \frac{0.05 \times 3.5\,\mathrm{m}}{1 + 0.8} \times \log_{10}\frac{150\,\mathrm{kPa}}{76.84\,\mathrm{kPa}}
            + \frac{0.27 \times 3.5\,\mathrm{m}}{1 + 0.8} \times \log_{10}\frac{176.84\,\mathrm{kPa}}{150\,\mathrm{kPa}} \\
            &= 0.06577\,\mathrm{m}
            \end{aligned}
            ```

            <sub>$`H`$, $`e_0`$: my\_site.json line 2; $`\sigma'_f`$: [step 1](#step-1)</sub>

            ## Results

            | Layer | Initial stress | Added stress | Final stress | Preconsolidation | Void ratio | Settlement | Source |
            |:--|--:|--:|--:|--:|--:|--:|:--|
            | Clay | 76.84 kPa | 100.0 kPa | 176.8 kPa | 150.0 kPa | 0.8000 | 65.77 mm | [step A2](#step-A2) |

            ![The ground](tank.figures/profile.svg)

            *Figure 1. The ground*

            > [!WARNING]
            > The file `0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef` is long.

            <!-- boxes Name | Number -->
            """
        )
        {
            Title = "Tank",
            TitleBlock = [new("Job", "1234"), new("Prepared by", ""), new("Checked by", "")],
            Pictures = new Dictionary<string, Picture>
            {
                ["tank.figures/profile.svg"] = ChartPlotter.Picture(SampleCharts.Profile(), Display.Metric),
            },
            Attachments =
            [
                new("my_site.json", Encoding.UTF8.GetBytes("{\r\n  \"thickness\": \"3500 mm\",\r\n  \"pressure\": \"100 kPa\"\r\n}\r\n")),
            ],
        };

    public static string Render(MarkupDocument document) => HtmlRenderer.Render(document, warning => Assert.Fail(warning));
}
