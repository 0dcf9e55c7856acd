using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Sites;

/// <summary>Something that adds stress: a load, or with no <paramref name="Load"/> a change of water level at time zero.</summary>
internal sealed record Cause(string Label, Load? Load)
{
    /// <summary>It is still there at the end.</summary>
    public bool Stays => Load?.End is null;
}

/// <summary>All that is known of a site before any point is worked. <paramref name="Prefix"/> goes before each result id.</summary>
internal sealed record PreparedSite(
    Site Input,
    string Prefix,
    Value WaterUnitWeight,
    IReadOnlyList<Soil> Soils,
    StressProfile InitialStresses,
    StressProfile? FinalStresses
)
{
    public GroundModel Ground => Input.Ground!;

    public Analysis Analysis => Input.Analysis;

    public IReadOnlyList<AppliedLoad> Loads { get; init; } = [];

    /// <summary>The loads in their order, then the change of water level if there is one.</summary>
    public IReadOnlyList<Cause> Causes { get; } =
    [
        .. Input.Loads.Select(load => new Cause(load.Label, load)),
        .. FinalStresses is null ? [] : new[] { new Cause("the change of water level", null) },
    ];

    public IReadOnlyList<PlanPoint> Points { get; init; } = [];

    /// <summary>The layers that carry added stress, from the top down.</summary>
    public IReadOnlyList<LoadedLayer> Layers { get; init; } = [];
}
