namespace SettleReport.Documents.Pdf.Reading;

/// <summary>Reads values from PDF syntax, within a budget.</summary>
internal sealed class ValueParser(ReadOnlyMemory<byte> source, int position, ReadingBudget budget)
{
    private readonly Lexer lexer = new(source, position);

    public int Position => lexer.Position;

    public ReadOnlySpan<byte> Token()
    {
        var start = lexer.Position;
        var token = lexer.Next();
        budget.SpendBytes(lexer.Position - start);
        return token;
    }

    public int Integer() =>
        Lexer.Number(Token()) is >= 0 and <= int.MaxValue and var value ? (int)value : throw new InvalidDataException("it is damaged");

    /// <summary>Moves past the next token if it is this one.</summary>
    public bool Skip(ReadOnlySpan<byte> expected)
    {
        var start = lexer.Position;
        var found = Token().SequenceEqual(expected);
        lexer.Position = found ? lexer.Position : start;
        return found;
    }

    public object? Value(int depth = 0)
    {
        ReadingBudget.CheckDepth(depth);
        budget.SpendValue();
        var token = Token();
        return token switch
        {
            [] => throw new InvalidDataException("it is cut short"),
            [(byte)'['] => Array(depth),
            [(byte)'<', (byte)'<'] => Dictionary(depth),
            _ when token.SequenceEqual("null"u8) => null,
            _ when Lexer.Number(token) is { } number => NumberOrReference(number),
            _ => (object?)Lexer.String(token) ?? new Keyword(Lexer.Word(token)),
        };
    }

    private object NumberOrReference(double number)
    {
        var start = lexer.Position;
        if (Lexer.Number(Token()) is not null && Skip("R"u8))
        {
            return new ObjectNumber((int)number);
        }

        lexer.Position = start;
        return number;
    }

    private List<object?> Array(int depth)
    {
        var items = new List<object?>();
        while (!Skip("]"u8))
        {
            items.Add(Value(depth + 1));
        }

        return items;
    }

    private Entries Dictionary(int depth)
    {
        var entries = new Entries();
        while (!Skip(">>"u8))
        {
            // Viewers disagree about which of two equal keys holds, so such a file has no one appearance.
            if (Value(depth + 1) is not Keyword { Text: ['/', ..] key } || !entries.TryAdd(key, Value(depth + 1)))
            {
                throw new InvalidDataException("it has a damaged dictionary");
            }
        }

        return entries;
    }
}
