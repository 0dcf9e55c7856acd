using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.Corrections;

/// <summary>A rigid footing settles evenly, by a share of what the centre of a flexible one does. The share means nothing anywhere else.</summary>
internal static class Rigidity
{
    public static void Check(Sheet sheet, PreparedSite site, Value factor)
    {
        string? what =
            site.Causes.FirstOrDefault(cause => cause.Load?.Shape is null or WideFill or Embankment or PointLoad) is { } other
                ? $"{other.Label}, which is not a footing"
            : site.Input.Grid is not null || site.Input.Section is not null ? "a grid or a section"
            : site.Points.FirstOrDefault(point => !site.Loads.Any(load => IsCentred(load.Load, point))) is { } off
                ? $"the point '{off.Id}', which is not under a footing's centre"
            : null;
        if (what is not null)
        {
            throw new InputException(
                factor.Location ?? site.Analysis.Location,
                $"the rigidity correction does not cover {what}; remove one or the other"
            );
        }

        sheet.Assume(
            $"Each footing is rigid, and settles evenly by {factor} of the immediate and primary settlement at the centre of a flexible one."
        );
    }

    private static bool IsCentred(Load load, PlanPoint point)
    {
        var centre = LoadOutline.Centre(load);
        return double.Hypot(centre.X - point.X.Si, load.Shape is Strip ? 0 : centre.Y - point.Y.Si) < 0.02 * LoadOutline.LeastWidth(load);
    }
}
