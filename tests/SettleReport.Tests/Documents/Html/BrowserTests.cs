using UglyToad.PdfPig;

namespace SettleReport.Tests.Documents.Html;

[Trait("Category", "Browser")]
public class BrowserTests
{
    private readonly string html = SampleSheet.Render(SampleSheet.Document);

    [Fact]
    public void Clicking_a_symbol_shows_and_highlights_its_source() =>
        Assert.Equal(
            """step-1 in view, lit | 2  "thickness": "3500 mm", in view, lit | step-A2 in view, lit""",
            Chromium.Evaluate(
                html,
                1100,
                """
                const click = selector => {
                    const link = document.querySelector(selector);
                    link.scrollIntoView({ block: "center" });
                    const box = link.getBoundingClientRect();
                    document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)
                        .dispatchEvent(new window.MouseEvent("click", { bubbles: true }));
                    const target = document.querySelector(":target"), top = target.getBoundingClientRect().top;
                    const isLit = window.getComputedStyle(target).backgroundColor != "rgba(0, 0, 0, 0)", isInView = top >= 0 && top < window.innerHeight;
                    return (target.matches(".step") ? target.id : target.textContent) + (isInView ? " in view" : "") + (isLit ? ", lit" : "");
                };
                return ["#step-A2 .wide a[href='#step-1'] rect", "#step-A2 .wide a rect", "#step-1 .users a"].map(click).join(" | ");
                """
            )
        );

    [Theory]
    [InlineData(360, "narrow")]
    [InlineData(1100, "wide")]
    public void The_page_fits_its_window_with_its_own_fonts_and_fetches_nothing(int width, string setting) =>
        Assert.Equal(
            $"overflow 0, math {setting}, math fonts loaded, fetched 0",
            Chromium.Evaluate(
                html,
                width,
                """
                const root = document.documentElement, fonts = [...document.fonts];
                const shown = [...document.querySelectorAll("#step-A2 .equation > svg")].filter(svg => svg.getBoundingClientRect().width > 0);
                await Promise.all(fonts.map(font => font.load()));
                return `overflow ${root.scrollWidth - root.clientWidth}, ${shown.map(svg => svg.classList)}, `
                    + `math fonts ${[...new Set(fonts.map(font => font.status))]}, fetched ${window.performance.getEntriesByType("resource").length}`;
                """
            )
        );

    [Fact]
    public void It_prints_on_the_paper_of_the_project_with_each_step_on_one_page()
    {
        using var pdf = PdfDocument.Open(Chromium.Print(html));

        var page = Assert.Single(pdf.GetPages(), page => page.Text.Contains("A2. Primary settlement", StringComparison.Ordinal));
        Assert.Contains("0.06577", page.Text, StringComparison.Ordinal);
        Assert.Contains($"Page {page.Number} of {pdf.NumberOfPages}", page.Text, StringComparison.Ordinal);
        Assert.Equal(595, page.Width, 1.5);
    }
}
