using SettleReport.Geotechnics.Consolidation;
using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Immediate;
using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Sites;

/// <summary>
/// The part of a layer that lies below the shallowest founding level, and above the depth of influence where that is cut off.
/// <paramref name="Sigma0"/> is the initial effective stress at its <paramref name="Middle"/>.
/// </summary>
internal sealed record LoadedLayer(Soil Soil, Value Top, Value Bottom, Value Thickness, Value Middle, Value Sigma0)
{
    public string TopPlace { get; } = $"top of {Soil.Label}";

    public string BottomPlace { get; } = $"bottom of {Soil.Label}";

    /// <summary>The corrections that multiply its primary settlement.</summary>
    public IReadOnlyList<Value> PrimaryFactors { get; init; } = [];

    public double PrimaryFactor => PrimaryFactors.Aggregate(1.0, (product, factor) => product * factor.Si);

    /// <summary>Its law under Hough's method, where that is chosen and the layer has the index for it.</summary>
    public Compressibility? Sand(Analysis analysis) =>
        analysis.Immediate == ImmediateMethod.Hough && Soil.Layer.BearingCapacityIndex is { } index
            ? new HoughCompressibility(Soil.Layer, index)
            : null;

    /// <summary>The strain under an added stress, before any correction.</summary>
    /// <exception cref="InputException">The soil would carry no effective stress.</exception>
    public double Strain(Compressibility law, double sigma0, double added) =>
        sigma0 > 0 && sigma0 + added > 0
            ? law.Strain(sigma0, Soil.History.At(sigma0), sigma0 + added)
            : throw new InputException(
                Soil.Layer.Location,
                sigma0 > 0
                    ? $"the unloading takes the effective stress in {Soil.Label} to zero or below, as an open excavation below the water table would with no pumping; "
                        + "give a basement as one load, the structure's, with 'subtractOverburden', or check the pressure and the water levels"
                    : $"the effective stress in {Soil.Label} is zero or less before any load; check its unit weight, which must be the total one, and the water levels"
            );
}
