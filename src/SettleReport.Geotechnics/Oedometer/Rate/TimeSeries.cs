namespace SettleReport.Geotechnics.Oedometer.Rate;

/// <summary>The readings of an increment made fit for a construction, in one pass: stray ones set aside, and a logger's averaged.</summary>
/// <param name="Points">Movement since the load went on, at times above zero.</param>
/// <param name="Direction">1 where the readings rise with time, and −1 where they fall.</param>
/// <param name="Strays">The places of the readings that were set aside.</param>
/// <param name="IsAveraged">Whether a point stands for the readings of a short stretch of time.</param>
/// <param name="Resolution">The least change between two readings.</param>
internal sealed record TimeSeries(IReadOnlyList<XY> Points, int Direction, IReadOnlyList<int> Strays, bool IsAveraged, double Resolution)
{
    public const int StretchesPerCycle = 30;
    private const int MostUnaveraged = 300;

    /// <summary>A stray reading leaves both its neighbours by this share of the whole movement, and by this many standard deviations.</summary>
    private const double StrayShare = 0.04,
        StrayDeviations = 8;

    /// <summary>
    /// <paramref name="scale"/> turns a change of reading into a movement; <paramref name="zero"/> is the reading before the load.
    /// </summary>
    public static TimeSeries Of(double[] seconds, double[] readings, double zero, double scale)
    {
        int first = Array.FindIndex(seconds, time => time > 0),
            count = first < 0 ? 0 : seconds.Length - first;
        if (count < 3)
        {
            return new([], 1, [], false, 0);
        }

        double rise = Middle(readings[^3], readings[^2], readings[^1]) - Middle(readings[first], readings[first + 1], readings[first + 2]);
        int direction = (rise == 0 ? readings[^1] - zero : rise) < 0 ? -1 : 1;
        double resolution = LeastChange(readings),
            scatter = Scatter(count, i => new(seconds[first + i], readings[first + i]));
        double limit = Math.Max(
            StrayShare * Math.Abs(rise),
            Math.Max(StrayDeviations * scatter, Math.Min(3 * resolution, 0.2 * Math.Abs(rise)))
        );
        double stretch = count > MostUnaveraged ? Math.Pow(10, 1.0 / StretchesPerCycle) : 1 + 1e-9;

        List<XY> points = [];
        List<int> strays = [];
        double times = 0,
            sum = 0,
            edge = 0,
            kept = double.NaN;
        int held = 0;
        for (int i = first; i < seconds.Length; i++)
        {
            if (
                i > first
                && i + 1 < seconds.Length
                && Departure(kept, readings[i], readings[i + 1]) is var departure
                && departure > limit
                && (i + 2 == seconds.Length || departure >= Departure(readings[i], readings[i + 1], readings[i + 2]))
                && direction * (readings[i + 1] - kept) > -limit
            )
            {
                strays.Add(i);
                continue;
            }

            if (seconds[i] > edge)
            {
                Close();
                edge = seconds[i] * stretch;
            }

            (times, sum, held, kept) = (times + seconds[i], sum + readings[i], held + 1, readings[i]);
        }

        Close();
        return new(points, direction, strays, count > MostUnaveraged, resolution * scale);

        void Close()
        {
            if (held > 0)
            {
                points.Add(new(times / held, direction * ((sum / held) - zero) * scale));
            }

            (times, sum, held) = (0, 0, 0);
        }
    }

    /// <summary>
    /// The standard deviation of a point, from the median distance between a point and the chord of its neighbours.
    /// The chord is drawn against root time or log time, whichever is nearer, so that the bend of the curve counts for little.
    /// </summary>
    public static double Scatter(int count, Func<int, XY> point)
    {
        const int MostSamples = 1000;
        const double MedianToDeviation = 1.2;
        List<double> distances = [];
        for (int i = 1; i + 1 < count; i += 1 + (count / MostSamples))
        {
            XY before = point(i - 1),
                here = point(i),
                after = point(i + 1);
            if (after.X > before.X)
            {
                distances.Add(Math.Min(Distance(Math.Sqrt), Distance(Math.Log10)));
            }

            double Distance(Func<double, double> axis) =>
                Math.Abs(here.Y - before.Y - ((after.Y - before.Y) * (axis(here.X) - axis(before.X)) / (axis(after.X) - axis(before.X))));
        }

        distances.Sort();
        return distances.Count == 0 ? 0 : MedianToDeviation * distances[distances.Count / 2];
    }

    private static double Departure(double before, double here, double after) => Math.Abs(here - Middle(before, here, after));

    private static double Middle(double a, double b, double c) => Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

    private static double LeastChange(double[] readings)
    {
        double least = double.MaxValue;
        for (int i = 1; i < readings.Length; i++)
        {
            double change = Math.Abs(readings[i] - readings[i - 1]);
            least = change > 1e-12 && change < least ? change : least;
        }

        return least == double.MaxValue ? 0 : least;
    }
}
