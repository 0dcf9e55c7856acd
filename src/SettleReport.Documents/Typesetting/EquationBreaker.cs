namespace SettleReport.Documents.Typesetting;

/// <summary>One line of a displayed equation, in ems. Each part has its distance from the left edge.</summary>
internal sealed record EquationLine(IReadOnlyList<PlacedMath> Parts)
{
    public double Ascent => Parts.Max(part => part.Box.Ascent * part.Scale);

    public double Descent => Parts.Max(part => part.Box.Descent * part.Scale);
}

internal sealed record PlacedMath(MathBox Box, double Left, double Scale);

/// <summary>Breaks math into lines of a given width in ems. Its methods throw <see cref="FormatException"/> for invalid TeX.</summary>
internal sealed class EquationBreaker(Typesetter typesetter)
{
    private const double ContinuationIndent = 1.6;
    private const double LargestLeftShare = 0.4;
    private const int MaxRewrites = 24;

    // Longer TeX fits no line, and may pass RaTeX's limit on macro expansions, so it is cut before it is measured.
    private const int LongestTriedWhole = 2000;

    // A fraction reads better slightly small than rewritten with a slash.
    private const double MildestScale = 0.8;

    /// <summary>Sets each row of an <c>aligned</c> environment, or the one row of anything else, on as many lines as it needs.</summary>
    public List<EquationLine> Lines(string tex, double width)
    {
        var rows = Rows(tex);
        var lefts = rows.Select(row => string.IsNullOrWhiteSpace(row.Left) ? null : typesetter.Typeset(row.Left, display: true)).ToList();
        var column = lefts.Count == 0 ? 0 : lefts.Max(left => left?.Width <= width * LargestLeftShare ? left.Width : 0);
        var lines = new List<EquationLine>();
        foreach (var (row, left) in rows.Zip(lefts))
        {
            List<PlacedMath> start = [];
            if (left?.Width > column)
            {
                Fill(lines, [], row.Left, 0, width);
            }
            else if (left is not null)
            {
                start.Add(new(left, column - left.Width, 1));
            }

            Fill(lines, start, row.Right, column, width);
        }

        return lines;
    }

    /// <summary>As <see cref="Lines"/>, but a chain of equalities that fits on one line is written across it, as it would be by hand.</summary>
    public List<EquationLine> CompactLines(string tex, double width)
    {
        var (rows, lines) = (Rows(tex), Lines(tex, width));
        var isChain =
            rows.Count > 1
            && rows.Count == lines.Count
            && rows.Skip(1).All(row => row.Left.Length == 0 && row.Right.StartsWith("{}=", StringComparison.Ordinal));
        if (!isChain)
        {
            return lines;
        }

        var (parts, left) = (new List<PlacedMath>(), 0.0);
        foreach (var part in lines.SelectMany(line => line.Parts))
        {
            parts.Add(new(part.Box, left, 1));
            left += part.Box.Width;
        }

        return left <= width ? [new(parts)] : lines;
    }

    /// <summary>Cuts at operators until each piece fits the preferred width, and opens up groups that exceed the widest.</summary>
    public List<MathBox> Pieces(string tex, bool display, double preferred, double widest)
    {
        var pieces = new List<MathBox>();
        Cut(tex, 0);
        return pieces;

        void Cut(string part, int rewrites)
        {
            var whole = part.Length > LongestTriedWhole ? null : typesetter.Typeset(part, display);
            var width = whole?.Width ?? double.PositiveInfinity;
            var parts = width <= preferred || rewrites == MaxRewrites ? [] : TexCutter.AtOperators(part);
            if (parts.Count == 1)
            {
                parts = width * MildestScale > widest && TexCutter.OpenLongestGroup(part) is { } opened ? [opened] : [];
            }

            var first = pieces.Count;
            try
            {
                parts.ForEach(smaller => Cut(smaller, rewrites + 1));
            }
            catch (FormatException) when (whole is not null)
            {
                // The whole is valid, so a part that is not shows only that this was no place to cut.
                pieces.RemoveRange(first, pieces.Count - first);
            }

            if (pieces.Count == first)
            {
                pieces.Add(whole ?? typesetter.Typeset(part, display));
            }
        }
    }

    private static List<Row> Rows(string tex)
    {
        var aligned = AlignedBody(tex.Trim());
        var rows = TexScanner
            .Split(aligned ?? tex, @"\\")
            .Select(WithoutRowSpacing)
            .Where(row => !string.IsNullOrWhiteSpace(row))
            .Select(row => aligned is null ? [row] : TexScanner.Split(row, "&"))
            .ToList();

        // Several columns cannot be broken, and are left to RaTeX as a whole.
        return rows.Exists(cells => cells.Count > 2)
            ? [new("", tex)]
            : rows.ConvertAll(cells => cells is [var left, var right] ? new Row(left.TrimStart(), "{}" + right) : new Row("", cells[0]));
    }

    private static string? AlignedBody(string tex)
    {
        foreach (var name in (string[])["aligned", "align*", "align", "split"])
        {
            var (begin, end) = ($@"\begin{{{name}}}", $@"\end{{{name}}}");
            if (tex.StartsWith(begin, StringComparison.Ordinal) && tex.IndexOf(end, StringComparison.Ordinal) == tex.Length - end.Length)
            {
                return tex[begin.Length..^end.Length];
            }
        }

        return null;
    }

    // The "[4pt]" of "\\[4pt]".
    private static string WithoutRowSpacing(string row, int index) =>
        index > 0
        && row is ['[', (>= '0' and <= '9') or '-' or '.', ..]
        && row.IndexOf(']') is > 3 and < 10 and var end
        && char.IsAsciiLetter(row[end - 1])
            ? row[(end + 1)..]
            : row;

    private void Fill(List<EquationLine> lines, List<PlacedMath> line, string tex, double column, double width)
    {
        var room = width - column - ContinuationIndent;
        var whole = tex.Length > LongestTriedWhole ? null : typesetter.Typeset(tex, display: true);
        var left = column;
        foreach (var piece in whole?.Width <= width - column ? [whole] : Pieces(tex, display: true, room, room))
        {
            // A first piece as narrow as "= 2" stays with the wide piece that follows it.
            var isShort = left - column < 2 * ContinuationIndent && piece.Width * MildestScale < width - left;
            if (left > column && left + piece.Width > width && !isShort)
            {
                lines.Add(new(line));
                (line, left) = ([], column + ContinuationIndent);
            }

            var scale = piece.Width > width - left ? (width - left) / piece.Width : 1;
            line.Add(new(piece, left, scale));
            left += piece.Width * scale;
        }

        lines.Add(new(line));
    }

    private sealed record Row(string Left, string Right);
}
