using System.Globalization;
using System.Text;
using SettleReport.Documents;
using SettleReport.Documents.Exercises;
using SettleReport.Geotechnics.Exercises;

namespace SettleReport.Cli.Classes;

/// <summary>Writes answers.csv: a row for each student, and a column for each answer, in the unit that the plain question gives it.</summary>
internal sealed class AnswerList(Outcome plain)
{
    public const string FileName = "answers.csv";

    private readonly (string Heading, Unit? Unit)[] columns = [.. Answers(plain).Select(entry => Column(plain, entry.Section, entry.Answer))];

    public string Row(Student student, Outcome outcome) => string.Join(",", Answers(outcome)
        .Zip(columns, (entry, column) => entry.Answer.Value is { } value ? (value.Si / (column.Unit?.Factor ?? 1)).ToString("G6", CultureInfo.InvariantCulture) : "")
        .Prepend(Cell(student.Name ?? "")).Prepend(Cell(student.Id)));

    /// <summary>The byte order mark makes Excel read it as UTF-8.</summary>
    public byte[] Write(IEnumerable<string> rows)
    {
        string header = string.Join(",", columns.Select(column => Cell(column.Heading)).Prepend("name").Prepend("id"));
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Concat(rows.Prepend(header).Select(row => row + "\r\n")))];
    }

    private static IEnumerable<(QuestionSection Section, Answer Answer)> Answers(Outcome outcome) =>
        ExerciseModel.Questions(outcome).SelectMany(question => question.Tree()).SelectMany(section => section.Answers.Select(answer => (section, answer)));

    private static (string, Unit?) Column(Outcome plain, QuestionSection section, Answer answer)
    {
        var display = plain.Recipe.Units is null ? section.Display! : plain.Display;
        var unit = answer.Value is { } value ? display.UnitFor(value) : display.UnitFor(answer.Symbol.Kind, 0);
        return ($"questions.{section.Path}.{answer.Name}{(unit.Text.Length == 0 ? "" : $" ({unit.Text})")}", unit);
    }

    /// <summary>A spreadsheet runs a cell that starts like a formula, quoted or not; an apostrophe keeps it text.</summary>
    private static string Cell(string text)
    {
        string plain = string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)).Trim();

        // Where the list separator is a semicolon, a cell starts after each of those too.
        string safe = string.Join(";", plain.Split(';').Select(part => part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + part : part));
        return safe.AsSpan().ContainsAny(",;\"") ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
