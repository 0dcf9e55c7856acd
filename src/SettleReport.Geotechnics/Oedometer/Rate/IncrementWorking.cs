using SettleReport.Geotechnics.Oedometer.Fitting;
using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Oedometer.Rate.RateSymbols;

namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>Writes the constructions of one increment as steps and figures, and keeps their results.</summary>
internal sealed class IncrementWorking(TestSheet page, TimedIncrement timed, Section section)
{
    private readonly Sheet sheet = page.Sheet;
    private readonly MovementScale scale = timed.Scale;

    public TimedIncrement Timed => timed;

    public Section Section => section;

    public Value? DrainagePath { get; private set; }

    public Construction? RootTime { get; private set; }

    public Construction? LogTime { get; private set; }

    public Value? Calpha { get; private set; }

    public Value? CreepStrainRate { get; private set; }

    public (Value Initial, Value Primary, Value Secondary)? Shares { get; private set; }

    /// <summary>The movement at the last reading; null without a construction.</summary>
    public Value? Final { get; private set; }

    /// <summary>The log-time construction sees the end of primary consolidation, where root time only infers it.</summary>
    public Value? EndOfPrimary => (LogTime ?? RootTime)?.End;

    private TimeCurve Curve => timed.Fit.Curve!;

    public void Write()
    {
        using var place = sheet.Resume(section);
        var fit = timed.Fit;
        DescribeReadings();
        DrainagePath = fit.Constructions == 0 ? null : FindPath();
        RootTime = fit.RootTime.Found is { } root ? WriteRootTime(root) : Explain("root-time construction", fit.RootTime.Obstacle);
        LogTime = fit.LogTime.Found is { } log ? WriteLogTime(log) : Explain("log-time construction", fit.LogTime.Obstacle);
        if (fit.Curve is not null && fit.LogTime.Found is null)
        {
            RateCharts.LogTime(page, timed);
        }

        if (fit.Creep.Found is { } tail)
        {
            WriteCreep(tail);
        }

        if ((LogTime ?? RootTime) is { } construction)
        {
            WriteShares(construction);
        }
    }

    private void DescribeReadings()
    {
        string zero = timed.HasZero
            ? "the reading before the load changed"
            : "the first reading, since there is none from before the load changed";
        Prose divisions = timed.Division is { } division ? (Prose)$", at {division} a division" : "";
        string averaged = timed.Series.IsAveraged
            ? $" They are averaged over stretches of 1/{TimeSeries.StretchesPerCycle} of a log cycle of time, "
                + $"which leaves {timed.Series.Points.Count} points."
            : "";
        sheet.Note(
            $"There are {timed.Readings.Seconds.Length} readings ({timed.Lines()}).{averaged} {Movement} is the "
                + $"{(timed.Swells ? "swelling" : "compression")} since {zero}{divisions}."
        );
    }

    private Construction? Explain(string construction, string? obstacle)
    {
        sheet.Note($"There is no {construction}, because {obstacle}.");
        return null;
    }

    private Value? FindPath()
    {
        if (
            (timed.Stage.Before!.Height ?? timed.HeightAsRead(0)) is not { } start
            || (timed.Stage.Height ?? timed.HeightAsRead(^1)) is not { } end
        )
        {
            return null;
        }

        if (page.Test.Specimen.Drainage is null)
        {
            sheet.Assume($"Test {page.Test.Id}: the specimen drained at both faces.", AssumptionKind.Default);
        }

        var formula = page.Test.Specimen.Drainage == SpecimenDrainage.Single ? RateFormulas.PathToOneFace : RateFormulas.PathToBothFaces;
        return sheet.Apply(formula, StartHeight.Is(start), EndHeight.Is(end));
    }

    private Construction WriteRootTime(RootTimeFit fit)
    {
        var found = sheet
            .Add(
                new MethodStep(
                    "Root-time construction",
                    References.Taylor,
                    $"A line is fitted against root time to the {Window(fit.Straight, timed.Picks?.RootTimeRange, "the straight early part")}. "
                        + $"It starts at {D0}. A second line from there, with abscissae {RootTimeFit.Stretch} times as great, "
                        + $"cuts a smooth curve through the readings at {T90} and {D90}.",
                    Picked(timed.Picks?.RootTimeRange),
                    (scale[D0], fit.D0),
                    (scale[D90], fit.D90),
                    (T90, fit.T90)
                )
                {
                    Data = timed.Lines(),
                    Residual = Residual(fit.Straight, fit.Line),
                }
            )
            .Outputs;
        RateCharts.RootTime(page, timed, fit, found[2]);
        var cv = DrainagePath is null ? null : sheet.Apply(RateFormulas.RootTimeCv, DrainagePath, found[2]);
        var end = sheet.Apply(scale[RateFormulas.RootTimeEnd], found[0], found[1]);
        return new(found[0], end, sheet.Apply(RateFormulas.RootTimeHalf, found[2]), found[2], cv);
    }

    private Construction WriteLogTime(LogTimeFit fit)
    {
        var found = sheet
            .Add(
                new MethodStep(
                    "Log-time construction",
                    RateFormulas.CasagrandeFadum,
                    $"Lines are fitted against log time to the {Window(fit.Steep, timed.Picks?.PrimaryRange, "the steepest part")}, "
                        + $"and to the {Window(fit.Tail.Run, timed.Picks?.SecondaryRange, "the tail")}. They meet at {T100} and {D100}. "
                        + $"{D1} and {D4} are read off the curve at {T1} and at four times that.",
                    [.. Picked(timed.Picks?.PrimaryRange), .. Picked(timed.Picks?.SecondaryRange)],
                    (T100, fit.T100),
                    (scale[D100], fit.D100),
                    (T1, fit.T1),
                    (scale[D1], Curve.At(fit.T1)),
                    (scale[D4], Curve.At(4 * fit.T1))
                )
                {
                    Data = timed.Lines(),
                }
            )
            .Outputs;
        RateCharts.LogTime(page, timed);
        var zero = sheet.Apply(scale[RateFormulas.CorrectedZero], found[3], found[4]);
        var half = sheet.Apply(scale[RateFormulas.HalfWay], zero, found[1]);
        var reading = new MethodStep(
            "Time to 50 % by log time",
            RateFormulas.CasagrandeFadum,
            "It is read off the curve.",
            [half],
            (T50, fit.T50)
        );
        var t50 = sheet.Add(reading).Outputs[0];
        return new(zero, found[1], t50, found[0], DrainagePath is null ? null : sheet.Apply(RateFormulas.LogTimeCv, DrainagePath, t50));
    }

    private void WriteCreep(SecondaryTail tail)
    {
        double from = Curve.Points[tail.Run.First].X,
            to = Curve.Points[tail.Run.Last].X;
        var line = sheet
            .Add(
                new MethodStep(
                    "Secondary line",
                    Oedometer.Curve.CurveFormulas.LeastSquares,
                    $"The line fitted to the {Window(tail.Run, timed.Picks?.SecondaryRange, "the tail")}, is read at its two ends.",
                    Picked(timed.Picks?.SecondaryRange),
                    (Ta, from),
                    (scale[Da], tail.Line.At(Math.Log10(from))),
                    (Tb, to),
                    (scale[Db], tail.Line.At(Math.Log10(to)))
                )
                {
                    Data = timed.Lines(from, to),
                    Residual = Residual(tail.Run, tail.Line),
                }
            )
            .Outputs;
        var movement = (line[3] - line[1]) / Log10(line[2] / line[0]);
        if (scale.AsVoidRatio(movement) is { } change)
        {
            Calpha = sheet.Work(
                timed.Swells ? "Secondary swelling index" : "Secondary compression index",
                Symbols.Calpha,
                change,
                References.HoltzKovacs
            );
        }
        else if (scale.AsStrain(movement) is { } strain)
        {
            CreepStrainRate = sheet.Work("Secondary strain for a log cycle of time", CreepStrain, strain, References.HoltzKovacs);
        }
    }

    private void WriteShares(Construction construction)
    {
        Final = sheet
            .Add(
                new MethodStep(
                    "Whole movement",
                    Reference.Definition,
                    "It is read at the end of the curve.",
                    [],
                    (scale[Df], Curve.Points[^1].Y)
                )
                {
                    Data = timed.Lines(),
                }
            )
            .Outputs[0];
        if (timed.HasZero && Final.Si > 0 && construction.End.Si <= Final.Si * 1.02)
        {
            Operand[] movements = [construction.Zero, construction.End, Final];
            Shares = (Share(RateFormulas.InitialPart), Share(RateFormulas.PrimaryPart), Share(RateFormulas.SecondaryPart));
            Value Share(Formula formula) => sheet.Apply(scale[formula], movements);
        }
    }

    private Prose Window(Run run, Interval? picked, string part)
    {
        Prose times =
            $"from {Prose.Amount(Curve.Points[run.First].X, Kind.LabTime)} to {Prose.Amount(Curve.Points[run.Last].X, Kind.LabTime)}";
        if (picked is not null)
        {
            page.Picked($"in {timed.Name}, {part} lies between {picked.From} and {picked.To}");
        }

        return $"{run.Count} {(timed.Series.IsAveraged ? "points" : "readings")} of {part}, "
            + $"{times}{(picked is null ? "" : " (the engineer's pick)")}";
    }

    private (Symbol, double)? Residual(Run run, StraightLine line) => run.Count > 2 ? (scale[Scatter], line.Scatter) : null;

    private static Value[] Picked(Interval? range) =>
        range is null ? [] : [range.From.As(LabSymbols.Time.Sub("from")), range.To.As(LabSymbols.Time.Sub("to"))];

    /// <summary>
    /// The movements at the start and the end of primary consolidation; t50; t90 or t100, whichever was drawn; and cv, where the height is
    /// known.
    /// </summary>
    internal sealed record Construction(Value Zero, Value End, Value Half, Value Late, Value? Cv);
}
