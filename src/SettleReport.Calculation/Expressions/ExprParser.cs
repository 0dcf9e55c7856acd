namespace SettleReport.Calculation;

/// <summary>Reads the plain form of an expression: numbers, names, + - * / ^, brackets, pi and the functions.</summary>
internal sealed class ExprParser
{
    public const int DeepestNesting = 60;
    public const int MostTerms = 4000;

    private readonly string text;
    private readonly Func<string, Expr> resolve;
    private int at;
    private int depth;
    private int terms;

    private ExprParser(string text, Func<string, Expr> resolve) => (this.text, this.resolve) = (text, resolve);

    /// <summary><paramref name="resolve"/> gives the symbol or value for a name, or throws a <see cref="FormatException"/>.</summary>
    /// <exception cref="FormatException">The text is not an expression; the message says why.</exception>
    public static Expr Parse(string text, Func<string, Expr> resolve)
    {
        var parser = new ExprParser(
            text.Replace('−', '-').Replace('×', '*').Replace('·', '*').Replace("**", "^", StringComparison.Ordinal),
            resolve
        );
        var expression = parser.ReadSum();
        return parser.Peek() is null ? expression : throw parser.Expected("an operator (write * for a product)");
    }

    private Expr ReadSum()
    {
        var sum = ReadProduct();
        while (Peek() is '+' or '-')
        {
            sum = new Operation(text[at++], sum, ReadProduct());
        }

        return sum;
    }

    private Expr ReadProduct()
    {
        var product = ReadSigned();
        while (Peek() is '*' or '/')
        {
            product = new Operation(text[at++], product, ReadSigned());
        }

        return product;
    }

    private Expr ReadSigned()
    {
        if (++depth > DeepestNesting || ++terms > MostTerms)
        {
            throw new FormatException($"a formula may nest {DeepestNesting} deep and have {MostTerms} terms; split it into several");
        }

        var signed = Take('-') ? -ReadSigned() : ReadPower();
        depth--;
        return signed;
    }

    private Expr ReadPower()
    {
        var number = ReadAtom();
        return Take('^') ? Functions.Pow(number, ReadSigned()) : number;
    }

    private Expr ReadAtom()
    {
        if (Take('('))
        {
            var inner = ReadSum();
            return Take(')') ? inner : throw Expected("a closing bracket");
        }

        return Peek() switch
        {
            (>= '0' and <= '9') or '.' => ReadNumber(),
            { } letter when char.IsLetter(letter) => ReadName(),
            _ => throw Expected("a number, a name or a bracket"),
        };
    }

    private Number ReadNumber()
    {
        int start = at;
        Skip(character => char.IsAsciiDigit(character) || character == '.');
        var rest = text.AsSpan(at);
        if (rest is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..])
        {
            at += 2;
            Skip(char.IsAsciiDigit);
        }

        bool isNumber = double.TryParse(
            text.AsSpan(start, at - start),
            System.Globalization.CultureInfo.InvariantCulture,
            out double number
        );
        return isNumber && double.IsFinite(number) ? new Number(number) : throw new FormatException($"'{text[start..at]}' is not a number");
    }

    private Expr ReadName()
    {
        int start = at;
        Skip(character => char.IsLetterOrDigit(character) || character == '_');
        string name = text[start..at];
        if (!Take('('))
        {
            return name is "pi" or "π" ? Functions.Pi : resolve(name);
        }

        if (!Function.All.TryGetValue(name, out var function))
        {
            throw new FormatException(
                name == "log"
                    ? "'log' may mean either base; write log10 or ln"
                    : $"'{name}' is not a function; the functions are {string.Join(", ", Function.All.Keys)}"
            );
        }

        Expr[] arguments = function.OfTwo is null
            ? [ReadSum()]
            : [ReadSum(), Take(',') ? ReadSum() : throw Expected("a comma and a second value")];
        return Take(')') ? new Call(function, arguments) : throw Expected("a closing bracket");
    }

    private char? Peek()
    {
        Skip(char.IsWhiteSpace);
        return at < text.Length ? text[at] : null;
    }

    private bool Take(char wanted)
    {
        bool found = Peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }
    }

    private FormatException Expected(string what) => new($"expected {what} {(at < text.Length ? $"at character {at + 1}" : "at the end")}");
}
