namespace SettleReport.Documents.Figures;

/// <summary>An axis with its range settled, in the display unit, and its ticks chosen.</summary>
internal sealed class Ruler
{
    // Values closer than this share of their size differ by rounding alone.
    private const double Indistinct = 1e-9;
    private const double Clearance = 0.012;

    private readonly Axis axis;
    private readonly Unit unit;
    private readonly double start;
    private readonly double end;

    /// <param name="labels">About how many labels fit along it.</param>
    /// <param name="isTight">The range is not rounded outward, as where contours must reach the frame.</param>
    /// <param name="step">The distance between ticks in the display unit, where two axes must share it.</param>
    public Ruler(Axis axis, Extent extent, Display display, double labels, bool isTight, double? step = null)
    {
        this.axis = axis;
        Scale = extent.Scale;
        unit = axis.Categories is null ? display.UnitFor(axis.Kind, Math.Max(Math.Abs(extent.Low), Math.Abs(extent.High))) : Unit.One;
        (Low, High) = Opened(extent.Low / unit.Factor, extent.High / unit.Factor);
        isTight |= axis.IsHidden || axis.Categories is not null;
        bool roundsLow = !isTight && extent.Usable(axis.Minimum) is null,
            roundsHigh = !isTight && extent.Usable(axis.Maximum) is null;
        if (axis.Categories is { } names)
        {
            Ticks =
            [
                .. names
                    .Select((name, index) => new Tick(index, Lettering.Of(name, display)))
                    .Where(tick => tick.Value >= Low && tick.Value <= High),
            ];
        }
        else if (Scale == Scale.Logarithmic && High > 6 * Low)
        {
            (Low, High) = (
                roundsLow ? Graduation.LogEnd(Low, upward: false) : Low,
                roundsHigh ? Graduation.LogEnd(High, upward: true) : High
            );
            Ticks = Graduation.Decades(Low, High, labels);
        }
        else if (Scale == Scale.SquareRoot)
        {
            Low = roundsLow ? 0 : Low;
            Step = Graduation.Step(Math.Sqrt(High) - Math.Sqrt(Low), labels);
            High = roundsHigh ? Math.Pow(Graduation.Above(Math.Sqrt(High), Step), 2) : High;
            Ticks = Graduation.Squares(Low, High, Step);
        }
        else
        {
            // Data do not run along the frame, unless that is at zero.
            double room = Scale == Scale.Linear ? Clearance * (High - Low) : 0;
            Low = roundsLow ? (Low >= 0 ? Math.Max(0, Low - room) : Low - room) : Low;
            High = roundsHigh ? (High <= 0 ? Math.Min(0, High + room) : High + room) : High;
            Step = step
                ?? Math.Max(
                    Graduation.Step(High - Low, Scale == Scale.Logarithmic ? 0.7 * labels : labels),
                    axis.Kind == Kind.Count ? 1 : 0
                );
            Low = roundsLow && Graduation.Below(Low, Step) is var below && Extent.Holds(Scale, below) ? Math.Min(Low, below) : Low;
            High = roundsHigh ? Math.Max(High, Graduation.Above(High, Step)) : High;
            Ticks = Graduation.Linear(Low, High, Step);
        }

        (start, end) = (Warp(Low), Warp(High));
        Title = Titled(Lettering.Of(axis.Title, display));
    }

    public Scale Scale { get; }

    public double Low { get; }

    public double High { get; }

    public double Step { get; }

    /// <summary>The length of the range in SI.</summary>
    public double Span => (High - Low) * unit.Factor;

    public IReadOnlyList<Tick> Ticks { get; }

    public Lettering Title { get; }

    public bool IsHidden => axis.IsHidden;

    public bool HasCategories => axis.Categories is not null;

    /// <summary>How far along the axis a value in SI lies, from 0 to 1. NaN where the scale has no place for it.</summary>
    public double Share(double si) => Extent.Holds(Scale, si) ? ShareOfShown(si / unit.Factor) : double.NaN;

    /// <summary>As <see cref="Share"/>, but zero and less lie at the low end of a scale that cannot hold them.</summary>
    public double ShareOrEdge(double si) => Scale != Scale.Linear && si <= 0 ? ShareOfShown(Low) : Share(si);

    public double Share(Tick tick) => ShareOfShown(tick.Value);

    private double ShareOfShown(double value) => (axis.IsReversed ? end - Warp(value) : Warp(value) - start) / (end - start);

    private double Warp(double value) =>
        Scale switch
        {
            Scale.Logarithmic => Math.Log10(value),
            Scale.SquareRoot => Math.Sqrt(value),
            _ => value,
        };

    /// <summary>Gives a single value some room on both sides.</summary>
    private (double Low, double High) Opened(double low, double high)
    {
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        return high - low > Indistinct * size && size > 1e-100 ? (low, high)
            : Scale == Scale.Logarithmic ? (low / 3, high * 3)
            : size <= 1e-100 ? (0, 1)
            : (low - (size / 10), high + (size / 10));
    }

    private Lettering Titled(Lettering title)
    {
        // Nobody expects a square-root scale, whereas a logarithmic one is plain from its grid.
        bool namesScale = Scale == Scale.SquareRoot && !title.ToString().Contains("root", StringComparison.OrdinalIgnoreCase);
        return title.Append((unit.Plain.Length > 0 ? $" ({unit.Plain})" : "") + (namesScale ? ", square-root scale" : ""));
    }
}
