using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites.Figures;
using SettleReport.Geotechnics.TimeRate;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Settlement over the plan: the contour grid and the section.</summary>
internal static class PlanResults
{
    private const int SectionNodes = 201;
    private const double SizeableShare = 0.05,
        SizeableLength = 0.001;

    private static readonly Symbol Peak = Total.Sub("max");
    private static readonly Symbol Departure = new(
        "departure",
        @"\epsilon_g",
        Kind.SmallLength,
        "greatest difference from the worked totals at the points"
    );

    /// <summary>Gives the greatest settlement on the grid, where there is one.</summary>
    public static Value? Run(Sheet sheet, PreparedSite site, TimeAnalysis time, IReadOnlyList<PointResult> points, PointResult governing)
    {
        var (grid, line) = (site.Input.Grid, site.Input.Section);
        if (grid is null && line is null)
        {
            return null;
        }

        using var scope = sheet.Section("plan", "Settlement over the plan");
        if (site.Causes.Any(cause => !cause.Stays))
        {
            sheet.Warn(
                "grid-with-surcharge",
                "the contours and the section take every load as staying for good, so they overstate the settlement where one is taken off; rely on the points",
                site.Input.Location
            );
        }
        else if (time.Unloads)
        {
            sheet.Warn(
                "grid-with-unloading",
                "the contours and the section take all the loads as placed together, so they understate the settlement of ground that is loaded first and unloaded later; rely on the points",
                site.Input.Location
            );
        }

        var places = site.Points.Select(point => new XY(point.X.Si, point.Y.Si)).ToArray();
        var field = new SettlementField(
            site,
            SettlementField.CountsAt(site, [.. places.Concat(site.Loads.Select(load => LoadOutline.Centre(load.Load))).Distinct()])
        )
        {
            CreepThreshold = time.CreepThreshold,
            CreepStrains = points
                .OrderBy(point => !ReferenceEquals(point, governing))
                .SelectMany(point => point.Response.Clays.Zip(point.Course.Clays))
                .Where(clay => clay.Second.CreepStrain > 0)
                .DistinctBy(clay => clay.First.Layer.Soil.Index)
                .ToDictionary(clay => clay.First.Layer.Soil.Index, clay => clay.Second.CreepStrain),
        };
        double departure = Compare(sheet, site, field, points);
        var (peak, y) = grid is null ? (null, 0) : Contour(sheet, site, field, grid, departure);
        var (from, to) = line is null
            ? (new(grid!.FromX.Si, y), new(grid.ToX.Si, y))
            : (PolygonGeometry.At(line.From), PolygonGeometry.At(line.To));
        sheet.Add(Section(field, from, to));
        return peak;
    }

    /// <summary>The greatest difference between the field and the worked points, with a warning where it is sizeable.</summary>
    private static double Compare(Sheet sheet, PreparedSite site, SettlementField field, IReadOnlyList<PointResult> points)
    {
        var (worst, there) = site
            .Points.Zip(points, (place, point) => (Point: point, Field: field.At(place.X.Si, place.Y.Si)))
            .MaxBy(pair => Math.Abs(pair.Field - pair.Point.Total.Si));
        double departure = Math.Abs(there - worst.Total.Si);
        if (departure > Math.Max(SizeableShare * points.Max(point => Math.Abs(point.Total.Si)), SizeableLength))
        {
            sheet.Warn(
                "grid-departs",
                $"the contours and the section give {Prose.Amount(there, Kind.SmallLength)} at {worst.Response.View.Label}, where the working gives {worst.Total}, since they do not follow the history of loading; rely on the points",
                site.Input.Location
            );
        }

        return departure;
    }

    private static (Value? Peak, double Y) Contour(Sheet sheet, PreparedSite site, SettlementField field, PlanGrid grid, double departure)
    {
        double[] xs = Nodes(grid.FromX.Si, grid.ToX.Si, grid.Count),
            ys = Nodes(grid.FromY.Si, grid.ToY.Si, grid.Count);
        var values = new double[xs.Length, ys.Length];
        var failures = new InputException?[xs.Length];
        Parallel.For(0, xs.Length, i =>
        {
            try
            {
                for (int j = 0; j < ys.Length; j++)
                {
                    values[i, j] = field.At(xs[i], ys[j]);
                }
            }
            catch (InputException failure)
            {
                failures[i] = failure;
            }
        });
        if (failures.FirstOrDefault(failure => failure is not null) is { } first)
        {
            throw first;
        }

        var (row, column) = Enumerable
            .Range(0, values.Length)
            .Select(node => Math.DivRem(node, ys.Length))
            .MaxBy(node => Ranking.Of(values[node.Quotient, node.Remainder]));
        Prose method =
            $"The formulas of the worked points are evaluated at each of {grid.Count} × {grid.Count} nodes. The greatest total settlement, and its place:";
        Value[] inputs = [grid.FromX.As(X.Sub(1)), grid.ToX.As(X.Sub(2)), grid.FromY.As(Y.Sub(1)), grid.ToY.As(Y.Sub(2))];
        var step = sheet.Add(
            new MethodStep(
                "Settlement on the grid",
                new("evaluation at each node"),
                method,
                inputs,
                (Peak, values[row, column]),
                (X, xs[row]),
                (Y, ys[column])
            )
            {
                Residual = (Departure, Math.Round(departure, 7)),
            }
        );
        sheet.Add(PlanFigure.Of(site.Input, new Contours(xs, ys, values, Kind.SmallLength) { Name = "Total settlement" }));
        return (sheet.Report($"{site.Prefix}grid.max", step.Outputs[0]), ys[column]);
    }

    private static Chart Section(SettlementField field, XY from, XY to)
    {
        double length = double.Hypot(to.X - from.X, to.Y - from.Y);
        bool isAlongX = from.Y == to.Y;
        var curve = Nodes(0, 1, SectionNodes)
            .Select(share =>
            {
                double x = double.Lerp(from.X, to.X, share);
                return new XY(isAlongX ? x : share * length, field.At(x, double.Lerp(from.Y, to.Y, share)));
            })
            .ToList();
        Prose Place(XY at) => $"({Prose.Amount(at.X, Kind.Length)}, {Prose.Amount(at.Y, Kind.Length)})";
        return new Chart(
            "section",
            $"Total settlement along the section from {Place(from)} to {Place(to)}",
            new(isAlongX ? $"{X}" : (Prose)"Distance along the section", Kind.Length)
            {
                Minimum = curve.Min(at => at.X),
                Maximum = curve.Max(at => at.X),
            },
            new("Total settlement", Kind.SmallLength) { IsReversed = true, Minimum = curve.All(at => at.Y >= 0) ? 0 : null }
        )
        {
            Aspect = 0.42,
            Marks = [new Line(curve)],
        };
    }

    /// <summary>Rounded to a nanometre, so that a node meant for a load's centre or edge lies on it.</summary>
    private static double[] Nodes(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => Math.Round(from + ((to - from) * i / (count - 1)), 9))];
}
