namespace SettleReport.Documents.Typesetting;

/// <summary>A command or character of some TeX. Depth counts the groups around it; a group's own delimiters are outside it.</summary>
internal sealed record TexToken(string Text, int Start, int Depth)
{
    public int End => Start + Text.Length;
}

/// <summary>Reads just enough of TeX to tell where it can be cut.</summary>
internal static class TexScanner
{
    /// <summary>The tokens other than white space. Braces, <c>\left…\right</c> and environments make groups.</summary>
    public static IEnumerable<TexToken> Tokens(string tex)
    {
        var depth = 0;
        for (var start = 0; start < tex.Length;)
        {
            var text = tex.Substring(start, TokenLength(tex.AsSpan(start)));
            depth -= text is "}" or @"\right" or @"\end" ? 1 : 0;
            if (!char.IsWhiteSpace(text[0]))
            {
                yield return new(text, start, depth);
            }

            depth += text is "{" or @"\left" or @"\begin" ? 1 : 0;
            start += text.Length;
        }
    }

    public static int Nesting(string tex)
    {
        var deepest = 0;
        foreach (var token in Tokens(tex))
        {
            deepest = Math.Max(deepest, token.Depth);
        }

        return deepest;
    }

    public static bool DefinesMacro(string tex) =>
        Tokens(tex).Any(token => token.Text is @"\def" or @"\gdef" or @"\edef" or @"\xdef" or @"\newcommand" or @"\renewcommand" or @"\providecommand"
            or @"\let" or @"\futurelet");

    /// <summary>Splits at each separator that is outside every group.</summary>
    public static List<string> Split(string tex, string separator)
    {
        var parts = new List<string>();
        var start = 0;
        foreach (var token in Tokens(tex))
        {
            if (token.Depth == 0 && token.Text == separator)
            {
                parts.Add(tex[start..token.Start]);
                start = token.End;
            }
        }

        parts.Add(tex[start..]);
        return parts;
    }

    private static int TokenLength(ReadOnlySpan<char> tex)
    {
        if (tex is not ['\\', _, ..])
        {
            return 1;
        }

        var length = 1;
        while (length < tex.Length && char.IsAsciiLetter(tex[length]))
        {
            length++;
        }

        return Math.Max(2, length);
    }
}
