using Markdig.Syntax;
using SettleReport.Documents.Fonts;
using SettleReport.Documents.Markup;
using SettleReport.Documents.Pdf.Layout;

namespace SettleReport.Documents.Pdf.Blocks;

/// <summary>A step of the working, on one page: its title, then any of conversions, words, math and provenance, in that order.</summary>
internal static class StepRenderer
{
    private const double PartGap = 2;

    /// <summary>Sets the step whose title is at an index, and returns the index of its last block.</summary>
    public static int AddStep(this Composition sheet, ContainerBlock blocks, int index, TextArea area)
    {
        var (flow, indented) = (sheet.Flow, area.Inset(Theme.StepIndent));
        var (first, title) = (flow.Slices.Count, index);
        flow.Gap(Theme.BlockGap);
        sheet.AddText(((ParagraphBlock)blocks[index]).Inline, area, source: Theme.Small with { Face = Face.Italic });
        AddIf(paragraph => paragraph.IsSmallPrint());
        AddIf(paragraph => !paragraph.IsSmallPrint() && !paragraph.IsStepTitle() && !paragraph.IsWhollyBold() && !paragraph.Images().Any());
        if (blocks.ElementAtOrDefault(index + 1)?.DisplayMath() is { } tex)
        {
            sheet.AddEquation(tex, area);
            index++;
        }

        AddIf(paragraph => paragraph.IsSmallPrint());
        flow.KeepTogether(first);
        if (index == title && blocks.ElementAtOrDefault(index + 1) is not (HeadingBlock or ParagraphBlock))
        {
            flow.KeepWithNext(first);
        }

        flow.Gap(Theme.ParagraphGap + 1);
        return index;

        void AddIf(Func<ParagraphBlock, bool> isPart)
        {
            if (blocks.ElementAtOrDefault(index + 1) is ParagraphBlock next && next.DisplayMath() is null && isPart(next))
            {
                flow.Tighten(PartGap);
                sheet.AddText(next.Inline, indented);
                index++;
            }
        }
    }
}
