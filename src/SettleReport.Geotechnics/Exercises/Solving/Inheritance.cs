namespace SettleReport.Geotechnics.Exercises;

/// <summary>
/// Decides what a part takes over from the file, its question and the parts before it. The nearest value wins, also over one of another name
/// that it determines: a new time displaces an earlier degree of consolidation. A property of the soil outlasts the circumstances in which it
/// was found, so the cv of a specimen serves for a layer of another thickness.
/// </summary>
internal static class Inheritance
{
    /// <summary>
    /// Adds to <paramref name="known"/>, which holds the part's own givens and the constants. <paramref name="enclosing"/> runs from the nearest given outward.
    /// The result lists each of those that was set aside, with the fact that displaced it.
    /// </summary>
    public static List<(Fact Old, Fact New)> Apply(
        Knowledge known,
        IReadOnlyList<Fact> enclosing,
        IReadOnlyList<Fact> earlier,
        IReadOnlySet<string> wanted
    )
    {
        bool hasOwn = known.Facts.Values.Any(fact => fact.Value.Origin is InputOrigin);
        var pool = earlier.Where(fact => fact.IsAnswer).Concat(enclosing).Concat(earlier).DistinctBy(fact => fact.Name).ToList();
        var replaced = known
            .Facts.Values.Where(own => own.Value.Origin is InputOrigin)
            .Where(own => pool.Find(old => old.Name == own.Name) is not { IsGiven: true } old || !AreAlike(old, own))
            .Select(fact => fact.Name)
            .ToHashSet();
        replaced.UnionWith(pool.Where(fact => wanted.Contains(fact.Name) && (fact.IsGiven || hasOwn)).Select(fact => fact.Name));

        var displaced = new List<(Fact Old, Fact New)>();
        foreach (var fact in pool.OrderBy(Turn).ThenBy(fact => fact.IsGiven ? Names.Find(fact.Name)?.Rank ?? 0 : fact.Lineage.Count))
        {
            if (replaced.Contains(fact.Name) || known.Facts.ContainsKey(fact.Name) || !StillHolds(fact, known, replaced))
            {
                continue;
            }

            if (Displacer(fact, known) is { } nearer)
            {
                replaced.Add(fact.Name);
                displaced.Add((fact, nearer));
            }
            else
            {
                known.Facts.Add(fact.Name, fact);
            }
        }

        // What the later givens rule out, such as normal consolidation, can be seen only now.
        foreach (var fact in known.Facts.Values.Where(fact => !fact.IsGiven).ToList())
        {
            fact.IsCarried = !fact.Givens.All(given => known.Facts.GetValueOrDefault(given.Name) is { } now && AreAlike(given, now));
            if (fact.Lineage.Any(step => step.Rule?.Law.Applies(known) == false))
            {
                known.Facts.Remove(fact.Name);
            }
        }

        // A measurement that has given a property is used up, not contradicted.
        return displaced.FindAll(pair => enclosing.Contains(pair.Old) && !known.Facts.Values.Any(fact => fact.Lineage.Contains(pair.Old)));
    }

    private static bool AreAlike(Fact first, Fact second) => first.Value.Si == second.Value.Si && first.Word == second.Word;

    /// <summary>Lasting things are taken first, so that it is the passing ones that give way.</summary>
    private static int Turn(Fact fact) =>
        (fact.IsGiven, Names.RoleOf(fact.Name)) switch
        {
            (true, Role.Property or Role.State) => 0,
            (false, Role.Property or Role.State) => 1,
            (true, _) => 2,
            _ => 3,
        };

    private static bool StillHolds(Fact fact, Knowledge known, HashSet<string> replaced)
    {
        var changed = fact.Lineage.Where(premise => replaced.Contains(premise.Name)).Select(premise => Names.RoleOf(premise.Name));
        return Names.RoleOf(fact.Name) switch
        {
            Role.Property => changed.All(role => role is Role.Circumstance or Role.State),
            Role.State => changed.All(role => role is Role.Circumstance),
            _ => !changed.Any()
                && (
                    fact.IsAnswer
                    || fact.Premises.All(premise => known.Facts.GetValueOrDefault(premise.Name) is { } now && AreAlike(premise, now))
                ),
        };
    }

    /// <summary>Another value for the same name that follows from nearer givens.</summary>
    private static Fact? Displacer(Fact fact, Knowledge known) =>
        known.Facts.Values.Any(other => other.Level > fact.Level)
        && (known with { IsSilent = true }).Derive(fact.Name) is { } derived
        && derived.Givens.Any(given => given.Level > fact.Level)
        && !derived.Lineage.Any(step => step.Rule?.Law.IsLoose == true)
            ? derived
            : null;
}
