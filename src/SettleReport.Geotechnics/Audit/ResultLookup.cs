namespace SettleReport.Geotechnics.Audit;

/// <summary>Finds a result by an id that a user typed.</summary>
internal static class ResultLookup
{
    private const int Examples = 8;

    /// <summary>Letter case is ignored where that leaves no doubt. Null where there is no such result.</summary>
    public static string? Find(string typed, IEnumerable<string> ids)
    {
        var alike = ids.Where(id => id.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)).ToList();
        return alike is [var only] ? only : alike.Find(id => id == typed.Trim());
    }

    /// <summary>Says that there is no such result, and which there are.</summary>
    public static string Missing(string typed, IEnumerable<string> ids)
    {
        var all = ids.ToList();
        var containing = all.Where(id => id.Contains(typed.Trim(), StringComparison.OrdinalIgnoreCase)).OrderBy(id => id.Length).ToList();
        string some = string.Join(", ", (containing.Count > 0 ? containing : all).Take(Examples));
        string otherwise = all.Count == 0 ? "; this input has no results" : $"; '{Product.Command} calc' lists them all, among them {some}";
        return $"there is no result '{typed}'{Spelling.Suggest(typed, all, otherwise)}";
    }
}
