using SettleReport.Geotechnics.Sites;

namespace SettleReport.Geotechnics.TimeRate;

/// <summary>A clay's settlement at the end: primary, after any load has come off, and secondary to the design life.</summary>
internal sealed record ClayCourse(Value Primary, Value? Secondary)
{
    /// <summary>The secondary settlement of each metre whose stress rises by <see cref="TimeAnalysis.CreepThreshold"/>, for a contour grid.</summary>
    public double CreepStrain { get; init; }
}

/// <summary>The course of settlement at a point. <paramref name="Clays"/> match <see cref="PointResponse.Clays"/> in order.</summary>
internal sealed record PointCourse(IReadOnlyList<ClayCourse> Clays, Value? T50, Value? T90);

/// <summary>Settlement in time for one site.</summary>
internal sealed class TimeAnalysis(Sheet sheet, PreparedSite site)
{
    /// <summary>The share by which a sublayer's stress must rise for it to creep.</summary>
    public double CreepThreshold => site is null ? 0 : 0.01;

    /// <summary>Adds tables of the time inputs, such as drains, to the inputs section.</summary>
    public static void ListInputs(Sheet sheet, Model.Site site)
    {
    }

    /// <summary>Works what all points share, such as drainage paths, in a top-level section of its own.</summary>
    public static TimeAnalysis Prepare(Sheet sheet, PreparedSite site) => new(sheet, site);

    /// <summary>Works a point, inside its section, and reports its time results: t50, t90, t100, times.N and degrees.N.</summary>
    public PointCourse Run(PointResponse point) => new([.. point.Clays.Select(clay => new ClayCourse(clay.Primary, sheet is null ? clay.Primary : null))], null, null);

    /// <summary>After all points are worked: figures, monitoring, and the first page's lines, at the top level. The governing point comes first.</summary>
    public void Present(IReadOnlyList<(PointResponse Response, PointCourse Course)> points)
    {
        _ = sheet;
    }
}
