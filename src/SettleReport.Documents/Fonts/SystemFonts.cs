namespace SettleReport.Documents.Fonts;

/// <summary>The machine's own fonts, searched only for a character that no other font has.</summary>
internal static class SystemFonts
{
    private static readonly Lazy<Lazy<TrueTypeFont?>[]> Installed = new(List);

    public static TrueTypeFont? With(int codePoint) =>
        Installed.Value.Select(font => font.Value).FirstOrDefault(font => font?.Has(codePoint) == true);

    private static Lazy<TrueTypeFont?>[] List()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders =
        [
            Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
            Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "fonts"),
            Path.Combine(home, "AppData", "Local", "Microsoft", "Windows", "Fonts"),
            "/usr/share/fonts",
            "/usr/local/share/fonts",
            "/Library/Fonts",
            "/System/Library/Fonts",
        ];
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 6,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        return
        [
            .. folders
                .Where(folder => Path.IsPathRooted(folder) && Directory.Exists(folder))
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*.tt?", options))
                .OrderBy(Rank)
                .ThenBy(Path.GetFileName, StringComparer.Ordinal)
                .Select(path => new Lazy<TrueTypeFont?>(() => Load(path))),
        ];
    }

    // Plain sans-serif faces come first, since they sit best beside the text.
    private static int Rank(string path)
    {
        bool Named(params string[] words) => words.Any(word => Path.GetFileName(path).Contains(word, StringComparison.OrdinalIgnoreCase));
        return (Named("bold", "italic", "oblique", "light", "mono", "condensed") ? 2 : 0) + (Named("sans") ? 0 : 1);
    }

    private static TrueTypeFont? Load(string path)
    {
        try
        {
            var name = string.Concat(Path.GetFileNameWithoutExtension(path).Where(char.IsAsciiLetterOrDigit));

            // This font of macOS draws a placeholder for every character.
            return name == "LastResort" ? null : new TrueTypeFont("System-" + name, () => File.OpenRead(path));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
