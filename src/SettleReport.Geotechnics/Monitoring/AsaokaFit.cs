using MathNet.Numerics.Interpolation;
using SettleReport.Geotechnics.Oedometer.Fitting;
using static SettleReport.Geotechnics.Monitoring.MonitoringFormulas;

namespace SettleReport.Geotechnics.Monitoring;

/// <summary>Asaoka's line: at equal steps of time, each settlement against the one before. <paramref name="Times"/> are those steps.</summary>
internal sealed record AsaokaFit(IReadOnlyList<double> Times, Value Interval, Value Slope, Value Final, Value Degree)
{
    public const int FewestSteps = 3;

    /// <summary>
    /// Short steps put the slope so near 1 that scatter swamps it, so a record is cut into no more than this unless the input says.
    /// </summary>
    private const int UsualSteps = 10,
        MostSteps = 2000;

    private const double Day = 86400;

    public static StraightLine LineThrough(IReadOnlyList<double> settlements) => StraightLine.Through(Pairs(settlements));

    /// <summary>Null, with a warning, where the readings do not close on a final settlement.</summary>
    public static AsaokaFit? Run(Sheet sheet, Plate plate, IReadOnlyList<XY> readings)
    {
        double span = readings[^1].X - readings[0].X,
            step = plate.Interval?.Si ?? span / Math.Min(readings.Count - 1, UsualSteps);
        step = plate.Interval is null && step > 2 * Day ? Math.Floor((step / Day) + 1e-9) * Day : step;
        if (span / step is < FewestSteps - 1e-9 or > MostSteps)
        {
            sheet.Warn(
                "plate-interval",
                $"the fitted readings of {plate.Label} must span {FewestSteps} to {MostSteps} steps for Asaoka's method; change 'interval', or leave it out",
                plate.Interval?.Location
            );
            return null;
        }

        // The steps are counted back from the last reading, which says most about the end.
        int count = (int)((span / step) + 1e-9);
        var curve = LinearSpline.InterpolateSorted([.. readings.Select(reading => reading.X)], [.. readings.Select(reading => reading.Y)]);
        double[] times = [.. Enumerable.Range(0, count + 1).Select(i => readings[^1].X - ((count - i) * step))],
            settlements = Array.ConvertAll(times, curve.Interpolate);
        var line = LineThrough(settlements);
        if (line.Slope is not (> 0 and < 0.995) || line.Intercept <= 0 || settlements[^1] <= settlements[0])
        {
            sheet.Warn(
                "plate-no-end",
                $"the readings of {plate.Label} do not slow down steadily, so Asaoka's method gives no final settlement; read for longer, and fit only a period of constant load",
                plate.Data
            );
            return null;
        }

        Prose method =
            $"The readings are interpolated at {count + 1} equally spaced times. A least-squares line is put through each settlement against the one before.";
        var fit = sheet
            .Add(
                new MethodStep(
                    $"Asaoka's line: {plate.Label}",
                    Asaoka,
                    method,
                    new[] { plate.From, plate.To, plate.Interval }.OfType<Value>(),
                    (MonitoringFormulas.Interval, step),
                    (Beta0, line.Intercept),
                    (Beta1, line.Slope),
                    (Latest, readings[^1].Y)
                )
                {
                    Data = plate.Data,
                    Residual = (Scatter, Math.Round(line.Scatter, 7)),
                }
            )
            .Outputs;
        var final = sheet.Apply(AsaokaFinal, fit[1], fit[2]);
        var degree = sheet.Apply(Reached, fit[3], final);
        sheet.Add(Draw(plate, settlements, line, final));
        Warn(sheet, plate, settlements, line, final, degree);
        return new(times, fit[0], fit[2], final, degree);
    }

    private static XY[] Pairs(IReadOnlyList<double> settlements) =>
        [.. settlements.Zip(settlements.Skip(1), (before, after) => new XY(before, after))];

    private static void Warn(Sheet sheet, Plate plate, double[] settlements, StraightLine line, Value final, Value degree)
    {
        if (degree.Si < 0.6)
        {
            sheet.Warn(
                "plate-early",
                $"{plate.Label} has reached only {degree} of the final settlement that it points to, and before 60 % that is usually too small; read for longer",
                plate.Data
            );
        }

        // The standard error of the line where it meets the diagonal, carried through to the final settlement.
        double[] before = settlements[..^1];
        double mean = before.Average(),
            leverage = (1.0 / before.Length) + (Math.Pow(final.Si - mean, 2) / before.Sum(settlement => Math.Pow(settlement - mean, 2)));
        double error = line.Scatter * Math.Sqrt(leverage * before.Length / (before.Length - 2)) / (1 - line.Slope);
        if (error > 0.05 * final.Si || line.Scatter > 0.1 * (settlements[^1] - settlements[0]))
        {
            sheet.Warn(
                "plate-scatter",
                $"the readings of {plate.Label} scatter widely beside the settlement that they span: Asaoka's final settlement is uncertain by about {Prose.Amount(error, Kind.SmallLength)}, and the rate more so",
                plate.Data
            );
        }
    }

    private static Chart Draw(Plate plate, double[] settlements, StraightLine line, Value final)
    {
        double low = settlements.Min(),
            high = Math.Max(final.Si, settlements.Max()),
            margin = 0.08 * (high - low);
        (low, high) = (low - margin, high + margin);
        Axis Along(string title) => new(title, Kind.SmallLength) { Minimum = low, Maximum = high };
        return new("asaoka", $"Asaoka's construction for {plate.Label}", Along("Settlement one step earlier"), Along("Settlement"))
        {
            Marks =
            [
                new Line([new(low, low), new(high, high)], LineRole.Guide) { Name = "No further settlement" },
                new Line([new(low, line.At(low)), new(high, line.At(high))], LineRole.Fit) { Name = "Fitted line" },
                new Markers(Pairs(settlements), MarkerRole.Used) { Name = "Readings" },
                new Markers([new(final.Si, final.Si)], MarkerRole.Pick),
                new Label(new(final.Si, final.Si), $"{Ultimate} = {final}", Side.Below),
            ],
        };
    }
}
