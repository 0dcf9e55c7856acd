using SettleReport.Geotechnics.Model;

namespace SettleReport.Geotechnics.Consolidation;

/// <summary>The stresses on one sublayer. <paramref name="SigmaP"/> is null where it is normally consolidated.</summary>
internal sealed record SliceState(string Place, Value Thickness, Value Sigma0, Value? SigmaP, Value DeltaSigma, Value SigmaF);

/// <summary>How a soil's volume follows its effective stress. Strains are on the initial thickness, and positive in compression.</summary>
internal abstract class Compressibility(Layer layer)
{
    protected Layer Layer => layer;

    /// <summary>The preconsolidation stress makes a difference to it.</summary>
    public virtual bool UsesHistory => false;

    /// <summary>Its strain is the same whatever the stress, so it cannot be split or follow a load in time.</summary>
    public virtual bool IsFixed => false;

    /// <summary>How the assumptions name it.</summary>
    public abstract Prose Description { get; }

    /// <summary>The strain in going straight from <paramref name="sigma0"/> to <paramref name="sigmaF"/>, up or down. <paramref name="sigmaP"/> is at least <paramref name="sigma0"/>.</summary>
    /// <exception cref="InputException">The path needs a parameter that the layer lacks.</exception>
    public abstract double Strain(double sigma0, double sigmaP, double sigmaF);

    /// <summary>The strain, which is negative, in unloading from one stress to a lower one.</summary>
    public virtual double Swelling(double from, double to) => Strain(from, from, to);

    /// <summary>The strain at the stress <paramref name="now"/>, in a soil that has carried <paramref name="greatest"/> since loading began.</summary>
    public double Strain(double sigma0, double sigmaP, double greatest, double now) =>
        now >= greatest || greatest <= sigma0 ? Strain(sigma0, sigmaP, now) : Strain(sigma0, sigmaP, greatest) + Swelling(greatest, now);

    /// <summary>Records the settlement of a sublayer, with the branch that it takes.</summary>
    public abstract Value Settle(Sheet sheet, SliceState slice, Symbol result);

    /// <summary>Records the heave, as a negative settlement, of a sublayer that is unloaded from one stress to another.</summary>
    public abstract Value Swell(Sheet sheet, string place, Value thickness, Value from, Value to, Symbol result);

    protected InputException Lacks(string key, string because) =>
        new(layer.Location, $"{layer.Label} {because}, which needs '{key}'; add it");
}
