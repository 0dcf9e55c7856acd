using SettleReport.Documents.Markup;
using static SettleReport.Tests.Documents.Pdf.RenderedPdf;

namespace SettleReport.Tests.Documents.Pdf;

public class PdfLayoutTests
{
    [Fact]
    public void Every_page_has_the_title_block_and_the_footer()
    {
        var pdf = new RenderedPdf(
            new MarkupDocument("one\n\n<!-- pagebreak -->\n\n<!-- pagebreak -->\n\ntwo\n\n<!-- pagebreak -->")
            {
                Title = "Tank",
                Organisation = "Firm",
                TitleBlock = [new("Job", "24-117")],
                Footer = "inputs 3fa9",
                Paper = PaperSize.Letter,
            }
        );

        Assert.Equal(
            ["FirmTankJob24-117Page 1 of 2oneinputs 3fa9", "FirmTankJob24-117Page 2 of 2twoinputs 3fa9"],
            pdf.Pages.Select(page => page.Text)
        );
        Assert.Equal((612, 792), (pdf.Pages[0].Width, pdf.Pages[0].Height));
    }

    [Fact]
    public void A_template_replaces_the_title_blocks_fields()
    {
        var pdf = new RenderedPdf(
            new MarkupDocument("<!-- titleblock Lab: A &#124; B | Time: 9:30 -->") { TitleBlock = [new("Job", "1")] }
        );
        Assert.Equal("LabA | BTime9:30Page 1 of 1", pdf.Text);
    }

    [Fact]
    public void Long_values_stay_inside_the_title_block_and_what_is_cut_is_reported()
    {
        var words = Repeat(400, index => $"word{index} ");
        var pdf = new RenderedPdf(
            new MarkupDocument("body")
            {
                Title = words,
                Footer = words,
                TitleBlock = [new("A", new string('W', 300)), new("B", "")],
            }
        );

        pdf.AssertInsideMargins();
        Assert.Contains(pdf.Warnings, warning => warning.Contains("cut short", StringComparison.Ordinal));
        Assert.InRange(pdf.Find("body").StartBaseLine.Y, 600, 780);
    }

    [Fact]
    public void Headings_steps_and_captions_stay_with_what_they_introduce()
    {
        var pdf = new RenderedPdf(Repeat(40, index => $$"""
                    {{Repeat(index % 7, _ => "Filler.\n\n")}}
                    ### Heading {{index}}.

                    <a id="s{{index}}"></a>**Title {{index}}.** *Source*

                    Words.

                    ```math
                    \begin{aligned} a &= \frac{b}{c} \\ &= 2 \end{aligned}
                    ```

                    <sub>From {{index}}.</sub>

                    **Caption {{index}}.**

                    | A |
                    |---|
                    | Cell {{index}}. |


                    """));

        Assert.All(Enumerable.Range(1, 40), index =>
        {
            Assert.Equal(pdf.PageOf($"Heading {index}."), pdf.PageOf($"From {index}."));
            Assert.Equal(pdf.PageOf($"Caption {index}."), pdf.PageOf($"Cell {index}."));
        });
    }

    [Fact]
    public void The_contents_and_the_bookmarks_give_the_pages_of_the_headings()
    {
        var pdf = new RenderedPdf(
            "<!-- contents -->\n\n## Alpha\n\nx\n\n<!-- pagebreak -->\n\n### Beta <kbd>4 marks</kbd>\n\n#### Gamma $`\\sigma`$"
        );

        Assert.StartsWith("ContentsAlpha1Beta 2Alpha", pdf.Text, StringComparison.Ordinal);
        Assert.True(pdf.File.TryGetBookmarks(out var bookmarks));
        Assert.Equal(
            [("Alpha", 0, 1), ("Beta", 1, 2), ("Gamma σ", 2, 2)],
            bookmarks
                .GetNodes()
                .Cast<UglyToad.PdfPig.Outline.DocumentBookmarkNode>()
                .Select(node => (node.Title, node.Level, node.PageNumber))
                .Order()
        );
        Assert.InRange(pdf.Find("4 marks").StartBaseLine.X, 500, 520);
    }

    [Fact]
    public void Only_anchors_that_exist_and_web_addresses_become_links()
    {
        var pdf = new RenderedPdf(
            "[step 2](#two) [gone](#none) [web](https://example.org/é) [run](file:///bin/sh)\n\n<!-- pagebreak -->\n\n<a id=\"two\"></a>x"
        );

        var actions = pdf.Pages[0].GetAnnotations().Select(link => link.Action).ToList();
        Assert.Equal(2, actions.Count);
        Assert.Equal(2, Assert.IsType<UglyToad.PdfPig.Actions.GoToAction>(actions[0]).Destination.PageNumber);
        Assert.Equal("https://example.org/%C3%A9", Assert.IsType<UglyToad.PdfPig.Actions.UriAction>(actions[1]).Uri);
    }

    [Fact]
    public void A_long_table_repeats_its_header_and_loses_no_row()
    {
        var pdf = new RenderedPdf("| Depth |\n|---|\n" + Repeat(150, index => $"| r{index}; |\n"));

        Assert.True(pdf.Pages.Count > 2);
        Assert.All(pdf.Pages, page => Assert.StartsWith("Depthr", page.Text, StringComparison.Ordinal));
        Assert.Equal(150, pdf.Text.Count(letter => letter == ';'));
    }

    [Fact]
    public void Numbers_line_up_on_the_decimal_point()
    {
        var pdf = new RenderedPdf("| x |\n|--:|\n| 1.5 |\n| −1234.125 |\n| **20.25** mm |\n| $`0.7`$ |\n| 86 |");

        var points = pdf.Pages[0].Letters.Where(letter => letter.Value == ".").Select(letter => letter.StartBaseLine.X).ToList();
        Assert.Equal(4, points.Count);
        Assert.All(points, x => Assert.Equal(pdf.Find("6").EndBaseLine.X, x, 0.05));
    }

    [Fact]
    public void A_wide_table_shrinks_and_splits_no_number()
    {
        var pdf = new RenderedPdf($"{Repeat(18, _ => "| Stress ")}|\n{Repeat(18, _ => "|--:")}|\n{Repeat(18, _ => "| 1234.56 ")}|");

        pdf.AssertInsideMargins();
        Assert.Single(
            pdf.Pages[0].Letters.Where(letter => letter.Value is "3" or "6").Select(letter => Math.Round(letter.StartBaseLine.Y)).Distinct()
        );
    }

    [Theory]
    [InlineData("{0}")]
    [InlineData("> [!WARNING]\n> {0}")]
    [InlineData("| a | b |\n|---|---|\n| x | {0} |")]
    [InlineData("- > 1. {0}")]
    [InlineData("# {0}")]
    [InlineData("    {0}")]
    public void A_block_taller_than_a_page_runs_on_and_loses_nothing(string block)
    {
        var pdf = new RenderedPdf(block.Replace("{0}", Repeat(1500, _ => "settlement; ") + new string('Z', 400), StringComparison.Ordinal));

        pdf.AssertInsideMargins();
        Assert.Equal((1500, 400), (pdf.Text.Count(letter => letter == ';'), pdf.Text.Count(letter => letter == 'Z')));
    }

    [Fact]
    public void Room_to_answer_is_as_tall_as_asked()
    {
        var pdf = new RenderedPdf("Above\n\n<!-- space 80mm -->\n\nBelow");
        Assert.InRange((pdf.Find("Above").StartBaseLine.Y - pdf.Find("Below").StartBaseLine.Y) * 25.4 / 72, 80, 92);
    }
}
