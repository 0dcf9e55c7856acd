using System.Text.RegularExpressions;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>Finds the load in a cell that says more: the range "50 - 100", or "200 (unload)".</summary>
internal static partial class LoadCell
{
    /// <summary>The load at the end of the increment; any other cell as it is.</summary>
    public static ReadOnlySpan<char> Number(ReadOnlySpan<char> cell) =>
        cell.Length < 40 && Worded().IsMatch(cell) ? Worded().Match(cell.ToString()).Groups["load"].ValueSpan : cell;

    [GeneratedRegex(
        @"^([0-9][0-9.,]*\s*(-|–|to|→|->)\s*(?<load>[0-9][0-9.,]*)|(?<load>[0-9][0-9.,]*)\s*\(?(un|re)?-?load(ing)?\)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Worded();
}
