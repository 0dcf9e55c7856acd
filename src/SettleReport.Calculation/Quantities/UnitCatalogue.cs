namespace SettleReport.Calculation;

/// <summary>The named units, with their exact definitions (NIST SP 811) and the other spellings that people use.</summary>
internal static class UnitCatalogue
{
    public const double StandardGravity = 9.80665;
    private const double Foot = 0.3048,
        Inch = 0.0254,
        PoundMass = 0.45359237,
        PoundForce = PoundMass * StandardGravity;
    private const double Day = 86400,
        Year = 365.25 * Day;

    private static readonly Dictionary<string, Unit> BySpelling = Build();

    /// <summary>Letter case is ignored: no two units here differ by case alone.</summary>
    public static Unit? Find(string spelling) => BySpelling.GetValueOrDefault(spelling);

    private static Dictionary<string, Unit> Build()
    {
        var units = new Dictionary<string, Unit>(StringComparer.OrdinalIgnoreCase);
        var family = UnitFamily.Metric;
        Dimension length = Dimension.OfLength,
            force = Dimension.OfForce,
            stress = Dimension.OfStress,
            mass = Dimension.OfMass,
            time = Dimension.OfTime;

        Add(1e-6, length, "µm um micron microns");
        Add(1e-3, length, "mm millimetre millimetres millimeter millimeters");
        Add(1e-2, length, "cm centimetre centimetres centimeter centimeters");
        Add(1, length, "m metre metres meter meters");
        Add(1e3, length, "km");
        Add(1e-3, length.Pow(3), "L litre litres liter liters");
        Add(1, stress, "Pa");
        Add(1e3, stress, "kPa");
        Add(1e6, stress, "MPa");
        Add(1e9, stress, "GPa");
        Add(1e5, stress, "bar");
        Add(1, force, "N");
        Add(1e3, force, "kN");
        Add(1e6, force, "MN");
        Add(StandardGravity, force, "kgf kp");
        Add(1e3 * StandardGravity, force, "tf");
        Add(1e-3, mass, "g");
        Add(1, mass, "kg");
        Add(1e3, mass, "t tonne tonnes");
        Add(1e3, mass, "Mg");

        family = UnitFamily.US;
        Add(Inch, length, "in inch inches");
        Add(Foot, length, "ft foot feet");
        Add(3 * Foot, length, "yd");
        Add(PoundForce, force, "lb lbs lbf");
        Add(1e3 * PoundForce, force, "kip kips");
        Add(PoundMass, mass, "lbm");
        Add(PoundForce / (Foot * Foot), stress, "psf");
        Add(1e3 * PoundForce / (Foot * Foot), stress, "ksf");
        Add(2e3 * PoundForce / (Foot * Foot), stress, "tsf");
        Add(PoundForce / (Inch * Inch), stress, "psi");
        Add(1e3 * PoundForce / (Inch * Inch), stress, "ksi");
        Add(PoundForce / (Foot * Foot * Foot), force / length.Pow(3), "pcf");
        Add(1e3 * PoundForce / (Foot * Foot * Foot), force / length.Pow(3), "kcf");

        family = UnitFamily.Shared;
        Add(1, time, "s sec secs second seconds");
        Add(60, time, "min mins minute minutes");
        Add(3600, time, "h hr hrs hour hours");
        Add(Day, time, "day days d");
        Add(7 * Day, time, "week weeks wk");
        Add(Year / 12, time, "month months mo");
        Add(Year, time, "yr yrs year years y a");
        Add(Math.PI / 180, Dimension.None, "deg degree degrees °");
        Add(1, Dimension.None, "rad");
        Add(0.01, Dimension.None, "% percent");
        return units;

        void Add(double factor, Dimension dimension, string spellings)
        {
            string[] names = spellings.Split(' ');
            var unit = new Unit(names[0], factor, dimension, family);
            foreach (string name in names)
            {
                units.Add(name, unit);
            }
        }
    }
}
