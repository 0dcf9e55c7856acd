namespace SettleReport.Geotechnics.Oedometer.Reduction;

/// <summary>Turns the readings of a gauge, whichever way it runs and wherever its zero is, into compression since the start of the test.</summary>
internal static class GaugeMovement
{
    public static void Accumulate(TestSheet page, StageWorking working, IReadOnlyList<Stage> stages)
    {
        var gauge = page.Test.Gauge;
        var result = gauge.Measure == Measure.Strain ? LabSymbols.Strain : LabSymbols.Compression;
        var division = gauge.Measure == Measure.DialDivisions ? Division(page.Test) : null;
        var zero = gauge.Restarts ? null : Zero(page);
        foreach (var stage in stages.Skip(1))
        {
            Value end = stage.Increment!.End;
            var start = (gauge.Restarts ? stage.Increment.Start : zero) is { Si: not 0 } reading ? reading.As(gauge.Symbol.Sub(0)) : null;
            Expr movement =
                start is null ? (gauge.Falls ? -end : end)
                : gauge.Falls ? start - end
                : end - start;
            movement = division is null ? movement : movement * division;
            movement =
                gauge.Restarts && stage.Before!.Compression is { } earlier ? earlier.As(result.Sub(stage.Number - 1)) + movement : movement;
            stage.Compression =
                movement == end ? end.As(result) : working.Work(stage, "Compression since the start of the test", result, movement);
        }
    }

    public static Value Division(OedometerTest test) =>
        test.Specimen.DialDivision
        ?? throw new InputException(test.Location, "the dial is read in divisions; give the specimen's dialDivision, such as \"0.002 mm\"");

    private static Value? Zero(TestSheet page)
    {
        var first = page.Test.Increments[0];
        if (first.Start is not null || page.Test.Gauge.Measure is Measure.Settlement or Measure.Strain)
        {
            return first.Start;
        }

        var zero = first.Readings is { } readings && readings.Gauge == page.Test.Gauge ? readings.At(0) : first.End;
        page.Warn(
            "no-dial-zero",
            $"the log has no dial reading from before the first load, so its first reading, {zero}, "
                + $"is taken as the zero and the movement before it is missed; add a row at zero stress",
            zero.Location
        );
        return zero;
    }
}
