namespace SettleReport.Geotechnics.Stress;

internal static class StressSymbols
{
    public static readonly Symbol A = new("a", "a", Kind.Length, "distance on plan from the point to an edge of a load");
    public static readonly Symbol B = new(
        "b",
        "b",
        Kind.Length,
        "distance on plan from the point to an edge or corner, at right angles to a"
    );
    public static readonly Symbol Radius = new("radius", "R", Kind.Length, "radius of a circular load");
    public static readonly Symbol Offset = new("r", "r", Kind.Length, "distance on plan from the point to a load's centre");
    public static readonly Symbol OffsetX = new(
        "dx",
        @"\Delta x",
        Kind.Length,
        "offset of the point from a load's centre, across the load"
    );
    public static readonly Symbol OffsetY = new("dy", @"\Delta y", Kind.Length, "offset of the point from a load's centre, along the load");
    public static readonly Symbol Factor = new("I", @"I_{\sigma}", Kind.Ratio, "influence factor for vertical stress");
    public static readonly Symbol PointFactor = new(
        "Ip",
        "i_{\\sigma}",
        new Kind("stress per force", "1/m2", "1/ft2"),
        "vertical stress under a unit point load"
    );
    public static readonly Symbol Spreading = new(
        "F1",
        "F_1",
        Kind.Length,
        "Steinbrenner's first factor, times the width, from the founding level to a depth"
    );
    public static readonly Symbol Squeezing = new(
        "F2",
        "F_2",
        Kind.Length,
        "Steinbrenner's second factor, times the width, from the founding level to a depth"
    );
    public static readonly Symbol Surface = new(
        "Finf",
        @"F_{\infty}",
        Kind.Length,
        "Steinbrenner's first factor, times the width, for endless depth"
    );

    private static readonly Kind PerLength = new("inverse length", "1/m", "1/ft");

    public static readonly Symbol PointSpreading = new("F1", "f_1", PerLength, "first displacement factor of a point load");
    public static readonly Symbol PointSqueezing = new("F2", "f_2", PerLength, "second displacement factor of a point load");
    public static readonly Symbol PointSurface = new(
        "Finf",
        @"f_{\infty}",
        PerLength,
        "displacement factor of a point load at the surface"
    );
}
