using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SettleReport.Documents.Html;

/// <summary>A symbol in the small print under a step, and the anchor of its source.</summary>
internal sealed record OperandLink(MathInline Symbol, string Target)
{
    /// <summary>Reads "a, b: step 3; c: site.json line 12; d: default". The symbols of a clause lead to the first source after them.</summary>
    public static List<OperandLink> In(ParagraphBlock note, Listings listings)
    {
        var links = new List<OperandLink>();
        var waiting = new List<MathInline>();
        foreach (object run in InlineWriter.Runs(note.Inline))
        {
            switch (run)
            {
                case MathInline symbol:
                    waiting.Add(symbol);
                    break;
                case LinkInline { Url: ['#', ..] } link:
                    waiting.AddRange(link.OfType<MathInline>());
                    Settle(link.Url);
                    break;
                case string words:
                    int end = words.IndexOf("; ", StringComparison.Ordinal);
                    if (listings.Citations(words) is [var first, ..] && (end < 0 || first.Start < end))
                    {
                        Settle(first.Target);
                    }
                    else if (end >= 0)
                    {
                        waiting.Clear();
                    }

                    break;
            }
        }

        return links;

        void Settle(string target)
        {
            links.AddRange(waiting.Select(symbol => new OperandLink(symbol, target)));
            waiting.Clear();
        }
    }
}
