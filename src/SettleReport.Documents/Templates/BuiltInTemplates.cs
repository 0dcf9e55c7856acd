namespace SettleReport.Documents.Templates;

/// <summary>The templates and partials that ship in the tool, by their path in the templates folder.</summary>
internal static class BuiltInTemplates
{
    public const string Extension = ".sbn";
    private const string Prefix = "templates/";

    private static readonly Dictionary<string, string> Resources = typeof(BuiltInTemplates)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static IEnumerable<string> Paths => Resources.Keys.Order(StringComparer.Ordinal);

    /// <summary>The names that --template takes.</summary>
    public static IEnumerable<string> Names =>
        Paths.Where(path => !path.Contains('/', StringComparison.Ordinal)).Select(path => path[..^Extension.Length]);

    public static string? Read(string path)
    {
        if (!Resources.TryGetValue(path, out string? resource))
        {
            return null;
        }

        using var reader = new StreamReader(typeof(BuiltInTemplates).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    /// <summary>A template describes itself in the comment on its first line.</summary>
    public static string Describe(string name) => Read(name + Extension)!.Split('\n')[0].Trim('{', '}', '~', '-', '#', ' ');
}
