using SettleReport.Documents.Pdf.Painting;

namespace SettleReport.Documents.Pdf.Layout;

/// <summary>The fragments of one line.</summary>
internal sealed class TextLine
{
    private const double Tolerance = 0.01;

    private TextLine(List<Fragment> fragments)
    {
        Fragments = fragments;
        foreach (var fragment in fragments)
        {
            (Width, Ascent, Descent) = (Width + fragment.Width, Math.Max(Ascent, fragment.Ascent), Math.Max(Descent, fragment.Descent));
        }

        Width -= fragments[^1].TrailingSpace;
    }

    public List<Fragment> Fragments { get; }

    public double Width { get; }

    public double Ascent { get; }

    public double Descent { get; }

    public double Height => Ascent + Descent;

    /// <summary>Fills each line in turn. A word wider than a line is split.</summary>
    public static List<TextLine> Wrap(List<Fragment> fragments, double width)
    {
        var lines = new List<TextLine>();
        var (line, used) = (new List<Fragment>(), 0.0);
        for (var first = 0; first < fragments.Count;)
        {
            var (end, wordWidth) = NextWord(fragments, first);
            EndLineUnlessRoomFor(wordWidth);
            for (; first < end; first++)
            {
                if (wordWidth <= width + Tolerance)
                {
                    Append(fragments[first]);
                    continue;
                }

                foreach (var part in fragments[first].Width > width ? fragments[first].Squeeze(width) : [fragments[first]])
                {
                    EndLineUnlessRoomFor(part.Width - part.TrailingSpace);
                    Append(part);
                }
            }

            if (fragments[end - 1].After == Break.Forced || end == fragments.Count)
            {
                EndLineUnlessRoomFor(double.PositiveInfinity);
            }
        }

        return lines;

        void Append(Fragment fragment)
        {
            line.Add(fragment);
            used += fragment.Width;
        }

        void EndLineUnlessRoomFor(double more)
        {
            if (line.Count > 0 && used + more > width + Tolerance)
            {
                lines.Add(new(line));
                (line, used) = ([], 0);
            }
        }
    }

    /// <summary>The width of the widest run that has no place to break.</summary>
    public static double WidestWord(List<Fragment> fragments)
    {
        var widest = 0.0;
        for (var first = 0; first < fragments.Count;)
        {
            (first, var width) = NextWord(fragments, first);
            widest = Math.Max(widest, width);
        }

        return widest;
    }

    /// <summary>Draws lines one under another.</summary>
    public static void Paint(Canvas canvas, List<TextLine> lines, double x, double top, int linkColour)
    {
        foreach (var line in lines)
        {
            line.Paint(canvas, x, top + line.Ascent, linkColour);
            top += line.Height;
        }
    }

    public void Paint(Canvas canvas, double x, double baseline, int linkColour)
    {
        foreach (var fragment in Fragments)
        {
            var colour = fragment.Style.Colour;
            if (fragment.Style.Link is { } target && canvas.CanLinkTo(target))
            {
                canvas.Link(target, x, baseline - Ascent, fragment.Width, Height);
                colour = linkColour;
            }

            fragment.Paint(canvas, colour, x, baseline - fragment.Style.Rise);
            x += fragment.Width;
        }
    }

    private static (int End, double Width) NextWord(List<Fragment> fragments, int first)
    {
        var (end, width) = (first, 0.0);
        do
        {
            width += fragments[end++].Width;
        } while (end < fragments.Count && fragments[end - 1].After == Break.Never);
        return (end, width - fragments[end - 1].TrailingSpace);
    }
}
