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
        foreach (var whole in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = whole.Trim();
            bool isValues = line is [>= '0' and <= '9' or '-' or '+' or '.', ..];
            if (isValues && !line.ContainsAnyExcept(NumbersOnly))
            {
                foreach (var range in line.SplitAny(' ', '\t'))
                {
                    if (!line[range].IsEmpty)
                    {
                        grid.Add(line[range], number);
                    }
                }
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
