using System.Text.Json.Nodes;

namespace SettleReport.Input.Json;

/// <summary>
/// What a value in the input may look like: how to read it, and its JSON Schema. Keeping the two together keeps them in step.
/// A reader throws an <see cref="InputException"/> for a bad value.
/// </summary>
internal sealed record Form<T>(Func<Entry, T> Read, Func<SchemaScope, JsonObject> Schema)
{
    /// <summary>Goes on from a value that was read without error.</summary>
    public Form<TNext> Then<TNext>(Func<T, Entry, TNext> next) =>
        new(entry => entry.TryRead(Read, out var value) ? next(value, entry) : default!, Schema);

    /// <summary>Reads with <paramref name="other"/> the values that <paramref name="isOther"/> picks out.</summary>
    public Form<T> Or(Form<T> other, Func<JsonItem, bool> isOther) =>
        new(
            entry => isOther(entry.Item) ? other.Read(entry) : Read(entry),
            scope => new() { ["anyOf"] = new JsonArray(Schema(scope), other.Schema(scope)) }
        );
}

/// <summary>The state of a schema that is being written.</summary>
internal sealed record SchemaScope(JsonObject Definitions)
{
    /// <summary>What may stand in place of any number or quantity here, such as a range in a question.</summary>
    public Func<JsonObject>? Alternative { get; init; }

    /// <summary>A reference to a named definition, which is written once. It may refer to itself.</summary>
    public JsonObject Define(string name, Func<JsonObject> write)
    {
        if (Definitions.TryAdd(name, null))
        {
            Definitions[name] = write();
        }

        return new() { ["$ref"] = "#/definitions/" + name };
    }

    public JsonObject OrAlternative(JsonObject schema) =>
        Alternative is null ? schema : new() { ["anyOf"] = new JsonArray(schema, Alternative()) };
}
