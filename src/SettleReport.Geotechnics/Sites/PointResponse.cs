using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Model;
using SettleReport.Geotechnics.Stress;

namespace SettleReport.Geotechnics.Sites;

/// <summary>A point that is being worked. <paramref name="MainCause"/> stresses it most, and is the one whose steps stay in the body.</summary>
internal sealed record PointView(PlanPoint Point, PointStresses Stresses, int MainCause)
{
    public string Label => Point.Id == "centre" ? "the centre" : $"point {Point.Id}";
}

/// <summary>The immediate settlement that a cause gives a layer. <paramref name="Cause"/> is null for all causes together, where they do not add.</summary>
internal sealed record ImmediatePart(LoadedLayer Layer, int? Cause, Value Settlement);

/// <summary>
/// A consolidating layer at a point, with every load in place. <paramref name="Primary"/> is the sum of its
/// <paramref name="Sublayers"/> times the layer's correction factors. <paramref name="DeltaSigma"/> is at its middle.
/// </summary>
internal sealed record ClayResponse(LoadedLayer Layer, IReadOnlyList<Sublayer> Sublayers, Value Primary, Value DeltaSigma);

/// <summary>
/// What a point settles with every load in place, before time is considered. <paramref name="Prefix"/> is the start of its result ids,
/// such as "points.A.". <paramref name="Immediate"/> is from the causes that stay, with its correction; the parts have none.
/// </summary>
internal sealed record PointResponse(
    PointView View,
    string Prefix,
    Value Immediate,
    IReadOnlyList<ImmediatePart> ImmediateParts,
    IReadOnlyList<ClayResponse> Clays
);
