using static SettleReport.Geotechnics.Exercises.ExerciseSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>
/// A time that is given together with how far consolidation had gone is an observation, though it is not named U1 and t1. A part that turns
/// to another moment or another layer takes the rate from it, and must not take its figures for its own.
/// </summary>
internal sealed class ObservedMoment
{
    private static readonly string[] Progress = [U.Name, Tv.Name, Sct.Name];
    private static readonly string[] Moment = [Time.Name, .. Progress];

    /// <summary>An observation that gives no cv, for want of a drainage path, as U1 and t1.</summary>
    private Fact[] renamed = [];

    /// <summary>Adds the rate to <paramref name="known"/>, which holds the part's own givens, and gives the names not to inherit.</summary>
    public IReadOnlyList<string> Leave(Knowledge? before, Knowledge known, IReadOnlySet<string> wanted)
    {
        bool Gives(string name) => known.Facts.ContainsKey(name);
        bool isAnother = Gives(Time.Name) || Gives(U.Name) || Gives(Tv.Name) || (Gives(Sct.Name) && !wanted.Contains(Sc.Name));
        bool hasOwnRate = Observation.Rate.Any(Gives) || (Gives(Time.Name) && Progress.Any(Gives));
        if (before is null || hasOwnRate || !wanted.Overlaps(Moment) || !(isAnother || Observation.Geometry.Any(Gives)))
        {
            return [];
        }

        Fact[] rate = RateOf(before);
        Array.ForEach(rate, fact => known.Facts.Add(fact.Name, fact));
        return rate.Length == 0 ? []
            : isAnother ? Moment
            : wanted.Contains(Time.Name) ? [Time.Name]
            : Progress;
    }

    private static Fact As(Symbol symbol, Fact fact)
    {
        Observation.Carry(fact);
        return new(fact.Value.As(symbol), fact) { Working = new() };
    }

    private Fact[] RateOf(Knowledge before)
    {
        bool IsGiven(string name) => before.Facts.GetValueOrDefault(name) is { IsGiven: true };
        if (before.Has(Cv) || IsGiven(T1.Name))
        {
            return [];
        }

        if (!IsGiven(Time.Name) || !Progress.Any(IsGiven))
        {
            return renamed;
        }

        return Observation.Coefficient(before) is { } cv ? [cv]
            : before.Derive(U.Name) is { Value.Si: > 0 } degree ? renamed = [As(U1, degree), As(T1, before.Facts[Time.Name])]
            : [];
    }
}
