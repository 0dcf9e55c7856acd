using System.Globalization;
using SettleReport.Documents.Markup;
using SettleReport.Documents.Pdf;
using static SettleReport.Tests.Documents.Pdf.RenderedPdf;

namespace SettleReport.Tests.Documents.Pdf;

public class PdfTextTests
{
    [Theory]
    [InlineData(@"a\_b \*c\* \| \$x\$ &amp; &lt;i&gt; \\ {{ }}", @"a_b *c* | $x$ & <i> \ {{ }}")]
    [InlineData("Ελληνικά Кириллица Łódź ≤ ≥ − ≈ √ → ∞ ′ ² ³ ✓", "Ελληνικά Кириллица Łódź ≤ ≥ − ≈ √ → ∞ ′ ² ³ ✓")]
    [InlineData("costs $5 and $6", "costs $5 and $6")]
    [InlineData("a <b>b</b> <!-- hidden -->[c", "a <b>b</b> [c")]
    [InlineData("<script>x</script>", "<script>x</script>")]
    [InlineData("<!-- markdown only -->\n\ngone\n\nkept", "kept")]
    [InlineData("3. a\n4. b", "3.a4.b")]
    [InlineData("$`\\sigma = 12.5`$ and $\\text{Глина}$", "σ=12.5 and Глина")]
    public void Text_comes_out_as_typed(string markdown, string expected)
    {
        var pdf = new RenderedPdf(markdown);

        Assert.Equal(expected + "Page 1 of 1", pdf.Text);
        Assert.Empty(pdf.Warnings);
        Assert.All(pdf.Pages[0].Letters, letter => Assert.Matches(@"^[A-Z]{6}\+(Noto|KaTeX)", letter.FontName));
    }

    [Fact]
    public void A_subset_font_keeps_the_outlines_of_composite_letters()
    {
        var letters = new RenderedPdf("eé").Pages[0].Letters;

        // Noto Sans has an x-height of 0.536 em, and its accents reach 0.77 em.
        Assert.InRange(letters[0].BoundingBox.Height / letters[0].PointSize, 0.53, 0.58);
        Assert.InRange(letters[1].BoundingBox.Height / letters[1].PointSize, 0.74, 0.8);
    }

    [Theory]
    [InlineData("The site at שלום road", "\"שלום\"")]
    [InlineData("A layer x\U0010FFFDy here", "U+10FFFD in \"x\U0010FFFDy\"")]
    [InlineData("$`\\frac{1`$", "\"\\frac{1\" is shown as typed")]
    [InlineData("![plan](https://example.org/plan.png)", "'https://example.org/plan.png'")]
    public void What_cannot_be_shown_is_named_once(string markdown, string expected) =>
        Assert.Contains(expected, Assert.Single(new RenderedPdf($"{markdown}\n\n{markdown}").Warnings), StringComparison.Ordinal);

    [Fact]
    public void The_users_font_supplies_what_the_built_in_text_fonts_lack()
    {
        // This font has pieces of stretchy braces in the private use area.
        using var font = new MemoryStream();
        typeof(PdfRenderer).Assembly.GetManifestResourceStream("fonts/KaTeX_Size4-Regular.ttf")!.CopyTo(font);
        var pdf = new RenderedPdf(new MarkupDocument("a\uE150") { FallbackFont = font.ToArray() });

        Assert.Empty(pdf.Warnings);
        Assert.EndsWith("+UserFont", pdf.Find("\uE150").FontName, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_not_a_font_is_reported()
    {
        var pdf = new RenderedPdf(new MarkupDocument("a") { FallbackFont = "This is not a font at all."u8.ToArray() });
        Assert.StartsWith("The fallback font is not used", Assert.Single(pdf.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_document_gives_the_same_bytes_on_any_thread_and_holds_no_date()
    {
        var document = new MarkupDocument(Repeat(30, index => $"## H{index}\n\n$`\\frac{{{index + 700}}}{{z_{{91}}}}`$ text\n\n"))
        {
            Title = "T & <é>",
        };

        var files = Enumerable.Range(0, 8).AsParallel().Select(_ => PdfRenderer.Render(document, Assert.Fail)).ToList();

        Assert.All(files, file => Assert.Equal(files[0], file));
        Assert.DoesNotContain("Date", System.Text.Encoding.Latin1.GetString(files[0]), StringComparison.Ordinal);
        Assert.Equal("T & <é>", new RenderedPdf(document).File.Information.Title);
    }

    [Fact]
    public void Any_mixture_of_markup_stays_on_the_page()
    {
        string[] parts =
        [
            "\n",
            "\n\n",
            "\n\n",
            " ",
            "word ",
            "**",
            "*",
            "`",
            "$",
            "$`",
            "`$",
            "$$",
            "\\frac{1}{2}",
            "\\left(",
            "\\\\",
            "&",
            "| a ",
            "\n|--:|\n",
            "|",
            "> ",
            "- ",
            "1. ",
            "## ",
            "<sub>",
            "</sub>",
            "<kbd>",
            "</kbd>",
            "<br>",
            "<a id=\"a\"></a>",
            "[",
            "](#a)",
            "![",
            "[!TIP]\n",
            "```math\n",
            "<!-- contents -->",
            "\u200B",
            "\0",
            "\uD800",
        ];
        var random = new Random(7);
        for (var round = 0; round < 150; round++)
        {
            var markdown = string.Concat(random.GetItems(parts, 60));
            Assert.True(
                Record.Exception(() => new RenderedPdf(markdown).AssertInsideMargins()) is null,
                round.ToString(CultureInfo.InvariantCulture) + markdown
            );
        }
    }
}
