namespace SettleReport.Documents.Typesetting;

/// <summary>A command or a character of some TeX.</summary>
internal sealed record TexToken(string Text, int Start)
{
    public int End => Start + Text.Length;
}

/// <summary>Steps through TeX a command or character at a time. Braces, <c>\left…\right</c> and environments make groups.</summary>
internal sealed class TexScanner(string tex)
{
    private int start;
    private int end;

    // The groups around the token. A group's own delimiters are outside it.
    private int depth;

    private ReadOnlySpan<char> Token => tex.AsSpan(start, end - start);

    /// <summary>The tokens other than white space, leaving out those inside more than so many groups.</summary>
    public static List<TexToken> Tokens(string tex, int maxDepth = int.MaxValue)
    {
        var tokens = new List<TexToken>();
        for (var scanner = new TexScanner(tex); scanner.MoveNext();)
        {
            if (scanner.depth <= maxDepth && !char.IsWhiteSpace(scanner.Token[0]))
            {
                tokens.Add(new(scanner.Token.ToString(), scanner.start));
            }
        }

        return tokens;
    }

    /// <summary>Splits at each separator that is outside every group.</summary>
    public static List<string> Split(string tex, string separator)
    {
        var (parts, partStart) = (new List<string>(), 0);
        for (var scanner = new TexScanner(tex); scanner.MoveNext();)
        {
            if (scanner.depth == 0 && scanner.Token.SequenceEqual(separator))
            {
                parts.Add(tex[partStart..scanner.start]);
                partStart = scanner.end;
            }
        }

        parts.Add(tex[partStart..]);
        return parts;
    }

    /// <summary>Refuses what could end the process in RaTeX's native code, by using up its stack or the memory.</summary>
    /// <exception cref="FormatException">The TeX is very long, is nested very deeply, defines a macro or uses alignat.</exception>
    public static void CheckSafe(string tex)
    {
        const int MaxNesting = 60,
            MaxLength = 200_000;
        for (var scanner = new TexScanner(tex); scanner.MoveNext();)
        {
            if (scanner.depth > MaxNesting || scanner.end > MaxLength)
            {
                throw new FormatException("it is too long or too deeply nested");
            }

            if (
                scanner.Token
                is @"\def"
                    or @"\gdef"
                    or @"\edef"
                    or @"\xdef"
                    or @"\let"
                    or @"\futurelet"
                    or @"\newcommand"
                    or @"\renewcommand"
                    or @"\providecommand"
            )
            {
                throw new FormatException("macros cannot be defined");
            }

            // RaTeX makes as many columns as this environment's argument says, however large.
            if (
                scanner.Token is "{"
                && tex.AsSpan(scanner.end).TrimStart() is var name
                && (name.StartsWith("alignat") || name.StartsWith("alignedat"))
            )
            {
                throw new FormatException("alignat is not supported; use aligned");
            }
        }
    }

    private bool MoveNext()
    {
        depth += Token is "{" or @"\left" or @"\begin" ? 1 : 0;
        if (end == tex.Length)
        {
            return false;
        }

        start = end++;
        if (tex[start] == '\\' && end < tex.Length && char.IsAsciiLetter(tex[end++]))
        {
            while (end < tex.Length && char.IsAsciiLetter(tex[end]))
            {
                end++;
            }
        }

        depth -= Token is "}" or @"\right" or @"\end" ? 1 : 0;
        return true;
    }
}
