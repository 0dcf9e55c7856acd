namespace SettleReport.Documents.Typesetting;

/// <summary>The two rewritings by which a long formula is broken over lines. Neither changes its value.</summary>
internal static class TexCutter
{
    private const int Ranks = 4;

    /// <summary>Cuts before each of the most loosely binding operators. One part means that there is none.</summary>
    public static List<string> AtOperators(string tex)
    {
        var cuts = new List<int>();
        var (loosest, brackets, afterOperand) = (int.MaxValue, 0, false);
        var tokens = TexScanner.Tokens(tex, maxDepth: 0);

        // A part that was cut before starts with "{}", which gives its operator the space of a binary one.
        for (var index = tex.StartsWith("{}", StringComparison.Ordinal) ? 2 : 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (token.Text is @"\over" or @"\atop" or @"\choose" or @"\color" or @"\rm" or @"\bf")
            {
                return [tex]; // These act on the rest of their group.
            }

            if (token.Text is @"\left" or @"\right")
            {
                index += token.Text == @"\right" ? 1 : 0;
                afterOperand = token.Text == @"\right";
                continue;
            }

            brackets += token.Text switch
            {
                "(" or "[" => 1,
                ")" or "]" => -1,
                _ => 0,
            };
            var isPowerOfTen = token.Text == @"\times" && tex.AsSpan(token.End).TrimStart().StartsWith("10^");
            var rank = isPowerOfTen ? null : Rank(token.Text);
            if (rank is { } known && afterOperand && (Ranks * brackets) + known is var binding && binding <= loosest)
            {
                if (binding < loosest)
                {
                    cuts.Clear();
                    loosest = binding;
                }

                cuts.Add(token.Text is "," or ";" ? token.End : token.Start);
            }

            afterOperand = rank is null && !ExpectsMore(token.Text);
        }

        int[] edges = [0, .. cuts.Where(cut => cut < tex.Length), tex.Length];
        return
        [
            .. edges.Zip(edges.Skip(1), (start, end) =>
                start == 0 ? tex[..end] : (tex[start - 1] is ',' or ';' ? @"\," : "{}") + tex[start..end]
            ),
        ];
    }

    /// <summary>Rewrites the longest bracket, fraction or root so that its inside can be cut. Null if there is none.</summary>
    public static string? OpenLongestGroup(string tex)
    {
        var tokens = TexScanner.Tokens(tex, maxDepth: 0);
        var (start, end, replacement) = (0, 0, (string?)null);
        for (var index = 0; index < tokens.Count; index++)
        {
            var isScript = index > 0 && tokens[index - 1].Text is "^" or "_";
            if (!isScript && Open(tex, tokens, index) is var (last, opened) && tokens[last].End - tokens[index].Start > end - start)
            {
                (start, end, replacement) = (tokens[index].Start, tokens[last].End, opened);
            }
        }

        return replacement is null ? null : tex[..start] + replacement + tex[end..];
    }

    private static (int Last, string Opened)? Open(string tex, List<TexToken> tokens, int index)
    {
        string Between(int first) => tex[tokens[index + first].End..tokens[index + first + 1].Start];
        switch (tokens.Skip(index).Take(5).Select(token => token.Text).ToArray())
        {
            case [@"\left", @"\right", var closing, ..] when !Between(0).Contains(@"\middle", StringComparison.Ordinal):
                var size = Between(0).Contains("frac", StringComparison.Ordinal) ? @"\bigg" : @"\big";
                return (index + 2, $"{size}l{Between(0)} {size}r{closing} ");
            case [@"\frac" or @"\dfrac" or @"\tfrac", "{", "}", "{", "}"]:
                var quotient = $"{Bracketed(Between(1))} / {Bracketed(Between(3))}";
                var standsAlone =
                    (index == 0 || Rank(tokens[index - 1].Text) <= 2) && (index + 5 == tokens.Count || Rank(tokens[index + 5].Text) <= 2);
                return (index + 4, standsAlone ? quotient : $@"\bigl[{quotient}\bigr]");
            case [@"\sqrt", "{", "}", .. var rest] when rest is not ["^", ..]:
                var power = $@"\bigl({Between(1)}\bigr)^{{1/2}}";
                return (index + 2, index == 0 || Rank(tokens[index - 1].Text) is not null ? power : $@"\bigl[{power}\bigr]");
            default:
                return null;
        }
    }

    private static string Bracketed(string tex) =>
        tex.All(letter => char.IsAsciiDigit(letter) || letter == '.') ? tex : $@"\bigl({tex}\bigr)";

    private static bool ExpectsMore(string token) =>
        token is "(" or "[" or "^" or "_" or @"\not" || token.StartsWith(@"\big", StringComparison.OrdinalIgnoreCase);

    private static int? Rank(string token) =>
        token switch
        {
            @"\quad" or @"\qquad" or @"\Rightarrow" or @"\implies" or "," or ";" => 0,
            "=" or "<" or ">" or @"\le" or @"\leq" or @"\ge" or @"\geq" or @"\ne" or @"\neq" or @"\approx" or @"\lt" or @"\gt" or @"\to" =>
                1,
            "+" or "-" or @"\pm" or @"\mp" => 2,
            @"\times" or @"\cdot" or @"\div" or "/" => 3,
            _ => null,
        };
}
