using System.Globalization;
using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>Puts the id of a site's result into the words of a question.</summary>
internal static class ResultWords
{
    /// <summary>A time, a degree or a depth is given by its value, since the paper does not print the lists of the analysis.</summary>
    public static Prose Place(string id, Site site)
    {
        static Value? Listed(IReadOnlyList<Value> values, string number) =>
            int.TryParse(number, CultureInfo.InvariantCulture, out int place) ? values.ElementAtOrDefault(place - 1) : null;

        return id.Split('.') switch
        {
            ["points", var point, "times", var number, _] when Listed(site.Time.Times, number) is { } time => (Prose)
                $"{At(point)} after {time}",
            ["points", var point, "degrees", var number, _] when Listed(site.Time.Degrees, number) is { } degree => (Prose)
                $"to {degree} consolidation {At(point)}",
            ["points", var point, "depths", var number, _] when Listed(site.Analysis.StressDepths, number) is { } depth => (Prose)
                $"{At(point)}, at a depth of {depth}",
            _ => (Prose)Place(id),
        };
    }

    private static string At(string point) => point == "centre" ? "under the centre" : $"at point {point}";

    private static string Place(string id)
    {
        return id.Split('.') switch
        {
            ["points", var point, "layers", var layer, _] => $"for layer {layer} {At(point)}",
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
    }
}
