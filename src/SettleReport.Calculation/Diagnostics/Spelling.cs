namespace SettleReport.Calculation;

/// <summary>Suggests what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>"; did you mean 'a' or 'b'?", naming all the nearest; or <paramref name="otherwise"/> where none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string otherwise = "")
    {
        int reach = Math.Max(typed.Length < 3 ? 1 : 2, typed.Length / 3);
        var near = known
            .Where(name => Math.Abs(name.Length - typed.Length) <= reach)
            .Select(name => (Name: name, Distance: Distance(typed.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(candidate => candidate.Distance <= reach)
            .ToList();
        int least = near.Select(candidate => candidate.Distance).DefaultIfEmpty().Min();
        var nearest = near.Where(candidate => candidate.Distance == least).Select(candidate => $"'{candidate.Name}'").Take(10).ToList();
        return nearest.Count == 0 ? otherwise : $"; did you mean {string.Join(" or ", nearest)}?";
    }

    /// <summary>Levenshtein's distance, with a swap of neighbours counted as one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
