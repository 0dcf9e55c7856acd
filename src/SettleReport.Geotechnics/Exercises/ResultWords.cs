namespace SettleReport.Geotechnics.Exercises;

/// <summary>Puts the id of a site's result into the words of a question.</summary>
internal static class ResultWords
{
    /// <summary>"the total settlement S of layer clay at point centre".</summary>
    public static Prose Describe(string id, Symbol symbol) => $"{Words.Describe(symbol)} {Place(id)}";

    public static string Place(string id)
    {
        return id.Split('.') switch
        {
            ["points", var point, "layers", var layer, _] => $"of layer {layer} {At(point)}",
            ["points", var point, "times" or "degrees" or "depths", var number, _] and [_, _, var list, ..] =>
                $"{At(point)}, for {list[..^1]} {number} of those listed",
            ["points", var point, _] => At(point),
            ["loads", var load, _] => $"of load {load}",
            ["pairs", var first, var second, _] => $"between points {first} and {second}",
            ["tests", _, "increments", var number, _] => $"for increment {number}",
            ["tests", _, "increments", var number, var method, _] =>
                $"for increment {number}, by the {(method == "rootTime" ? "root-time" : "log-time")} construction",
            ["tests", _, [var initial, .. var rest], _] =>
                $"by the method of {(rest == "achecoSilva" ? "Pacheco Silva" : char.ToUpperInvariant(initial) + rest)}",
            ["tests", var test, _] => $"from test {test}",
            _ => $"({id})",
        };

        static string At(string point) => point == "centre" ? "under the centre" : $"at point {point}";
    }
}
