namespace SettleReport.Tests.Documents.Figures;

/// <summary>One chart of each kind that the engines draw.</summary>
internal static class SampleCharts
{
    public const double Year = 365.25 * 86_400;

    public static readonly Symbol SigmaP = new("sigmaP", @"\sigma'_p", Kind.Stress, "preconsolidation stress");

    public static IEnumerable<Chart> All => [Compression(), RootTime(), Profile(), Plan(), Tornado(), ManyCurves(20), ManyCurves(5)];

    public static XY[] Sample(int count, Func<double, XY> at) => [.. Enumerable.Range(0, count).Select(index => at(index / (count - 1.0)))];

    public static Area Box(double left, double right, double from, double to, Fill fill) =>
        new([new(left, from), new(right, from), new(right, to), new(left, to)], fill);

    public static Chart Plain(params Mark[] marks) =>
        new("plain", "A chart", new("x", Kind.Ratio), new("y", Kind.Ratio)) { Marks = [.. marks] };

    public static Chart Compression()
    {
        static XY At(double share) =>
            new(12.5e3 * Math.Pow(2, 7 * share), 1.1 - (0.05 * share) - (0.08 * Math.Log(1 + Math.Exp(10 * (share - 0.45)))));
        return new(
            "compression",
            "Void ratio against stress",
            new("Effective stress", Kind.Stress) { Scale = Scale.Logarithmic },
            new("Void ratio", Kind.Ratio)
        )
        {
            Marks =
            [
                new Line(Sample(60, At)) { Name = "Loading" },
                new Markers([new(0, 1.1), .. Sample(8, At)]) { Name = "Loading" },
                new Line([new(50e3, 1.21), new(3000e3, 0.5)], LineRole.Fit) { Name = "Virgin line" },
                new Line([new(0, 1.03), new(900e3, 1.03)], LineRole.Construction) { Name = "Construction" },
                new Markers([new(140e3, 1.03)], MarkerRole.Pick) { Name = $"{SigmaP}" },
                new Label(new(140e3, 1.03), $"{SigmaP} = {Prose.Amount(140e3, Kind.Stress)}", Side.Above),
                new Label(new(140e3, 1.03), "Greatest curvature", Side.Above),
            ],
        };
    }

    public static Chart RootTime() =>
        new(
            "root-time",
            "Taylor's construction",
            new("Time", Kind.LabTime) { Scale = Scale.SquareRoot },
            new("Settlement", Kind.SmallLength) { IsReversed = true }
        )
        {
            Marks =
            [
                new Markers(Sample(20_000, share => new(86_400 * share * share, 1e-3 * Math.Tanh(6 * share)))) { Name = "Readings" },
                new Markers(Sample(5, share => new(600 * share * share, 1e-3 * Math.Tanh(share / 2))), MarkerRole.Used) { Name = "Fitted" },
                new Line([new(0, 0), new(9600, 2e-3)], LineRole.Fit) { Name = "Straight part" },
                new Line([new(0, 0), new(12_696, 2e-3)], LineRole.Fit) { Name = "1.15 times as far" },
            ],
        };

    public static Chart Profile() =>
        new(
            "profile",
            "The ground",
            new("", Kind.Length) { IsHidden = true },
            new("Depth", Kind.Length)
            {
                IsReversed = true,
                Minimum = -2.5,
                Maximum = 12,
            }
        )
        {
            Marks =
            [
                Box(-10, 10, 0, 3, Fill.Granular),
                Box(-10, 10, 3, 12, Fill.Cohesive),
                Box(-4, 4, -1, 0, Fill.Load),
                new Arrow(new(0, -2), new(0, -1)),
                new Line([new(-10, 2), new(10, 2)], LineRole.Water),
                new Markers([new(8, 2)], MarkerRole.Water),
                new Label(new(0, 1), "Dense sand", Side.Centre),
                new Label(new(0, 7), "Soft clay", Side.Centre),
                new Label(new(0, -1.7), "150 kPa"),
            ],
        };

    public static Contours Field(Func<double, double, double> value)
    {
        double[] along = [.. Enumerable.Range(-20, 41).Select(index => index / 2.0)];
        var values = new double[along.Length, along.Length];
        for (int index = 0; index < values.Length; index++)
        {
            var (i, j) = Math.DivRem(index, along.Length);
            values[i, j] = value(along[i], along[j]);
        }

        return new(along, along, values, Kind.SmallLength);
    }

    public static Chart Plan() =>
        new("plan", "Plan", new("x", Kind.Length), new("y", Kind.Length))
        {
            IsToScale = true,
            Aspect = 0.8,
            Marks =
            [
                Box(-5, -3, -1, 1, Fill.Load) with
                {
                    Name = "Footing",
                },
                Field((x, y) => (0.4 / (5 + Math.Pow(x + 4, 2) + (y * y))) + (0.4 / (8 + Math.Pow(x - 4, 2) + Math.Pow(y - 3, 2)))) with
                {
                    Name = "Settlement",
                },
                new Markers([new(-4, 0), new(4, 3)], MarkerRole.Pick),
                new Label(new(-4, 0), "A"),
                new Label(new(4, 3), "B"),
            ],
        };

    public static Chart Tornado() =>
        new(
            "tornado",
            "Sensitivity",
            new("Settlement", Kind.SmallLength),
            new("", Kind.Ratio) { IsReversed = true, Categories = ["Thickness of the soft clay", $"{SigmaP}", "a_{b}"] }
        )
        {
            Aspect = 0.3,
            Marks =
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(row => Box(0.1, 0.1 + (0.02 / (row + 1)), row - 0.3, row + 0.3, Fill.Dark) with { Name = "10 % more" }),
                .. Enumerable
                    .Range(0, 3)
                    .Select(row => Box(0.1, 0.1 - (0.02 / (row + 1)), row - 0.3, row + 0.3, Fill.Light) with { Name = "10 % less" }),
            ],
        };

    public static Chart ManyCurves(int count) =>
        new(
            $"curves-{count}",
            "Settlement against time",
            new("Time", Kind.Time) { Scale = Scale.Logarithmic },
            new("Settlement", Kind.SmallLength) { IsReversed = true }
        )
        {
            Marks =
            [
                .. Enumerable
                    .Range(1, count)
                    .Select(point => new Line(
                        Sample(80, share => new(Year * Math.Pow(10, (4 * share) - 2.5), 0.01 * point * (1 + Math.Tanh(6 * (share - 0.5)))))
                    )
                    {
                        Name = $"Point P{point}",
                    }),
            ],
        };
}
