using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace SettleReport.Documents.Markup;

/// <summary>The one Markdown dialect that every renderer reads. <see cref="MarkupNodes"/> recognises its conventions in the tree.</summary>
internal static class MarkupParser
{
    public static MarkdownPipeline Pipeline { get; } = BuildPipeline();

    /// <exception cref="InvalidDataException">Lists, quotes or emphasis are nested beyond Markdig's limit.</exception>
    public static MarkdownDocument Parse(string markdown)
    {
        try
        {
            return Markdown.Parse(markdown, Pipeline);
        }
        catch (ArgumentException error) when (error is not ArgumentNullException)
        {
            throw new InvalidDataException("The Markdown nests lists, quotes or emphasis too deeply. Use fewer levels.", error);
        }
    }

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder().UsePipeTables(new PipeTableOptions { UseGfmRules = true }).UseAlertBlocks();
        builder.BlockParsers.Insert(0, new MathBlockParser());
        builder.InlineParsers.Insert(0, new MathSpanParser());
        return builder.Build();
    }
}
