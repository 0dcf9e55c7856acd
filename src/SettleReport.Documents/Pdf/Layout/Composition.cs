using SettleReport.Documents.Fonts;
using SettleReport.Documents.Markup;
using SettleReport.Documents.Typesetting;

namespace SettleReport.Documents.Pdf.Layout;

/// <summary>The part of the page's width that a block may use, and the text style there.</summary>
internal sealed record TextArea(double Left, double Width, TextStyle Style)
{
    private const double Narrowest = 120;

    public double Right => Left + Width;

    /// <summary>A narrower area. However deeply blocks nest, some width is left.</summary>
    public TextArea Inset(double left, double right = 0) =>
        Width - left - right < Narrowest ? this : new(Left + left, Width - left - right, Style);
}

/// <summary>A heading, for the bookmarks.</summary>
internal sealed record Bookmark(int Level, string Title, string Anchor);

/// <summary>What the block renderers share while one document is laid out.</summary>
internal sealed class Composition
{
    private const int MaxWarnings = 30;

    private readonly HashSet<string> warnings = [];
    private readonly Dictionary<string, int> slugCounts = [];
    private readonly Action<string> warn;

    public Composition(MarkupDocument document, int accent, Action<string> warn)
    {
        this.warn = warn;
        Document = document;
        Accent = accent;
        Fonts = new(document.FallbackFont, Warn);
        Equations = new(new Typesetter(Fonts));
    }

    public MarkupDocument Document { get; }

    public int Accent { get; }

    public FontSet Fonts { get; }

    public EquationBreaker Equations { get; }

    public Flow Flow { get; } = new();

    public List<Bookmark> Bookmarks { get; } = [];

    /// <summary>The height between the title block and the footer.</summary>
    public double PageHeight { get; set; }

    /// <summary>Passes on each different warning once, as one line that is safe to print on a terminal.</summary>
    public void Warn(string message)
    {
        if (warnings.Count <= MaxWarnings && warnings.Add(message))
        {
            warn(
                warnings.Count > MaxWarnings
                    ? $"The PDF has more than {MaxWarnings} warnings. The rest are not shown."
                    : string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter))
            );
        }
    }

    public void WarnOfBadMath(string tex, FormatException error)
    {
        static string Brief(string text) => text.Length > 100 ? text[..100] + "…" : text;
        Warn($"The math \"{Brief(tex)}\" is shown as typed, because it is not valid TeX: {Brief(error.Message)}");
    }

    /// <summary>Numbers a repeated heading's anchor as GitHub does: "notes", "notes-1", "notes-2".</summary>
    public string UniqueSlug(string slug)
    {
        var earlier = slugCounts.GetValueOrDefault(slug);
        slugCounts[slug] = earlier + 1;
        return earlier == 0 ? slug : $"{slug}-{earlier}";
    }

    /// <summary>Plain text, wrapped.</summary>
    public List<TextLine> Lines(string text, TextStyle style, double width) =>
        TextLine.Wrap(new InlineReader(this, width).Add(text, style).Fragments, width);

    /// <summary>Wraps text, in smaller type if it needs more than so many lines. What still does not fit is cut, with a warning.</summary>
    public List<TextLine> Fit(string text, TextStyle style, double width, int maxLines)
    {
        var small = style with { Size = style.Size * 0.75 };
        var lines = Lines(text, style, width) is var wrapped && wrapped.Count <= maxLines ? wrapped : Lines(text, small, width);
        if (lines.Count <= 2 * maxLines)
        {
            return lines;
        }

        Warn($"\"{text[..Math.Min(text.Length, 40)]}…\" is too long for the head or foot of the page, and is cut short there.");
        return [.. lines.Take((2 * maxLines) - 1), .. Lines("…", small, width)];
    }

    /// <summary>Adds lines to the flow. <paramref name="alignment"/> runs from 0 (left) to 1 (right).</summary>
    public void AddLines(List<TextLine> lines, TextArea area, double alignment = 0)
    {
        var first = Flow.Slices.Count;
        foreach (var line in lines)
        {
            var left = area.Left + ((area.Width - line.Width) * alignment);
            Flow.Add(new(line.Height, (canvas, top) => line.Paint(canvas, left, top + line.Ascent, Accent)) { Baseline = line.Ascent });
        }

        Flow.KeepEnds(first);
    }
}
