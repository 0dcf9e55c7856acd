using System.Buffers;
using System.Text.RegularExpressions;

namespace SettleReport.Input.Tables;

/// <summary>Splits text whose columns stand apart by blanks, where a heading or a time stamp may itself hold one.</summary>
internal static partial class SpacedText
{
    private static readonly SearchValues<char> NumbersOnly = SearchValues.Create("0123456789.,-+eE \t");

    public static void Fill(Grid grid, string text)
    {
        int number = 0;
        List<(int From, int To)> places = [],
            full = [];
        foreach (var whole in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = whole.Trim();
            bool isValues = line is [>= '0' and <= '9' or '-' or '+' or '.', ..];
            if (isValues && !line.ContainsAnyExcept(NumbersOnly))
            {
                places.Clear();
                var padded = whole.TrimEnd();
                foreach (var range in padded.SplitAny(' ', '\t'))
                {
                    if (!padded[range].IsWhiteSpace())
                    {
                        places.Add((range.Start.Value, range.End.Value));
                    }
                }

                int blanks = padded.Contains('\t') ? 0 : LeadingBlanks(places, full);
                for (int column = -blanks; column < places.Count; column++)
                {
                    grid.Add(column < 0 ? "" : padded[places[column].From..places[column].To].Trim(), number);
                }

                (full, places) = blanks == 0 ? (places, full) : (full, places);
            }
            else
            {
                var cells =
                    isValues ? Value()
                    : line.TrimStart("# ").Contains("  ", StringComparison.Ordinal) || line.Contains('\t') ? Phrase()
                    : Word();
                foreach (var cell in cells.EnumerateMatches(line))
                {
                    grid.Add(line.Slice(cell.Index, cell.Length).Trim('"'), number);
                }
            }

            grid.EndRow(number);
        }
    }

    /// <summary>How many first columns a short row leaves blank, where its cells stand plainly under the last ones of a full row.</summary>
    private static int LeadingBlanks(List<(int From, int To)> row, List<(int From, int To)> full)
    {
        int blanks = full.Count - row.Count;
        for (int column = 0; blanks > 0 && column < row.Count; column++)
        {
            var (cell, above, left) = (row[column], full[blanks + column], full[blanks + column - 1]);
            blanks = cell.From > left.To && cell.From < above.To && cell.To > above.From ? blanks : 0;
        }

        return Math.Max(blanks, 0);
    }

    /// <summary>A value, with the clock time that follows a date, or the unit that follows a number.</summary>
    [GeneratedRegex("""("[^"]*"|\d+[-/.]\w+[-/.]\d+ \d+:\S+|\S+)( (?i:[ap]m|mm|min|sec|s|h|hr|kPa|MPa|kg|in|%)(?!\S))?""")]
    private static partial Regex Value();

    /// <summary>Words with single spaces between them.</summary>
    [GeneratedRegex("""(#\s+)?("[^"]*"|\S+( \S+)*)""")]
    private static partial Regex Phrase();

    /// <summary>A word, with the brackets that follow it; or brackets alone, in a row of units.</summary>
    [GeneratedRegex("""(#\s+)?("[^"]*"|[(\[][^)\]]{0,40}[)\]]|\S+( [(\[][^)\]]{0,40}[)\]])?)""")]
    private static partial Regex Word();
}
