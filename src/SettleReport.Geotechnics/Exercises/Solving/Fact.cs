namespace SettleReport.Geotechnics.Exercises;

/// <summary>A value that is known, with the working that gave it. A given has no premises.</summary>
internal sealed class Fact(Value value, params Fact[] premises)
{
    public string Name => value.Symbol.Name;

    public Value Value => value;

    public IReadOnlyList<Fact> Premises => premises;

    /// <summary>What was typed for the drainage or the test.</summary>
    public string? Word { get; init; }

    /// <summary>Null for a given, and for a value that was found by trial.</summary>
    public Rule? Rule { get; init; }

    /// <summary>Its own steps, with their warnings and assumptions. They reach the solution only if an answer rests on them.</summary>
    public Sheet? Working { get; init; }

    /// <summary>Where it was given or shown: 0 at the top of the file, and higher for each part that follows.</summary>
    public int Level { get; set; }

    public bool IsShown { get; set; }

    public bool IsAnswer { get; set; }

    /// <summary>It was found under circumstances that have since changed.</summary>
    public bool IsCarried { get; set; }

    public bool IsGiven => premises.Length == 0 && Rule is null;

    public bool IsLoose => Lineage.Any(fact => fact.IsCarried || fact.Rule?.Law.IsLoose == true);

    /// <summary>All that it rests on, each after its own premises, and last itself.</summary>
    public IReadOnlyList<Fact> Lineage => field ??= [.. premises.SelectMany(premise => premise.Lineage).Distinct(), this];

    public IEnumerable<Fact> Givens => Lineage.Where(fact => fact.IsGiven);

    public SourceLocation? Location => Givens.Select(given => given.Value.Location).FirstOrDefault(location => location is not null);

    /// <summary>Why the value makes no physical sense, as a clause. Null where it does.</summary>
    public Prose? Flaw =>
        Names.Find(Name) is { } name && !name.Sense.Allows(value.Si)
            ? (Prose)$"{Name} comes out as {value}, but must be {name.Sense.Words}"
            : null;
}
