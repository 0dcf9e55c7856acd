using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>The first-loading curve of a test, with the void ratios that a solution reads off it.</summary>
internal static class CurveFigure
{
    public static Chart Draw(TestResult test, IReadOnlyList<(Value Stress, Value VoidRatio)> readings)
    {
        List<XY> curve = [.. test.FirstLoading.Select(At)];
        var chart = new Chart(
            $"test-{test.Id}-readings",
            $"Test {test.Id}: void ratio against effective stress, with {Words.List(readings.Select(reading => (Prose)$"{reading.VoidRatio.Symbol}"))} read off",
            new($"Effective stress {Symbols.Sigma}", Kind.Stress) { Scale = Scale.Logarithmic },
            new($"Void ratio {Symbols.VoidRatio}", Kind.Ratio)
        )
        {
            Aspect = 0.5,
            Marks =
            [
                new Line(curve),
                new Markers(curve) { Name = "End of an increment" },
                new Markers([.. readings.Select(At)], MarkerRole.Pick) { Name = "Read off" },
            ],
        };
        double left = curve[0].X / 100;
        foreach (var (stress, ratio) in readings)
        {
            chart.Marks.Add(new Line([new(stress.Si, 0), new(stress.Si, ratio.Si), new(left, ratio.Si)], LineRole.Guide));
            chart.Marks.Add(new Label(new(stress.Si, ratio.Si), $"{ratio.Symbol} = {ratio} at {stress}"));
        }

        return chart;
    }

    private static XY At((Value Stress, Value VoidRatio) point) => new(point.Stress.Si, point.VoidRatio.Si);
}
