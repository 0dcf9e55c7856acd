namespace SettleReport.Tests.Geotechnics.TimeRate;

/// <summary>The plainest finite-difference solution, in metres, years and kPa. It shares nothing with the product's solver.</summary>
internal sealed record ExplicitScheme(double Thickness, Func<double, double, double> Stress)
{
    private const int Cells = 100;

    public Func<double, double> Cv { get; init; } = _ => 2.5;

    public Func<double, double> Mv { get; init; } = _ => 1e-3;

    public Func<double, double> DrainRate { get; init; } = _ => 0;

    public bool IsSealed { get; init; }

    /// <summary>The slope of unloading as a share of that of loading.</summary>
    public double Rebound { get; init; } = 1;

    public double[] Settlements(params double[] times)
    {
        double size = Thickness / Cells,
            now = 0;
        double[] depths = [.. Enumerable.Range(0, Cells).Select(i => (i + 0.5) * size)],
            mv = [.. depths.Select(Mv)],
            drains = [.. depths.Select(DrainRate)];
        double[] half = [.. depths.Select((depth, i) => size / 2 / (Cv(depth) * mv[i]))],
            effective = new double[Cells],
            greatest = new double[Cells],
            flows = new double[Cells + 1];
        double longest = 0.25 * size * size / depths.Max(Cv);
        return Array.ConvertAll(times, time =>
        {
            while (now < time - 1e-12)
            {
                double step = Math.Min(longest, time - now);
                double[] pressures = [.. depths.Select((depth, i) => Stress(depth, now + (step / 2)) - effective[i])];
                (flows[0], flows[Cells]) = (pressures[0] / half[0], IsSealed ? 0 : -pressures[^1] / half[^1]);
                for (int i = 1; i < Cells; i++)
                {
                    flows[i] = (pressures[i] - pressures[i - 1]) / (half[i] + half[i - 1]);
                }

                for (int i = 0; i < Cells; i++)
                {
                    effective[i] += step * (((flows[i] - flows[i + 1]) / (size * mv[i])) + (drains[i] * pressures[i]));
                    greatest[i] = Math.Max(greatest[i], effective[i]);
                }

                now += step;
            }

            return depths.Select((_, i) => size * mv[i] * (greatest[i] - (Rebound * (greatest[i] - effective[i])))).Sum();
        });
    }
}
