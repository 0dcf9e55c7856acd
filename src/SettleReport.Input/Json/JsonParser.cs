using System.Text;
using System.Text.Json;

namespace SettleReport.Input.Json;

/// <summary>Parses JSON with comments and trailing commas, keeping the line and column of everything.</summary>
internal sealed class JsonParser
{
    public const int DeepestNesting = 32;
    public const int LargestText = 5_000_000;

    private readonly string file;
    private readonly byte[] bytes;
    private int scanned;
    private int line = 1;
    private int column = 1;

    private JsonParser(string file, string text) => (this.file, bytes) = (file, Encoding.UTF8.GetBytes(text));

    /// <exception cref="InputException">The text is not JSON.</exception>
    public static JsonItem Parse(string file, string text)
    {
        if (text.Length > LargestText)
        {
            throw new InputException(
                new SourceLocation(file),
                $"a JSON input may have {LargestText / 1_000_000} million characters; split the job"
            );
        }

        var parser = new JsonParser(file, text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').TrimEnd('\u001a', '\0'));
        var reader = new Utf8JsonReader(
            parser.bytes,
            new()
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = DeepestNesting,
            }
        );
        try
        {
            reader.Read();
            var root = parser.ReadItem(ref reader);
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            throw parser.Explain(error);
        }
        catch (InvalidOperationException)
        {
            throw new InputException(
                parser.Locate(reader.TokenStartIndex),
                @"this text has a \u escape that is not a whole character; type the character itself"
            );
        }
    }

    private JsonItem ReadItem(ref Utf8JsonReader reader)
    {
        var location = Locate(reader.TokenStartIndex);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var members = new List<JsonMember>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var (name, at) = (reader.GetString()!, Locate(reader.TokenStartIndex));
                    reader.Read();
                    members.Add(new(name, at, ReadItem(ref reader)));
                }

                return new(JsonType.Object, location) { Members = members };
            case JsonTokenType.StartArray:
                var items = new List<JsonItem>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(ReadItem(ref reader));
                }

                return new(JsonType.List, location) { Items = items };
            case JsonTokenType.String:
                return new(JsonType.String, location, reader.GetString()!.Normalize());
            default:
                var type = reader.TokenType switch
                {
                    JsonTokenType.Number => JsonType.Number,
                    JsonTokenType.Null => JsonType.Null,
                    _ => JsonType.Boolean,
                };
                return new(type, location, Encoding.UTF8.GetString(reader.ValueSpan));
        }
    }

    private SourceLocation Locate(long offset)
    {
        for (; scanned < Math.Min(offset, bytes.Length); scanned++)
        {
            bool startsCharacter = (bytes[scanned] & 0xC0) != 0x80;
            (line, column) = bytes[scanned] == '\n' ? (line + 1, 1) : (line, column + (startsCharacter ? 1 : 0));
        }

        return new(file, line, column);
    }

    private InputException Explain(JsonException error)
    {
        int offset = 0;
        for (long lines = error.LineNumber ?? 0; lines > 0; lines--)
        {
            offset += bytes.AsSpan(offset).IndexOf((byte)'\n') + 1;
        }

        offset = (int)Math.Min(bytes.Length, offset + (error.BytePositionInLine ?? 0));
        (scanned, line, column) = (0, 1, 1);
        string rest = Encoding.UTF8.GetString(bytes.AsSpan(offset));
        string remedy = rest switch
        {
            _ when bytes.All(character => character <= ' ') => "the file is empty; 'settlereport new site' writes a starter",
            _ when error.Message.Contains("depth of", StringComparison.Ordinal) && rest is ['{' or '[', ..] =>
                $"lists and objects may nest {DeepestNesting} deep",
            _ when string.IsNullOrWhiteSpace(rest) => "the file ends too soon; close every quote, { and [",
            ['“' or '”' or '„' or '‘' or '’' or '\'', ..] => "use straight double quotes (\") around keys and text",
            ['\u00a0', ..] => "there is a no-break space here; type an ordinary one",
            ['#', ..] => "start a comment with //",
            _ when offset > 0 && bytes[offset - 1] == '\\' => @"write a backslash twice (\\), or use / in a path",
            ['\n' or '\t', ..] => @"close the quotes on this line; inside text, write a new line as \n and a tab as \t",
            _ when error.Message.Contains("after a single JSON value", StringComparison.Ordinal) =>
                "there is more after the closing }; remove it, or the } that came too early",
            ['"' or '{' or '[', ..] => "a comma or colon is missing before this",
            ['}' or ']', ..] => "this bracket closes nothing, or a value is missing before it",
            _ =>
                $"'{(char.IsControl(rest[0]) ? '?' : rest[0])}' is not expected here; put keys, text and quantities in double quotes, as in \"thickness\": \"3.5 m\"",
        };
        return new InputException(Locate(offset), $"this is not valid JSON: {remedy}");
    }
}
