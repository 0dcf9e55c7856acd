using System.Collections.Immutable;

namespace SettleReport.Calculation;

/// <summary>The units in which numbers are shown. It never changes a result.</summary>
internal sealed record Display(UnitFamily Family)
{
    private static readonly Unit Year = Unit.Of("yr"),
        Day = Unit.Of("day"),
        Minute = Unit.Of("min");

    public static Display Metric { get; } = new(UnitFamily.Metric);
    public static Display US { get; } = new(UnitFamily.US);

    private ImmutableList<(Kind Kind, Unit Unit)> Preferences { get; init; } = [];

    public Display Prefer(Kind kind, Unit unit) => this with { Preferences = Preferences.Insert(0, (kind, unit)) };

    /// <summary>The unit for a number of this kind and about this size.</summary>
    public Unit UnitFor(Kind kind, double si)
    {
        foreach (var preference in Preferences)
        {
            if (preference.Kind == kind)
            {
                return preference.Unit;
            }
        }

        if (kind == Kind.Time)
        {
            return Math.Abs(si) >= Year.Factor ? Year
                : Math.Abs(si) >= Day.Factor / 2 || si == 0 ? Day
                : Minute;
        }

        return Family == UnitFamily.US ? kind.US : kind.Metric;
    }

    /// <summary>A typed value keeps its unit, unless that belongs to the other system.</summary>
    public Unit UnitFor(Value value) =>
        value.Typed is { Unit: var typed } && (typed.Family == Family || typed.Family == UnitFamily.Shared)
            ? typed
            : UnitFor(value.Kind, value.Si);

    public Shown Show(Value value) => Shown.Of(value, UnitFor(value));
}
