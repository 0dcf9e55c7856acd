namespace SettleReport.Calculation;

/// <summary>Powers of length, mass and time. They may be fractional, as on a root-time axis.</summary>
internal readonly record struct Dimension(double Length, double Mass, double Time)
{
    public static Dimension None => default;
    public static Dimension OfLength => new(1, 0, 0);
    public static Dimension OfMass => new(0, 1, 0);
    public static Dimension OfTime => new(0, 0, 1);
    public static Dimension OfForce => new(1, 1, -2);
    public static Dimension OfStress => new(-1, 1, -2);

    public static Dimension operator *(Dimension a, Dimension b) => Tidy(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    public Dimension Pow(double power) => Tidy(Length * power, Mass * power, Time * power);

    // Rounding lets a cube root cubed equal its start; adding zero removes a negative zero.
    private static Dimension Tidy(double length, double mass, double time) => new(Snap(length), Snap(mass), Snap(time));

    private static double Snap(double power) => Math.Abs(power - Math.Round(power)) < 1e-9 ? Math.Round(power) + 0.0 : power;
}
