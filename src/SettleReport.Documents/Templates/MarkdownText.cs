using System.Text;

namespace SettleReport.Documents.Templates;

/// <summary>Keeps plain text plain in Markdown.</summary>
internal static class MarkdownText
{
    /// <summary>Safe on one line of a paragraph, heading, list or table cell.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length + 8);
        foreach (char character in text)
        {
            _ = character switch
            {
                // A backslash before a bracket would open mathematics in some readers, so the bracket is an entity.
                '[' => escaped.Append("&#91;"),
                ']' => escaped.Append("&#93;"),
                '\\' or '`' or '*' or '_' or '<' or '>' or '|' or '$' or '&' or '#' or '~' or '^' or '{' or '}' or '@' => escaped
                    .Append('\\')
                    .Append(character),
                _ => escaped.Append(char.IsControl(character) || character is '\u2028' or '\u2029' ? ' ' : character),
            };
        }

        return escaped.ToString();
    }

    /// <summary>Stops Markdown that may open a line from reading as a list, a rule or indented code.</summary>
    public static string AsLine(string markdown)
    {
        string line = markdown.Trim(' ');
        int digits = line.AsSpan().IndexOfAnyExceptInRange('0', '9');
        bool isNumbered = digits > 0 && line.AsSpan(digits) is ['.' or ')'] or ['.' or ')', ' ', ..];
        return isNumbered ? line.Insert(digits, @"\")
            : line is ['-' or '+' or '=', ..] ? @"\" + line
            : line;
    }

    public static string Line(string text) => AsLine(Escape(text));
}
