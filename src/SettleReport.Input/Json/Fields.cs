namespace SettleReport.Input.Json;

/// <summary>The values of one object, all read without error.</summary>
internal sealed class Fields(Entry entry, IReadOnlyDictionary<string, (object? Value, Entry Entry)> values)
{
    public Entry Entry => entry;

    public SourceLocation Location => entry.Location;

    public bool Has(Key key) => values.ContainsKey(key.Name);

    public T? Get<T>(Key<T> key) => values.TryGetValue(key.Name, out var found) ? (T?)found.Value : default;

    /// <summary>A key that must be there; <paramref name="why"/> completes "needs 'key'" where that depends on other keys.</summary>
    public T Require<T>(Key<T> key, string why = "") =>
        Get(key) ?? throw entry.Error($"needs '{key.Name}'{(why.Length == 0 ? "" : " " + why)}; add it");

    /// <summary>The entry of a key, or else of the whole object, for a message.</summary>
    public Entry At(Key key) => values.TryGetValue(key.Name, out var found) ? found.Entry : entry;

    /// <summary>Reports an error at a key, and lets the reading go on.</summary>
    public void Report(Key key, string message) => entry.Report(At(key).Location, $"{entry.Path} {message}".TrimStart());

    /// <summary>Reports an error where keys of more than one of the groups are given.</summary>
    public void AtMostOne(string what, params Key[][] groups)
    {
        var given = groups.Select(group => group.FirstOrDefault(Has)).OfType<Key>().ToList();
        if (given.Count > 1)
        {
            Report(
                given[1],
                $"gives {what} in more than one way, by {string.Join(" and by ", given.Select(key => $"'{key.Name}'"))}; keep one"
            );
        }
    }
}
