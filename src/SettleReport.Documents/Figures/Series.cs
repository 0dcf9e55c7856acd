namespace SettleReport.Documents.Figures;

/// <summary>
/// A mark with the style that tells it from the others. <paramref name="Variant"/> counts the different marks of its role, and
/// <paramref name="Tag"/> is the number written on a curve when there are too many for dashes alone.
/// </summary>
internal sealed record Series(Mark Mark, Lettering? Name, int Variant, Lettering? Tag, ContourLevels? Levels)
{
    /// <summary>Marks of one role and name look alike. A curve with no name has a style of its own, and any other such mark the first.</summary>
    public static List<Series> Of(Chart chart, Display display)
    {
        var curveNames = chart.Marks.Where(IsCurve).Select(mark => mark.Name?.ToString()).OfType<string>().Distinct();
        bool isCrowded = curveNames.Count() > Palette.DistinctCurves;
        var variants = new Dictionary<string, int>();
        var counts = new Dictionary<string, int>();
        var all = new List<Series>();
        foreach (var mark in chart.Marks)
        {
            var name = mark.Name is null ? null : Lettering.Of(mark.Name, display);
            string role = RoleOf(mark),
                key = role + (name is null ? $"#{all.Count}" : $":{name}");
            if (!variants.TryGetValue(key, out int variant) && (name is not null || IsCurve(mark)))
            {
                variants[key] = variant = counts.GetValueOrDefault(role);
                counts[role] = variant + 1;
            }

            var levels = mark is Contours field ? ContourLevels.Of(field, display) : null;
            if (levels is { Description: [var first, .. var rest] })
            {
                name = name?.Append($": {first}{rest}") ?? Lettering.Of(char.ToUpperInvariant(first) + rest);
            }

            all.Add(
                new(mark, name, variant, isCrowded && name is not null && IsCurve(mark) ? Lettering.Of($"{variant + 1}") : null, levels)
            );
        }

        return all;
    }

    /// <summary>The same for marks that share an entry in the legend.</summary>
    public string Key => $"{RoleOf(Mark)}:{Name}";

    private static bool IsCurve(Mark mark) => mark is Line { Role: LineRole.Curve };

    private static string RoleOf(Mark mark) =>
        mark switch
        {
            Line line => $"line {(int)line.Role}",
            Markers markers => $"markers {(int)markers.Role}",
            Area area => $"area {(int)area.Fill}",
            _ => "other",
        };
}
