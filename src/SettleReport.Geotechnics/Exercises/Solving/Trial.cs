namespace SettleReport.Geotechnics.Exercises;

/// <summary>
/// Finds what no chain of rearranged formulas reaches, because the unknown stands in two places: the initial stress from a settlement, say.
/// It varies one unknown until the others give back one of the givens, and accepts the value only if it is the only one that does.
/// </summary>
internal static class Trial
{
    private const int PointsPerDecade = 6;
    private const double Agreement = 1e-7;

    private static readonly Reference Source = new("trial and error");

    /// <summary>The unknown that opens the way to <paramref name="wanted"/>, and the working that gives the given back from it.</summary>
    public static (Fact Unknown, Fact Check)? Solve(Knowledge known, IReadOnlyDictionary<string, Fact> reached, string wanted)
    {
        var givens = known.Facts.Values.Where(fact => fact is { IsGiven: true, Word: null, Value.Origin: InputOrigin } && fact.Value.Si != 0).ToList();
        var unknowns = Names.All.Where(name => !reached.ContainsKey(name.Symbol.Name) && !known.Defined.Contains(name.Symbol.Name) && Decades(name.Symbol) is not null)
            .OrderBy(name => name.Symbol.Name != wanted).Where(name => MayReach(known, name.Symbol, wanted));
        var attempts = from unknown in unknowns
                       from given in givens.OrderByDescending(given => Names.Find(given.Name) is { Role: Role.Circumstance } name ? name.Rank : 0)
                       let others = known.Without(given)
                       where MayReach(others, unknown.Symbol, given.Name) && others.Derive(given.Name) is null
                       select Attempt(others, unknown, given);
        return attempts.FirstOrDefault(found => found is { } pair && known.With(known.Facts.Values.Append(pair.Unknown)).Derive(wanted) is not null);
    }

    /// <summary>The powers of ten, in SI, between which a value of this kind may lie.</summary>
    private static (int From, int To)? Decades(Symbol symbol) =>
        symbol.Kind == Kind.Ratio ? (-3, 2) : symbol.Kind == Kind.Stress ? (2, 8) : symbol.Dimension == Dimension.OfLength ? (-4, 3) : null;

    /// <summary>A quick look at names alone, which spares most of the searches.</summary>
    private static bool MayReach(Knowledge known, Symbol unknown, string goal)
    {
        var names = new HashSet<string>(known.Facts.Keys) { unknown.Name };
        for (int before = 0; names.Count > before && !names.Contains(goal);)
        {
            before = names.Count;
            names.UnionWith(known.Rules.Where(rule => Array.TrueForAll(rule.Needs, names.Contains)).Select(rule => rule.Target.Name).ToList());
        }

        return names.Contains(goal);
    }

    private static (Fact Unknown, Fact Check)? Attempt(Knowledge others, CatalogueName unknown, Fact given)
    {
        Fact? Back(Fact trial) => others.With(others.Facts.Values.Append(trial)).Derive(given.Name);
        Fact? BackFrom(double number) => Back(new(Value.Constant(unknown.Symbol, number, "a trial value")));
        double Miss(double number) => BackFrom(number) is { } back ? (back.Value.Si / given.Value.Si) - 1 : double.NaN;

        var (from, to) = Decades(unknown.Symbol)!.Value;

        // The offset keeps the round numbers that authors give off the grid.
        var grid = Enumerable.Range(0, ((to - from) * PointsPerDecade) + 1).Select(i => Math.Pow(10, from + ((i + 0.137) / PointsPerDecade)))
            .Select(number => (Number: number, Miss: Miss(number))).ToList();
        var roots = new List<(double Number, Fact Back)>();
        foreach (var (low, high) in grid.Zip(grid.Skip(1)).Where(pair => pair.First.Miss * pair.Second.Miss < -Agreement * Agreement))
        {
            // A jump between two branches changes sign too, so the root is judged by its miss.
            double root = Bisect(Miss, low.Number, high.Number, isRising: low.Miss < 0);
            if (Math.Abs(Miss(root)) < Agreement && unknown.Sense.Allows(root) && BackFrom(root) is { } back && back.Lineage.All(IsSound))
            {
                roots.Add((root, back));
            }
        }

        if (roots is not [var (number, sample)])
        {
            return null;
        }

        Fact[] premises = [given, .. sample.Lineage.Where(others.Facts.ContainsValue)];
        var working = new Sheet();
        var step = working.Add(new MethodStep(
            $"{unknown.Symbol} by trial",
            Source,
            $"No formula can be rearranged for {unknown.Symbol}, so it is varied until the working gives back {given.Value.Symbol} = {given.Value}. The next steps check it.",
            premises.Where(premise => premise.Word is null).Select(premise => premise.Value),
            (others.AsShown(unknown.Symbol), number)));
        var found = new Fact(step.Outputs[0], premises) { Working = working };
        return (found, Back(found)!);
    }

    /// <summary>Halving is slower than Brent's method, but is not thrown by a stretch where no branch applies.</summary>
    private static double Bisect(Func<double, double> miss, double low, double high, bool isRising)
    {
        while (high - low > 1e-14 * high)
        {
            double middle = (low + high) / 2;
            (low, high) = miss(middle) < 0 == isRising ? (middle, high) : (low, middle);
        }

        return low;
    }

    private static bool IsSound(Fact fact) => fact.Flaw is null && fact.Rule?.Law.Penalty is not >= Laws.LastResort;
}
