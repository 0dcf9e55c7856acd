using SettleReport.Geotechnics.Oedometer.Fitting;
using static SettleReport.Geotechnics.Monitoring.MonitoringFormulas;

namespace SettleReport.Geotechnics.Monitoring;

/// <summary>The hyperbolic method: from the first fitted reading on, time over settlement plots straight against time.</summary>
internal static class HyperbolicFit
{
    /// <summary>The final settlement; null, with a warning, where the readings give none.</summary>
    public static Value? Run(Sheet sheet, Plate plate, IReadOnlyList<XY> readings)
    {
        var origin = readings[0];
        XY[] all =
        [
            .. readings
                .Where(reading => reading.Y > origin.Y)
                .Select(reading => new XY(reading.X - origin.X, (reading.X - origin.X) / (reading.Y - origin.Y))),
        ];

        // The early points curve, and a small error in a small settlement throws them far.
        var used = all.Where((point, i) => point.X >= all[^1].X / 3 || i >= all.Length - 3).ToList();
        var line = used.Count >= 3 ? StraightLine.Through(used) : default;
        if (!(line.Slope > 0 && line.Intercept > 0 && line.Slope * all[^1].X > 0.02 * line.Intercept))
        {
            sheet.Warn(
                "plate-no-end",
                $"the readings of {plate.Label} do not follow a hyperbola, so that method gives no final settlement; read for longer, and fit only a period of constant load",
                plate.Data
            );
            return null;
        }

        Prose method =
            $"Time and settlement are counted from the reading at {Prose.Amount(origin.X, Kind.Time)}. A least-squares line is put through their ratio against time, for the last {used.Count} readings, since the earlier ones curve. {Asymptote} is one over its slope.";
        var fit = sheet
            .Add(
                new MethodStep(
                    $"The hyperbolic method's line: {plate.Label}",
                    Tan,
                    method,
                    new[] { plate.From, plate.To }.OfType<Value>(),
                    (Earliest, origin.Y),
                    (Alpha, line.Intercept),
                    (Asymptote, 1 / line.Slope)
                )
                {
                    Data = plate.Data,
                }
            )
            .Outputs;
        var final = sheet.Apply(HyperbolicFinal, fit[0], fit[2]);
        double top = 1.15 * used.Max(point => Math.Max(point.Y, line.At(point.X)));
        var chart = sheet.Add(
            new Chart(
                "hyperbolic",
                $"The hyperbolic method for {plate.Label}",
                new($"Time since the reading at {Prose.Amount(origin.X, Kind.Time)}", Kind.Time) { Minimum = 0 },
                new("Time over settlement", Slowness) { Minimum = 0, Maximum = top }
            )
            {
                Aspect = 0.45,
                Marks =
                [
                    new Line([new(0, line.Intercept), new(all[^1].X, line.At(all[^1].X))], LineRole.Fit) { Name = "Fitted line" },
                    new Markers(used, MarkerRole.Used) { Name = "Readings on the line" },
                ],
            }
        );
        chart.Marks.AddRange(all.Length > used.Count ? [new Markers(all[..^used.Count]) { Name = "Earlier readings" }] : []);
        sheet.Note(
            "A hyperbola dies away more slowly than primary consolidation does, so this figure is an upper estimate, which takes in some creep."
        );
        return final;
    }
}
