using System.Globalization;
using SettleReport.Input.Tables;

namespace SettleReport.Cli.Classes;

/// <summary>A member of a class. <paramref name="Stem"/> is safe in a file name, and unlike anybody else's in any letter case.</summary>
internal sealed record Student(string Id, string? Name, string Stem);

/// <summary>Reads a class list as registers export it: a column of ids, of names, or both, under a header or none.</summary>
internal static class Roster
{
    public const int MostStudents = 2000;
    private const int LongestStem = 40,
        LongestCell = 200;

    public static List<Student> Numbered(int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(number => number.ToString("000", CultureInfo.InvariantCulture))
                .Select(id => new Student(id, null, id)),
        ];

    /// <exception cref="InputException">With every row that cannot be used.</exception>
    public static List<Student> Read(InputFile file)
    {
        // Read on its own, a list of names with no separator would be split at its spaces.
        var grid = TableFile.Read(file)[0];
        grid = grid.Separator == ' ' ? DelimitedText.Read(file, ',') : grid;
        var rows = Enumerable.Range(0, grid.RowCount).Where(row => !grid.IsComment(row)).ToList();
        int header = rows.Take(10).FirstOrDefault(row => Columns(grid.Cells(row)) is not (null, []), -1);
        var (idColumn, nameColumns) = header >= 0 ? Columns(grid.Cells(header)) : Unheaded(grid, rows);
        rows.RemoveAll(row => row <= header);
        if (rows.Count is 0 or > MostStudents)
        {
            throw new InputException(
                new(file.Name),
                $"a class may have 1 to {MostStudents} students, and this list has {rows.Count}; give a row for each, under the header id,name"
            );
        }

        var (students, errors, lines) = (new List<Student>(), new List<Diagnostic>(), new Dictionary<string, int>());
        var stems = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (int row in rows)
        {
            string name = string.Join(" ", nameColumns.Select(column => grid.Text(row, column))).Trim();
            string id = idColumn is { } given ? grid.Text(row, given) : name;
            string? problem =
                id.Length == 0 ? "this student has no id; add one"
                : id.Length > LongestCell || name.Length > LongestCell ? $"an id or a name may have {LongestCell} characters; shorten it"
                : !lines.TryAdd(id, grid.Line(row))
                    ? $"{Grid.Quote(id)} is on line {lines[id]} too; give each student an id of their own, in a column headed id"
                : null;
            errors.AddRange(problem is null ? [] : [new("input", problem, grid.Location(row, idColumn ?? 0))]);
            students.Add(new(id, name.Length == 0 ? null : name, Stem(id, stems)));
        }

        return errors.Count == 0 ? students : throw new InputException([.. errors.Take(100)]);
    }

    private static (int? Id, int[] Names) Columns(string[] cells)
    {
        var headings = cells.Select(cell => string.Concat(Folding.Words(cell))).ToList();
        int[] Find(params string[] names) => [.. names.Select(name => headings.IndexOf(name)).Where(column => column >= 0).Take(1)];
        int[] ids = Find(
            "studentid",
            "idnumber",
            "studentnumber",
            "studentno",
            "id",
            "matric",
            "matricno",
            "matricnumber",
            "matriculationnumber",
            "rollno",
            "rollnumber",
            "regno",
            "registrationnumber",
            "candidatenumber",
            "username",
            "userid",
            "login",
            "number",
            "email",
            "emailaddress"
        );
        int[] parts = [.. Find("firstname", "givenname", "forename", "first"), .. Find("lastname", "surname", "familyname", "last")];
        int[] whole = Find("name", "fullname", "studentname", "student");
        return (
            ids is [var id] ? id : null,
            parts.Length == 2 ? parts
            : whole.Length == 1 ? [.. whole, .. parts]
            : parts
        );
    }

    /// <summary>With no header, the ids are the first column that has a digit in every row, and the names are the rest.</summary>
    private static (int? Id, int[] Names) Unheaded(Grid grid, List<int> rows)
    {
        int[] columns = [.. Enumerable.Range(0, rows.Select(grid.Width).DefaultIfEmpty().Max())];
        int id = columns.FirstOrDefault(column => rows.All(row => grid[row, column].ContainsAnyInRange('0', '9')), -1);
        return id >= 0 || columns.Length <= 1
            ? (id >= 0 ? id : null, [.. columns.Where(column => column != id).Take(2)])
            : throw new InputException(grid.Location(rows[0]), "it is not clear which column holds the ids; head the columns id and name");
    }

    private static string Stem(string id, HashSet<string> taken)
    {
        string plain = string.Concat(
                id.Take(LongestStem).Select(character => char.IsLetterOrDigit(character) || character == '_' ? character : '-')
            )
            .Trim('-');
        string stem = plain = plain.Length == 0 ? "student" : plain;
        for (int copy = 2; !taken.Add(stem); copy++)
        {
            stem = $"{plain}-{copy}";
        }

        return stem;
    }
}
