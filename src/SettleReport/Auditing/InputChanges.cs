using System.Globalization;
using SettleReport.Input;
using SettleReport.Input.Files;
using SettleReport.Input.Json;
using SettleReport.Input.Laboratory;

namespace SettleReport.Auditing;

/// <summary>What changed in the inputs of two sheets: keys of the JSON wherever they stand in the file, and lines of the other files.</summary>
internal static class InputChanges
{
    private const int MostLines = 20;
    private const int LongestShown = 100;

    public static IReadOnlyList<string> Between(IssuedSheet old, IssuedSheet now)
    {
        var (before, after) = (Tree(old), Tree(now));
        var keys = before is null || after is null ? Keys(Quoted(old.Trail), Quoted(now.Trail)) : Keys(Flatten(before), Flatten(after)).Concat(Order(before, after, ""));
        return [.. keys, .. Files(old, now, skipsJson: before is not null && after is not null)];
    }

    /// <summary>Null where the main input is not at hand, or this release cannot read it.</summary>
    private static JsonItem? Tree(IssuedSheet sheet)
    {
        try
        {
            return JobLoader.Parse(new InputFiles(sheet.Inputs), sheet.Trail.Recipe);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The inputs that a trail's steps quote, which is all that is known without the file.</summary>
    private static OrderedDictionary<string, string> Quoted(AuditTrail trail) => new(
        from value in trail.Values()
        where value.Origin is TrailOrigin.Input input && input.Location.File == trail.Recipe.Input
        group value.Typed ?? value.ToString() by ((TrailOrigin.Input)value.Origin!).Key into alike
        select KeyValuePair.Create(alike.Key, alike.First()));

    private static OrderedDictionary<string, string> Flatten(JsonItem root)
    {
        var leaves = new OrderedDictionary<string, string>();
        Visit(root, "");
        return leaves;

        void Visit(JsonItem item, string path)
        {
            if (item.Type is not (JsonType.Object or JsonType.List or JsonType.Null) && path != "$schema")
            {
                leaves[path] = item.Text;
            }

            foreach (var (name, child) in Children(item))
            {
                Visit(child, Join(path, name));
            }
        }
    }

    /// <summary>An item of a list goes by its id, so that adding a layer does not change all those below it.</summary>
    private static IEnumerable<(string Name, JsonItem Item)> Children(JsonItem item) => item.Members.Select(member => (member.Name.Trim(), member.Value))
        .Concat(item.Items.Select((child, i) => (child["id"]?.Text.Trim() is { Length: > 0 } id ? id : (i + 1).ToString(CultureInfo.InvariantCulture), child)));

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    private static IEnumerable<string> Keys(OrderedDictionary<string, string> before, OrderedDictionary<string, string> after)
    {
        // Keys match in any letter case, but a given named E is not one named e.
        var unmatched = before.Keys.Where(key => !after.ContainsKey(key)).ToList();
        var respelt = unmatched.Where(key => !key.Contains("given.", StringComparison.OrdinalIgnoreCase)).ToLookup(key => key, StringComparer.OrdinalIgnoreCase);
        var matched = new HashSet<string>();
        foreach (var (key, text) in after)
        {
            string? was = before.ContainsKey(key) ? key : respelt[key].FirstOrDefault();
            matched.Add(was ?? key);
            if (was is null || !Same(before[was], text))
            {
                yield return was is null ? $"{key}: added, {Cut(text)}" : $"{key}: {Cut(before[was], text)} → {Cut(text, before[was])}";
            }
        }

        foreach (string key in unmatched.Where(key => !matched.Contains(key)))
        {
            yield return $"{key}: removed, was {Cut(before[key])}";
        }
    }

    private static bool Same(string a, string b) => a == b
        || (Quantity.TryParse(a, null, out var first, out _) && Quantity.TryParse(b, null, out var second, out _)
            && first.Unit.Dimension == second.Unit.Dimension && TrailValue.Close(first.Si, second.Si, 1e-12));

    /// <summary>The same layers in another order are other ground.</summary>
    private static IEnumerable<string> Order(JsonItem before, JsonItem after, string path)
    {
        var pairs = Children(before).Join(Children(after), old => old.Name, now => now.Name, (old, now) => (old.Name, Old: old.Item, Now: now.Item), StringComparer.OrdinalIgnoreCase).ToList();
        var (was, now) = (pairs.ConvertAll(pair => pair.Name).Distinct().ToList(), Children(after).Select(child => child.Name).Intersect(pairs.Select(pair => pair.Name)).ToList());
        string[] own = after.Type == JsonType.List && was.Count == now.Count && !was.SequenceEqual(now) ? [$"{path}: reordered, {Cut(string.Join(", ", was))} → {Cut(string.Join(", ", now))}"] : [];
        return own.Concat(pairs.DistinctBy(pair => pair.Name).SelectMany(pair => Order(pair.Old, pair.Now, Join(path, pair.Name))));
    }

    /// <summary>Files are paired by name, and those left over in the order in which they were read.</summary>
    private static IEnumerable<string> Files(IssuedSheet old, IssuedSheet now, bool skipsJson)
    {
        var (before, after) = (Others(old.Trail), Others(now.Trail));
        var spare = new Queue<TrailFile>(before.ExceptBy(after.Select(file => file.Name), file => file.Name));
        foreach (var file in after)
        {
            var was = before.Find(other => other.Name == file.Name) ?? (spare.TryDequeue(out var renamed) ? renamed : null);
            var changes = was is null ? [$"{file.Name}: added"] : was.Sha256 == file.Sha256 ? [] : Lines(file.Name, Content(old, was), Content(now, file));
            foreach (string change in changes)
            {
                yield return change;
            }
        }

        foreach (var file in spare)
        {
            yield return $"{file.Name}: removed";
        }

        List<TrailFile> Others(AuditTrail trail) => [.. trail.Inputs.Where(file => !skipsJson || file.Name != trail.Recipe.Input || LaboratoryJob.Handles(file.Name))];

        static byte[]? Content(IssuedSheet sheet, TrailFile file) => sheet.Inputs.FirstOrDefault(input => input.Name == file.Name)?.Content;
    }

    private static List<string> Lines(string name, byte[]? old, byte[]? now)
    {
        if (Rows(old) is not { } before || Rows(now) is not { } after)
        {
            return [$"{name}: changed ({(old is null || now is null ? "a copy is not at hand" : "it is not text")}, so its lines cannot be compared)"];
        }

        int head = before.AsSpan().CommonPrefixLength(after);
        int tail = Enumerable.Range(1, Math.Min(before.Length, after.Length) - head).TakeWhile(back => before[^back] == after[^back]).Count();
        var changes = before.Length == after.Length
            ? Enumerable.Range(head, after.Length - tail - head).Where(i => before[i] != after[i])
                .Select(i => $"{name} line {i + 1}: {Cut(before[i], after[i])} → {Cut(after[i], before[i])}")
            : Surplus(before, after).Select(i => $"{name} old line {i + 1}: removed, {Cut(before[i])}")
                .Concat(Surplus(after, before).Select(i => $"{name} line {i + 1}: added, {Cut(after[i])}"));
        int count = changes.Count();
        return count > MostLines ? [.. changes.Take(MostLines), $"{name}: and {count - MostLines} more lines"] : [.. changes];

        IEnumerable<int> Surplus(string[] rows, string[] others)
        {
            var left = others[head..^tail].CountBy(row => row).ToDictionary();
            return Enumerable.Range(head, rows.Length - tail - head).Where(i => (left[rows[i]] = left.GetValueOrDefault(rows[i]) - 1) < 0);
        }
    }

    private static string[]? Rows(byte[]? content) =>
        content is not null && TextDecoder.Decode(content).Text is var text && !text.Contains('\0', StringComparison.Ordinal) ? text.ReplaceLineEndings("\n").TrimEnd().Split('\n') : null;

    /// <summary>Of a long text, the part where it first departs from <paramref name="other"/>.</summary>
    private static string Cut(string text, string other = "")
    {
        int start = Math.Max(text.Length, other.Length) <= LongestShown ? 0 : Math.Max(0, text.AsSpan().CommonPrefixLength(other) - (LongestShown / 4));
        return (start > 0 ? "…" : "") + (text.Length - start > LongestShown ? text.Substring(start, LongestShown) + "…" : text[start..]);
    }
}
