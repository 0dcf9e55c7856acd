using System.Text;
using System.Text.Unicode;

namespace SettleReport.Documents.Templates;

/// <summary>Reads a user's template files, and nothing outside their folder.</summary>
internal static class TemplateFolder
{
    /// <summary>Null where there is no such file. The main template was named by the user, so it may be a link.</summary>
    public static byte[]? Read(string folder, string path, bool isMain)
    {
        var file = new FileInfo(Path.Combine(folder, path));
        if (!file.Exists)
        {
            return null;
        }

        string walked = folder;
        if (!isMain && path.Split('/').Any(part => new FileInfo(walked = Path.Combine(walked, part)).LinkTarget is not null))
        {
            throw new InputException(
                new SourceLocation(file.FullName),
                "a template may not include a file through a link; copy the file into the template's folder"
            );
        }

        try
        {
            return file.Length <= TemplateSource.LargestFile
                ? File.ReadAllBytes(file.FullName)
                : throw new InputException(
                    new SourceLocation(file.FullName),
                    $"a template file may have {TemplateSource.LargestFile / 1_000_000} MB; split it into partials"
                );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new SourceLocation(file.FullName), "this template cannot be read; check its permissions");
        }
    }

    public static string Decode(byte[] content)
    {
        var unmarked = Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var reader = new StreamReader(new MemoryStream(content), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
