using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Sites.SiteSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Two points compared. <paramref name="Distortion"/> is null where they are in one place.</summary>
internal sealed record PairResult(string Id, string Label, Value Differential, Value? Distortion, Section Section);

/// <summary>Differential settlement and angular distortion between every two points.</summary>
internal static class Differentials
{
    private const int MostRows = 12;

    /// <summary>Beyond this, the pairs' steps would fill hundreds of pages, and are left to the trail.</summary>
    private const int MostPrinted = 200;

    private static readonly Reference Source = new(
        "Skempton and MacDonald (1956)",
        "Skempton, A. W. and MacDonald, D. H. (1956). The allowable settlements of buildings. Proceedings of the Institution of Civil Engineers, Part III, 5, 727–768."
    );

    private static readonly Symbol Sa = Total.Sub("A"),
        Sb = Total.Sub("B"),
        Xa = X.Sub("A"),
        Xb = X.Sub("B"),
        Ya = Y.Sub("A"),
        Yb = Y.Sub("B");

    public static readonly Formula Difference = new("Differential settlement", Differential, Abs(Sa - Sb), Reference.Definition);

    public static readonly Formula Slope = new(
        "Angular distortion",
        Distortion,
        Differential / Sqrt(Square(Xa - Xb) + Square(Ya - Yb)),
        Source
    );

    public static IReadOnlyList<PairResult> Run(Sheet sheet, PreparedSite site, IReadOnlyList<PointResult> points)
    {
        if (points.Count < 2)
        {
            return [];
        }

        using var scope = sheet.Section("pairs", "Differential settlement");
        var pairs = points.SelectMany((first, i) => points.Skip(i + 1).Select(second => Compare(sheet, site, first, second))).ToList();
        var ranked = pairs.OrderByDescending(pair => Ranking.Of(pair.Distortion?.Si ?? -1)).ToList();
        PairResult[] worst = [ranked[0], pairs.MaxBy(pair => Ranking.Of(pair.Differential.Si))!];

        var others = new Section("detail", "Differential settlement of the other pairs of points") { IsDetail = true };
        others.IsOmitted = pairs.Count > MostPrinted || site.Analysis.AppendixPoints is not null;
        others.Blocks.AddRange(pairs.Except(worst).SelectMany(pair => pair.Section.Blocks));
        var table = new Table(
            pairs.Count > MostRows ? $"The most distorted of the {pairs.Count} pairs" : "Pairs of points",
            "Points",
            $"{Differential}",
            $"{Distortion}",
            "As a slope"
        );
        foreach (var pair in ranked.Take(MostRows).Union(worst))
        {
            table.Row(pair.Label, pair.Differential, pair.Distortion, AsSlope(pair.Distortion));
        }

        scope.Section.Blocks.AddRange([.. worst.Distinct().SelectMany(pair => pair.Section.Blocks), table, others]);
        sheet.Assume(
            "Angular distortion is the difference of total settlement over the distance between two points, with no allowance for tilt or for the stiffness of the structure."
        );
        return pairs;
    }

    /// <summary>"1/500"; null for none.</summary>
    public static string? AsSlope(Value? distortion) => distortion?.Si > 1e-9 ? $"1/{NumberText.Trimmed(1 / distortion.Si, 3)}" : null;

    private static PairResult Compare(Sheet sheet, PreparedSite site, PointResult first, PointResult second)
    {
        var (a, b) = (first.Response.View.Point, second.Response.View.Point);
        string id = $"{site.Prefix}pairs.{a.Id}.{b.Id}.",
            label = $"{a.Id} and {b.Id}";
        using var scope = sheet.Resume(new Section("pair", label));
        var difference = sheet.Report(
            id + "differential",
            sheet.Apply($"Differential settlement of {label}", Difference, Sa.Is(first.Total), Sb.Is(second.Total))
        );
        if (a.X.Si == b.X.Si && a.Y.Si == b.Y.Si)
        {
            sheet.Warn(
                "same-point",
                $"the points {label} are in one place, so they have no angular distortion; check their x and y",
                b.X.Location ?? site.Input.Location
            );
            return new(id, label, difference, null, scope.Section);
        }

        var slope = sheet.Apply($"Angular distortion of {label}", Slope, difference, Xa.Is(a.X), Xb.Is(b.X), Ya.Is(a.Y), Yb.Is(b.Y));
        return new(id, label, difference, sheet.Report(id + "distortion", slope), scope.Section);
    }
}
