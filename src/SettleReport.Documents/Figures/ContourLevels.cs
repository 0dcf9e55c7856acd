namespace SettleReport.Documents.Figures;

/// <summary>The round values, in the display unit, at which a field is contoured.</summary>
internal sealed record ContourLevels(Unit Unit, IReadOnlyList<double> Values, string Description)
{
    private const int MostLevels = 14;

    // A field that varies by less than this share of its size is flat, to the figures that a sheet prints.
    private const double Flat = 1e-5;

    public static ContourLevels Of(Contours field, Display display)
    {
        double low = double.PositiveInfinity,
            high = double.NegativeInfinity;
        foreach (double value in field.Values)
        {
            (low, high) = Extent.Holds(Scale.Linear, value) ? (Math.Min(low, value), Math.Max(high, value)) : (low, high);
        }

        if (low > high)
        {
            return new(Unit.One, [], "no values");
        }

        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        var unit = display.UnitFor(field.Kind, size);
        string InUnit(string number) => $"{number} {unit.Plain}".TrimEnd();
        if (high - low <= Math.Max(Flat * size, 1e-100))
        {
            return new(unit, [], InUnit(NumberText.Plain(NumberText.Significant(high / unit.Factor, NumberText.Usual))) + " everywhere");
        }

        double step = Graduation.Step((high - low) / unit.Factor, MostLevels),
            margin = step / 1000;
        var levels = Graduation.Multiples((low / unit.Factor) + margin, (high / unit.Factor) - margin, step);
        return new(unit, levels, "contours every " + InUnit(Graduation.Text(step)));
    }
}
