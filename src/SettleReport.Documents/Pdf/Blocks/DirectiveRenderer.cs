using Markdig.Syntax;
using SettleReport.Documents.Markup;
using SettleReport.Documents.Pdf.Layout;
using Block = Markdig.Syntax.Block;

namespace SettleReport.Documents.Pdf.Blocks;

/// <summary>Blocks of raw HTML: directives are obeyed, other comments dropped, and the rest shown as text.</summary>
internal static class DirectiveRenderer
{
    private const double RulePitch = 8 * 72 / 25.4;
    private const double TallestWholeSpace = 22 * RulePitch;
    private const double BoxHeight = 36;
    private const double BoxGap = 8;
    private const int BoxesInARow = 4;

    public static void AddHtml(this Composition sheet, HtmlBlock block, Block? previous, TextArea area)
    {
        var (directives, text) = block.Read();
        foreach (var directive in directives)
        {
            switch (directive)
            {
                case Directive.Contents when block.Parent is MarkdownDocument document:
                    var isTitled = previous is HeadingBlock { Level: > 1 } || (previous as ParagraphBlock)?.IsWhollyBold() == true;
                    sheet.AddContents(document, isTitled, area);
                    break;
                case Directive.PageBreak:
                    sheet.Flow.BreakPage();
                    break;
                case Directive.Space space:
                    AddRuledSpace(sheet.Flow, space.Height, area);
                    break;
                case Directive.Boxes boxes:
                    boxes.Labels.Chunk(BoxesInARow).ToList().ForEach(labels => AddBoxes(sheet, labels, area));
                    break;
            }
        }

        if (text.Length > 0)
        {
            sheet.AddLines(sheet.Lines(text is "<br>" or "<br/>" or "<br />" ? " " : text, area.Style, area.Width), area);
            sheet.Flow.Gap(Theme.ParagraphGap);
        }
    }

    private static void AddRuledSpace(Flow flow, double height, TextArea area)
    {
        var first = flow.Slices.Count;
        flow.Tighten(0);
        for (var line = 0; line < Math.Max(Math.Sign(height), Math.Round(height / RulePitch)); line++)
        {
            flow.Add(
                new(RulePitch, (canvas, top) =>
                    canvas.Line(area.Left, top + RulePitch, area.Right, top + RulePitch, Theme.Rule, Theme.Hairline)
                )
            );
        }

        // Room that fits on a page stays with its question, or a few last rules would get a page to themselves.
        if (height <= TallestWholeSpace)
        {
            flow.KeepTogether(first);
        }
        else
        {
            flow.KeepEnds(first);
        }

        flow.Gap(Theme.BlockGap + 3);
    }

    private static void AddBoxes(Composition sheet, string[] labels, TextArea area)
    {
        var width = (area.Width - (BoxGap * (labels.Length - 1))) / labels.Length;
        var texts = Array.ConvertAll(labels, label => sheet.Lines(label, Theme.Small, width - 10));
        var height = Math.Max(BoxHeight, texts.Max(lines => lines.Sum(line => line.Height)) + 20);
        sheet.Flow.Gap(Theme.BlockGap);
        sheet.Flow.Add(new(height, (canvas, top) =>
            {
                for (var index = 0; index < labels.Length; index++)
                {
                    var left = area.Left + (index * (width + BoxGap));
                    canvas.Outline(left, top, width, height, Theme.Grey, 0.6);
                    TextLine.Paint(canvas, texts[index], left + 5, top + 2, sheet.Accent);
                }
            }));
        sheet.Flow.Gap(Theme.BlockGap);
    }
}
