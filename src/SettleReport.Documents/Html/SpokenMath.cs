using System.Text;
using SettleReport.Documents.Typesetting;

namespace SettleReport.Documents.Html;

/// <summary>Spells TeX on one line, for a screen reader: "S_c = (C_c H)/(1 + e_0)".</summary>
internal static class SpokenMath
{
    public static string Of(string tex)
    {
        var text = new StringBuilder();
        var closings = new Stack<string>();
        var (previous, end, isDenominator, isSkipping) = ("", 0, false, false);
        foreach (var token in TexScanner.Tokens(tex))
        {
            text.Append(token.Start > end ? " " : "");
            if (token.Text == "{")
            {
                isSkipping = previous is @"\begin" or @"\end";
                bool isNumerator = previous is @"\frac" or @"\dfrac" or @"\tfrac";
                closings.Push(
                    isNumerator ? ")/"
                    : isDenominator || previous is "^" or @"\sqrt" ? ")"
                    : ""
                );
                text.Append(closings.Peek().Length > 0 ? "(" : "");
                isDenominator = false;
            }
            else if (token.Text == "}")
            {
                closings.TryPop(out string? closing);
                text.Append(closing);
                (isDenominator, isSkipping) = (closing == ")/", false);
            }
            else if (!isSkipping)
            {
                text.Append(Word(token.Text));
            }

            (previous, end) = (token.Text, token.End);
        }

        return string.Join(' ', text.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Word(string token) =>
        token switch
        {
            @"\times" => "×",
            @"\cdot" => "·",
            @"\le" or @"\leq" => "≤",
            @"\ge" or @"\geq" => "≥",
            @"\lt" => "<",
            @"\gt" => ">",
            @"\approx" => "≈",
            @"\circ" => "°",
            "'" => "′",
            "&" or "~" or @"\\" or @"\," or @"\;" or @"\ " or @"\quad" or @"\qquad" => " ",
            @"\!" or @"\begin" or @"\end" or @"\left" or @"\right" or @"\frac" or @"\dfrac" or @"\tfrac" => "",
            @"\mathrm" or @"\mathit" or @"\text" or @"\operatorname" or @"\displaystyle" => "",
            ['\\', _, ..] => SymbolText.Of(token) is { Length: > 0 } letter ? letter : token[1..],
            _ => token,
        };
}
