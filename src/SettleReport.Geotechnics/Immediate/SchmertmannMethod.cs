using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Calculation.Functions;
using static SettleReport.Geotechnics.Loads.LoadSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Immediate;

/// <summary>The strain influence method for a footing on sand. A rectangle's diagram lies between the square's and the strip's, by L/B.</summary>
internal static class SchmertmannMethod
{
    private static readonly Reference Source = new(
        "Schmertmann et al. (1978)",
        "Schmertmann, J. H., Hartman, J. P. and Brown, P. R. (1978). Improved strain influence factor diagrams. Journal of the Geotechnical Engineering Division, ASCE, 104(GT8), 1131–1135."
    );

    private static readonly Symbol Elongation = new(
        "elongation",
        @"\lambda",
        Kind.Ratio,
        "shape of a footing, from 0 for a square to 1 for a strip"
    );
    private static readonly Symbol Iz = new("Iz", "I_z", Kind.Ratio, "strain influence factor");
    private static readonly Symbol Iz0 = Iz.Sub(0),
        Izp = Iz.Sub("p"),
        Zp = Z.Sub("p"),
        Ze = Z.Sub("e"),
        Zt = Z.Sub("t"),
        Zb = Z.Sub("b"),
        SigmaPeak = Sigma0.Sub("p");
    private static readonly Symbol C1 = new("C1", "C_1", Kind.Ratio, "Schmertmann's factor for embedment");
    private static readonly Symbol C2 = new("C2", "C_2", Kind.Ratio, "Schmertmann's factor for creep");
    private static readonly Symbol CreepStart = new("tr", "t_r", Kind.Time, "Schmertmann's reference time");

    public static readonly Formula ShapeOfFooting = new("Shape of the footing", Elongation, Min(((Length / Width) - 1) / 9, 1), Source);
    public static readonly Formula AtBase = new("Strain influence at the base", Iz0, 0.1 + (0.1 * Elongation), Source);
    public static readonly Formula PeakDepth = new("Depth of the peak", Zp, (0.5 + (0.5 * Elongation)) * Width, Source);
    public static readonly Formula EndDepth = new("Depth of influence", Ze, (2 + (2 * Elongation)) * Width, Source);
    public static readonly Formula Peak = new("Peak strain influence", Izp, 0.5 + (0.1 * Sqrt(Q / SigmaPeak)), Source);
    public static readonly Formula Rising = new(
        "Mean strain influence above the peak",
        Iz,
        Iz0 + ((Izp - Iz0) * (Zt + Zb) / (2 * Zp)),
        Source
    );
    public static readonly Formula Falling = new(
        "Mean strain influence below the peak",
        Iz,
        Izp * (Ze - ((Zt + Zb) / 2)) / (Ze - Zp),
        Source
    );
    public static readonly Formula Embedment = new("Embedment factor", C1, Max(1 - (0.5 * Sigma0 / Q), 0.5), Source);
    public static readonly Formula Creep = new("Creep factor", C2, 1 + (0.2 * Log10(SiteSymbols.DesignLife / CreepStart)), Source);
    public static readonly Formula Settlement = new("Immediate settlement", Si, C1 * C2 * Q * Iz * (Zb - Zt) / Modulus, Source);
    public static readonly Formula FromCone = new(
        "Modulus from the cone resistance",
        Modulus,
        (2.5 + Elongation) * GroundSymbols.ConeResistance,
        Source
    )
    {
        IsCorrelation = true,
    };

    /// <summary>The method has no spread on plan, so only the footing that the point is centred under counts.</summary>
    public static IEnumerable<(LoadedLayer Layer, Amount Settlement)> Under(
        Sheet sheet,
        PreparedSite site,
        AppliedLoad load,
        PointStresses point
    )
    {
        if (!IsCentred(load.Load, point))
        {
            return [];
        }

        var (width, shape) = Shape(sheet, load.Load);
        Value atBase = sheet.Apply(AtBase, shape),
            peakDepth = sheet.Apply(PeakDepth, shape, width),
            endDepth = sheet.Apply(EndDepth, shape, width);
        var peakLevel = sheet.Work("Depth of the peak below the surface", Depth, Depths.Below(load.Level, peakDepth), Reference.Geometry);
        var peak = sheet.Apply(Peak, load.Intensity, SigmaPeak.Is(site.InitialStresses.WorkEffective(sheet, peakLevel, "the peak")));
        var embedment = load.Load.Depth is { } depth
            ? sheet.Apply(Embedment, site.InitialStresses.WorkEffective(sheet, depth, "the founding level"), load.Intensity)
            : Value.Constant(C1, "1", "the footing is at the surface");
        var creep = CreepFactor(sheet, site.Analysis.DesignLife);
        if (load.Level.Si + endDepth.Si > site.Soils[^1].Bottom.Si + Depths.Tolerance)
        {
            sheet.Warn(
                "profile-too-shallow",
                $"the layers end above the depth of influence of {load.Label}, {endDepth} below its base; add the deeper layers, unless they are rock",
                site.Ground.Location
            );
        }

        var parts = new List<(LoadedLayer, Amount)>();
        foreach (
            var layer in site.Layers.Where(layer =>
                layer.Bottom.Si > load.Level.Si + Depths.Tolerance && layer.Top.Si < load.Level.Si + endDepth.Si - Depths.Tolerance
            )
        )
        {
            var (given, about) = (layer.Soil.Layer, new Reckoner(sheet, Place: layer.Soil.Label));
            if (
                (given.E ?? (given.ConeResistance is { } cone ? sheet.Apply(about.Title(FromCone.Title), FromCone, shape, cone) : null))
                is not { } modulus
            )
            {
                continue;
            }

            var top =
                layer.Top.Si > load.Level.Si + Depths.Tolerance
                    ? load.Below(about.At(layer.TopPlace), layer.Top).Recorded
                    : Value.Constant(Zt, 0, "the founding level");
            var bottom =
                layer.Bottom.Si < load.Level.Si + endDepth.Si ? load.Below(about.At(layer.BottomPlace), layer.Bottom).Recorded : endDepth;
            bool holdsPeak = top.Si < peakDepth.Si - Depths.Tolerance && bottom.Si > peakDepth.Si + Depths.Tolerance;
            foreach (var (from, to) in holdsPeak ? [(top, peakDepth), (peakDepth, bottom)] : new[] { (top, bottom) })
            {
                var line = from.Si + to.Si < 2 * peakDepth.Si ? Rising : Falling;
                var influence = sheet.Apply(about.Title(line.Title), line, atBase, peak, peakDepth, endDepth, Zt.Is(from), Zb.Is(to));
                parts.Add(
                    (
                        layer,
                        sheet.Apply(
                            about.Title(Settlement.Title),
                            Settlement,
                            embedment,
                            creep,
                            load.Intensity,
                            influence,
                            Zt.Is(from),
                            Zb.Is(to),
                            modulus
                        )
                    )
                );
            }
        }

        sheet.Add(Diagram(site, load, atBase.Si, new(peak.Si, peakDepth.Si), endDepth.Si));
        return parts;
    }

    public static bool IsCentred(Load load, PointStresses point) => point.IsAt(load.X.Si, load.Shape is Strip ? null : load.Y.Si);

    private static (Value Width, Value Shape) Shape(Sheet sheet, Load load)
    {
        if (load.Shape is not Rectangle box)
        {
            return load.Shape is Strip strip
                ? (strip.Width, Value.Constant(Elongation, "1", "a strip"))
                : (((Circle)load.Shape).Diameter.As(Width), Value.Constant(Elongation, "0", "a circle"));
        }

        var (width, length) = box.Width.Si <= box.Length.Si ? (box.Width, box.Length) : (box.Length.As(Width), box.Width.As(Length));
        return (width, sheet.Apply(ShapeOfFooting, width, length));
    }

    private static Value CreepFactor(Sheet sheet, Value? designLife)
    {
        var start = Value.Constant(CreepStart, "0.1 yr", "Schmertmann's reference time");
        return designLife?.Si > start.Si
            ? sheet.Apply(Creep, designLife, start)
            : Value.Default(C2, "1", "with no design life beyond 0.1 yr, creep of the sand is left out");
    }

    private static Chart Diagram(PreparedSite site, AppliedLoad load, double atBase, XY peak, double end)
    {
        var chart = new Chart(
            $"strain-influence-{load.Load.Id}",
            $"Strain influence diagram of {load.Label} (Schmertmann, Hartman and Brown, 1978)",
            new($"Strain influence factor {Iz}", Kind.Ratio) { Minimum = 0, Maximum = 1.4 * peak.X },
            new($"Depth below the footing {Z}", Kind.Length)
            {
                IsReversed = true,
                Minimum = 0,
                Maximum = 1.05 * end,
            }
        )
        {
            Aspect = 0.5,
            Marks =
            [
                new Area([new(0, 0), new(atBase, 0), peak, new(0, end)]),
                new Line([new(atBase, 0), peak, new(0, end)]),
                new Label(peak, $"{Izp} = {Prose.Amount(peak.X, Kind.Ratio)}"),
            ],
        };
        foreach (var soil in site.Soils.Where(soil => soil.Bottom.Si > load.Level.Si && soil.Bottom.Si < load.Level.Si + end))
        {
            double depth = soil.Bottom.Si - load.Level.Si;
            chart.Marks.AddRange([
                new Line([new(0, depth), new(1.4 * peak.X, depth)], LineRole.Guide),
                new Label(new(1.2 * peak.X, depth), $"bottom of {soil.Label}", Side.Above),
            ]);
        }

        return chart;
    }
}
