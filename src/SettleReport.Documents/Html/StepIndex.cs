using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SettleReport.Documents.Markup;
using Block = Markdig.Syntax.Block;

namespace SettleReport.Documents.Html;

/// <summary>A step as the Markdown shows it: its title, the blocks under that, and the small print that names its sources.</summary>
internal sealed record StepBlocks(string Id, ParagraphBlock Title, IReadOnlyList<Block> Body)
{
    public IEnumerable<ParagraphBlock> Notes => Body.OfType<ParagraphBlock>().Where(paragraph => paragraph.IsSmallPrint());

    /// <summary>"12. Primary settlement".</summary>
    public string Heading => Title.Inline!.OfType<EmphasisInline>().First().PlainText();

    /// <summary>The number that opens the title, or else the whole title.</summary>
    public string Number => Heading.Split(". ") is [{ Length: < 16 } number, _, ..] ? number : Heading;
}

/// <summary>Finds the steps of a document, and reads from their links which steps use which.</summary>
internal sealed class StepIndex
{
    private readonly Dictionary<Block, StepBlocks> byTitle = [];
    private readonly ILookup<string, StepBlocks> users;

    public StepIndex(MarkdownDocument tree)
    {
        var steps = new List<StepBlocks>();
        Find(tree, steps);
        steps.ForEach(step => byTitle[step.Title] = step);
        users = steps
            .SelectMany(step =>
                step.Notes.SelectMany(note => note.Inline!.OfType<LinkInline>())
                    .Select(link => link.Url ?? "")
                    .Distinct()
                    .Select(url => (url, step))
            )
            .ToLookup(use => Uri.UnescapeDataString(use.url), use => use.step);
    }

    public StepBlocks? StartingAt(Block block) => byTitle.GetValueOrDefault(block);

    public IEnumerable<StepBlocks> Users(StepBlocks step) => users["#" + step.Id];

    private static void Find(ContainerBlock blocks, List<StepBlocks> steps)
    {
        for (int index = 0; index < blocks.Count; index++)
        {
            if (blocks[index] is ParagraphBlock title && title.IsStepTitle())
            {
                steps.Add(new(((HtmlInline)title.Inline!.FirstChild!).AnchorId()!, title, Body(blocks, index + 1)));
            }
            else if (blocks[index] is ContainerBlock inner)
            {
                Find(inner, steps);
            }
        }
    }

    /// <summary>Small print, a paragraph, equations and small print again, in that order, of which any may be missing.</summary>
    private static List<Block> Body(ContainerBlock blocks, int start)
    {
        bool IsNote(int at) => at < blocks.Count && blocks[at] is ParagraphBlock paragraph && paragraph.IsSmallPrint();
        bool IsMath(int at) => at < blocks.Count && blocks[at].DisplayMath() is not null;
        int end = IsNote(start) ? start + 1 : start;
        if (
            end < blocks.Count
            && blocks[end] is ParagraphBlock words
            && !words.IsStepTitle()
            && (end == start || IsMath(end + 1) || IsNote(end + 1))
        )
        {
            end++;
        }

        while (IsMath(end) || IsNote(end))
        {
            end++;
        }

        return [.. Enumerable.Range(start, end - start).Select(index => blocks[index])];
    }
}
