using MathNet.Numerics.RootFinding;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Sites;
using SettleReport.Geotechnics.Stress;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Corrections;

/// <summary>The depth below which the added stress is under a given share of the effective overburden at every point.</summary>
internal static class DepthOfInfluence
{
    private const int Samples = 400;

    private static readonly Symbol CutOff = new("di", "d_i", Kind.Length, "depth of influence");

    /// <summary>Null where the stress is still above that share at the base of the profile.</summary>
    public static Value? Find(Sheet sheet, PreparedSite site, Value share)
    {
        double bottom = site.Soils[^1].Bottom.Si;
        var (point, depth) = site.Points.Select(point => (point, Deepest(new(site, null, point.X, point.Y)))).MaxBy(found => found.Item2);
        if (depth >= bottom || depth <= 0)
        {
            sheet.Assume(
                $"The added stress does not fall through {share} of the effective overburden within the profile, so no soil is cut off."
            );
            return null;
        }

        Prose method =
            $"The greatest depth, under any of the points, at which the added stress is {share} of the effective overburden. It is found under {point.Id}, by bisection.";
        var found = sheet.Add(new MethodStep("Depth of influence", new("root finding"), method, [share], (CutOff, depth))).Outputs[0];
        Value sigma0,
            added;
        using (sheet.Detail("Stresses at the depth of influence"))
        {
            sigma0 = site.InitialStresses.WorkEffective(sheet, found, "the depth of influence");
            added = new PointStresses(site, sheet, point.X, point.Y).Work(found, sigma0, "the depth of influence", 0).Total;
        }

        sheet.Work("Check of the depth of influence", share.Symbol, Functions.Abs(added) / sigma0, Reference.Definition);
        sheet.Assume($"Soil below the depth of influence, {found}, is left out at every point.");
        return found;

        double Deepest(PointStresses stresses)
        {
            double Excess(double at) => Math.Abs(stresses.At(at)) - (share.Si * site.InitialStresses.EffectiveAt(at));
            int last = Enumerable.Range(1, Samples).LastOrDefault(i => Excess(bottom * i / Samples) > 0);
            double above = bottom * last / Samples;
            return
                last is 0 or Samples
                || !Bisection.TryFindRoot(Excess, above, above + (bottom / Samples), Depths.Tolerance, 100, out double root)
                ? above
                : root;
        }
    }
}
