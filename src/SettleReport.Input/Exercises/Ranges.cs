using SettleReport.Input.Json;

namespace SettleReport.Input.Exercises;

internal static class Ranges
{
    public static JsonItem Resolve(JsonItem root, Variant? variant) => root;
}
