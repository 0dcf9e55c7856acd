using SettleReport.Geotechnics.TimeRate;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Sites;

/// <summary>The three parts of a settlement and their sum.</summary>
internal sealed record Settlements(Value Immediate, Value Primary, Value Secondary, Value Total)
{
    public static Settlements Report(Sheet sheet, string prefix, string subject, Value? immediate, Value? primary, Value? secondary)
    {
        Value?[] parts = [immediate?.As(Si), primary?.As(Sc), secondary?.As(Ss)];
        var total = sheet.Sum(
            $"Total settlement {subject}",
            Symbols.Total,
            parts.OfType<Value>().Where(part => part.Origin is not NamedOrigin)
        );
        return new(
            Part("immediate", parts[0], Si),
            Part("primary", parts[1], Sc),
            Part("secondary", parts[2], Ss),
            sheet.Report(prefix + "total", total)
        );

        Value Part(string name, Value? value, Symbol symbol) =>
            sheet.Report(prefix + name, value ?? Value.Constant(symbol, 0, "nothing contributes"));
    }
}

/// <summary>A point, worked to the end. <paramref name="Section"/> holds its steps.</summary>
internal sealed record PointResult(Section Section, PointResponse Response, PointCourse Course, Settlements Settlements, Table ByLayer)
{
    public string Id => Response.View.Point.Id;

    public Value Total => Settlements.Total;

    /// <summary>Ranks points by the size of their settlement or heave.</summary>
    public double Movement => Ranking.Of(Math.Abs(Total.Si));
}

/// <summary>Adds a point's settlements up, by layer and in all.</summary>
internal static class PointTotals
{
    public static PointResult Run(Sheet sheet, PreparedSite site, PointWorking working, PointResponse response, PointCourse course)
    {
        var section = sheet.Current;
        using var scope = sheet.Section("total", "Total settlement");
        var clays = response.Clays.Zip(course.Clays).ToDictionary(pair => pair.First.Layer.Soil.Index, pair => pair.Second);
        var primary = sheet.Sum("Primary settlement of all layers", Sc, clays.Select(clay => clay.Value.Primary.As(Sc.Sub(clay.Key + 1))));
        var secondary = sheet.Sum(
            "Secondary settlement of all layers",
            Ss,
            clays.Select(clay => clay.Value.Secondary?.As(Ss.Sub(clay.Key + 1))).OfType<Value>()
        );
        var whole = Settlements.Report(sheet, response.Prefix, $"at {response.View.Label}", response.Immediate, primary, secondary);

        var table = new Table($"Settlement of each layer at {response.View.Label}", "Layer", "Immediate", "Primary", "Secondary", "Total");
        using (sheet.Detail($"Total settlement of each layer, at {response.View.Label}"))
        {
            foreach (var soil in site.Soils)
            {
                var clay = clays.GetValueOrDefault(soil.Index);
                var layer = Settlements.Report(
                    sheet,
                    $"{response.Prefix}layers.{soil.Layer.Id}.",
                    $"of {soil.Label}",
                    working.ImmediateByLayer.GetValueOrDefault(soil.Index),
                    clay?.Primary,
                    clay?.Secondary
                );
                if (layer.Total.Origin is not NamedOrigin)
                {
                    table.Row(soil.Label, Shown(layer.Immediate), Shown(layer.Primary), Shown(layer.Secondary), layer.Total);
                }
            }
        }

        if (table.Rows.Count > 1)
        {
            sheet.Add(table.Row("All layers", Shown(whole.Immediate), Shown(whole.Primary), Shown(whole.Secondary), whole.Total));
        }

        return new(section, response, course, whole, table);
    }

    /// <summary>A part that was not calculated is left blank, where a zero would claim too much.</summary>
    public static Value? Shown(Value part) => part.Origin is NamedOrigin ? null : part;
}
