using System.Text.Json;

namespace SettleReport.Calculation;

/// <summary>A JSON value in a trail. Asking it for what it is not throws an <see cref="InvalidDataException"/> that names it.</summary>
internal readonly record struct TrailNode(JsonElement Element, string Name, string? Member = null)
{
    public string Text => As(JsonValueKind.String, "text").GetString()!;

    public double Number =>
        As(JsonValueKind.Number, "a number").TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : throw Fault("is too large");

    public long Long => As(JsonValueKind.Number, "a number").TryGetInt64(out long number) ? number : throw Fault("must be a whole number");

    public int Integer => Long is >= 0 and < int.MaxValue and var number ? (int)number : throw Fault("is out of range");

    public bool Flag =>
        Element.ValueKind is JsonValueKind.True or JsonValueKind.False ? Element.GetBoolean() : throw Fault("must be true or false");

    public byte[] Bytes =>
        As(JsonValueKind.String, "text").TryGetBytesFromBase64(out byte[]? bytes) ? bytes : throw Fault("must be base64");

    public IEnumerable<TrailNode> Members =>
        As(JsonValueKind.Object, "an object").EnumerateObject().Select(member => new TrailNode(member.Value, member.Name));

    public TrailNode this[string member] => Find(member) ?? throw Fault($"has no '{member}'");

    public TrailNode? Find(string member) =>
        As(JsonValueKind.Object, "an object").TryGetProperty(member, out var found) ? new(found, Name, member) : null;

    public List<T> List<T>(Func<TrailNode, T> read)
    {
        var items = new List<T>();
        foreach (var item in As(JsonValueKind.Array, "a list").EnumerateArray())
        {
            items.Add(read(this with { Element = item }));
        }

        return items;
    }

    public InvalidDataException Fault(string what) => new(Member is null ? $"{Name} {what}" : $"'{Member}' of {Name} {what}");

    private JsonElement As(JsonValueKind kind, string words) => Element.ValueKind == kind ? Element : throw Fault($"must be {words}");
}
