using SettleReport.Geotechnics.Ground;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>Carries givens and results through one question, from each part to the next.</summary>
internal sealed class Givens(ExerciseSet set, UnitFamily units)
{
    private readonly Dictionary<QuestionSection, Fact[]> own = [];
    private readonly Fact[] ofFile = [.. set.Givens.Select(given => new Fact(given.Value) { Word = given.Word })];
    private readonly Fact[] constants =
    [
        new(Water.UnitWeight(null, units)),
        new(Oedometer.OedometerFormulas.StandardGravity.As(ExerciseSymbols.Gravity)),
    ];
    private readonly ObservedMoment moment = new();
    private Knowledge? last;

    /// <summary>The latest part in which t1 held.</summary>
    private Knowledge? observed;

    /// <summary>Counts the parts that have been opened.</summary>
    public int Level { get; private set; }

    /// <summary>The givens of its question that hold again for the open part, after the part before it changed them.</summary>
    public IReadOnlyList<Fact> Restored { get; private set; } = [];

    /// <summary>What a part knows before it is worked. It also settles the part's display units and the givens that its text may print.</summary>
    public (Knowledge Known, OwnFormulas Formulas) Open(QuestionSection section, SiteWorking site)
    {
        Level++;
        own[section] = [.. section.Question.Givens.Select(given => new Fact(given.Value) { Word = given.Word, Level = Level })];
        List<Fact> enclosing = [.. section.Outward().Skip(1).SelectMany(outer => own[outer]), .. ofFile];
        var earlier = last?.Facts.Values.Except(constants).ToList() ?? [];
        foreach (var fact in own[section].Concat(enclosing).Concat(earlier.Where(fact => fact.IsGiven && fact.Value.Origin is InputOrigin)))
        {
            section.Givens.TryAdd(fact.Name, new(fact.Value, fact.Word));
        }

        var siteUnits = section.Outward().SelectMany(outer => outer.Question.SiteUnits);
        section.Display = AskedUnits.For(section.Givens.Values.Select(given => given.Value), siteUnits, units);
        var formulas = new OwnFormulas(
            section.Outward().SelectMany(outer => outer.Question.Formulas).Concat(set.Formulas),
            name =>
                section.Givens.GetValueOrDefault(name)?.Value.Symbol
                ?? earlier.Find(fact => fact.Name == name && !section.Question.Formulas.Any(formula => formula.Name == name))?.Value.Symbol,
            site.Result
        );

        // An author's formula for a name of the catalogue replaces the catalogue's, unless it is to be turned round.
        var wanted = section.Question.Find.Select(asked => asked.Name).ToHashSet();
        var defined = formulas.Laws.Select(law => law.Formula.Result.Name).ToHashSet();
        var replaced = formulas
            .Laws.Select(law => law.Formula)
            .Where(formula =>
                !formula.Symbols.Any(symbol =>
                    wanted.Contains(symbol.Name) && Names.Find(symbol.Name) is null && !defined.Contains(symbol.Name)
                )
            )
            .Select(formula => formula.Result.Name)
            .ToHashSet();
        var rules =
            defined.Count == 0
                ? Laws.Rules
                : new(formulas.Laws.SelectMany(Rule.Of).Concat(Laws.Rules.Where(rule => !replaced.Contains(rule.Target.Name))));
        var known = new Knowledge(rules)
        {
            Defined = defined,
            Tests = site.Tests,
            AsShown = symbol => symbol == Symbols.LiquidLimit ? symbol : AskedUnits.AsShown(section, symbol.Name, symbol),
        }.With(own[section]);

        foreach (var constant in constants.Where(constant => !section.Givens.ContainsKey(constant.Name)))
        {
            known.Facts.Add(constant.Name, constant);
        }

        var redefined = section.Question.Formulas.Select(formula => formula.Name).ToHashSet();
        earlier.RemoveAll(fact => fact.Lineage.Any(premise => redefined.Contains(premise.Name)));
        if (observed is not null && last?.Has(Symbols.Cv) == false && Observation.IsLeftBehind(observed, known, wanted))
        {
            CarryObservation(section, observed, known, enclosing, earlier);
        }

        var left = moment.Leave(last, known, wanted);
        enclosing.RemoveAll(fact => left.Contains(fact.Name));
        earlier.RemoveAll(fact => left.Contains(fact.Name));
        foreach (var (old, nearer) in Inheritance.Apply(known, enclosing, earlier, wanted))
        {
            section.Warnings.AddRange(Consistency.Compare(old, nearer, "the nearer givens are used") is { } warning ? [warning] : []);
        }

        foreach (var result in formulas.Results.Values)
        {
            known.Facts[result.Name] = result;
        }

        Restored =
        [
            .. from now in enclosing.Where(known.Facts.ContainsValue)
            from changed in earlier
            where changed.IsGiven && changed.Name == now.Name && changed.Value.Si != now.Value.Si
            select now,
        ];
        observed = known.Has(ExerciseSymbols.T1) ? known : observed;
        return (last = known, formulas);
    }

    private static void CarryObservation(
        QuestionSection section,
        Knowledge before,
        Knowledge known,
        List<Fact> enclosing,
        List<Fact> earlier
    )
    {
        var time = before.Facts[ExerciseSymbols.T1.Name];
        enclosing.RemoveAll(fact => fact.Name == time.Name);
        earlier.RemoveAll(fact => fact.Name == time.Name);
        if (Observation.Coefficient(before) is { } cv)
        {
            known.Facts.Add(cv.Name, cv);
        }
        else
        {
            const string Message =
                "t1 was observed at another thickness or drainage, and carries over only through cv; give U1, H and drainage with it";
            section.Warnings.Add(new("observation-left-out", Message, time.Location));
        }
    }
}
