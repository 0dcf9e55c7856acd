using System.Text.Json.Nodes;

namespace SettleReport.Input.Json;

/// <summary>A key of an object. <paramref name="Description"/> is what an editor shows for it.</summary>
internal abstract record Key(
    string Name,
    string Description,
    bool IsRequired,
    Func<Entry, object?> Read,
    Func<SchemaScope, JsonObject> Schema
);

internal sealed record Key<T>(string Name, string Description, bool IsRequired, Form<T> Form)
    : Key(Name, Description, IsRequired, entry => Form.Read(entry), Form.Schema);

/// <summary>The keys that one kind of object may have. An unknown or repeated key is an error, and null stands for a key left out.</summary>
internal sealed class KeySet
{
    private readonly OrderedDictionary<string, Key> keys = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Starts with the keys of other sets, which may belong to other readers.</summary>
    public KeySet(params KeySet[] included)
    {
        foreach (var key in included.SelectMany(set => set.Keys))
        {
            keys.Add(key.Name, key);
        }
    }

    public IEnumerable<Key> Keys => keys.Values;

    public Key<T> Add<T>(string name, Form<T> form, string description, bool required = false)
    {
        var key = new Key<T>(name, description, required, form);
        keys.Add(name, key);
        return key;
    }

    public Key<Value> Add(string name, Symbol symbol, Bounds bounds, string description, bool required = false) =>
        Add(name, Quantities.Of(symbol, bounds), description, required);

    /// <summary>The form of such an object. <paramref name="build"/> runs only when all its keys were read without error.</summary>
    public Form<T> Form<T>(Func<Fields, T> build) => new Form<Fields>(Read, Schema).Then((fields, _) => build(fields));

    private Fields Read(Entry entry)
    {
        if (entry.Item.Type != JsonType.Object)
        {
            throw entry.Error($"{(entry.Path.Length == 0 ? "the input " : "")}must be an object in {{ }}, not {entry.Item.Quoted}");
        }

        string place = entry.Path.Length == 0 ? "at the top level" : $"in {entry.Path}";
        var values = new Dictionary<string, (object?, Entry)>();
        var seen = new Dictionary<string, SourceLocation>();
        foreach (var member in entry.Item.Members.TakeWhile(_ => entry.Context.Errors.Count < ReadContext.MostErrors))
        {
            if (!keys.TryGetValue(member.Name.Trim(), out var key))
            {
                entry.Report(
                    member.Location,
                    $"unknown key '{member.Name}' {place}{Spelling.Suggest(member.Name, keys.Keys, $"; the keys are {string.Join(", ", keys.Keys)}")}"
                );
            }
            else if (!seen.TryAdd(key.Name, member.Location))
            {
                entry.Report(member.Location, $"'{key.Name}' is given twice {place}, here and on line {seen[key.Name].Line}; keep one");
            }
            else if (member.Value.Type != JsonType.Null)
            {
                var child = entry.Child(member.Value, key.Name);
                child.TryRead(key.Read, out object? value);
                values.Add(key.Name, (value, child));
            }
        }

        foreach (var key in Keys.Where(key => key.IsRequired && !values.ContainsKey(key.Name)))
        {
            entry.Report(
                entry.Location,
                $"{entry.Path} needs '{key.Name}'; add it ({char.ToLowerInvariant(key.Description[0])}{key.Description[1..].TrimEnd('.')})"
            );
        }

        return new Fields(entry, values);
    }

    private JsonObject Schema(SchemaScope scope)
    {
        var properties = new JsonObject();
        foreach (var key in Keys)
        {
            var schema = key.Schema(scope);
            schema["description"] = key.Description;
            properties[key.Name] = schema;
        }

        var whole = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["additionalProperties"] = false,
        };
        if (Keys.Any(key => key.IsRequired))
        {
            whole["required"] = new JsonArray([.. Keys.Where(key => key.IsRequired).Select(key => (JsonNode)key.Name)]);
        }

        return whole;
    }
}
