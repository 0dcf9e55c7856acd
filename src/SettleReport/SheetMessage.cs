namespace SettleReport;

/// <summary>An error or a warning.</summary>
public sealed class SheetMessage
{
    internal SheetMessage(Diagnostic diagnostic, Display display) =>
        (Code, Text, File, Line, Column) = (
            diagnostic.Code,
            diagnostic.Message.ToPlain(display),
            diagnostic.Location?.File,
            diagnostic.Location?.Line,
            diagnostic.Location?.Column
        );

    /// <summary>Names the kind of message, such as <c>no-water-table</c>.</summary>
    public string Code { get; }

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Text { get; }

    /// <summary>The file that it concerns, from the main input's folder; null where it concerns none.</summary>
    public string? File { get; }

    /// <summary>Counted from 1.</summary>
    public int? Line { get; }

    /// <summary>Counted from 1.</summary>
    public int? Column { get; }

    /// <summary>As <c>file:line:column: text</c>.</summary>
    public override string ToString() => File is null ? Text : $"{File}:{Line}:{Column}: {Text}";
}
