using static SettleReport.Geotechnics.Exercises.ExerciseSymbols;
using static SettleReport.Geotechnics.Symbols;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>
/// Keeps U1 at t1 with the thickness and drainage at which it was observed. Read against those of a later part, it would give a layer the
/// time of its specimen.
/// </summary>
internal static class Observation
{
    public static readonly string[] Geometry = [H.Name, Hdr.Name, Drainage.Name];
    public static readonly string[] Rate = [U1.Name, T1.Name, Tv1.Name, Cv.Name, Permeability.Name];

    /// <summary>
    /// Whether a part, whose own givens <paramref name="known"/> holds, turns to another layer than the one observed <paramref name="before"/>
    /// it, when no part has yet found cv. One that asks for cv and nothing of the layer's course in time restates the observation instead.
    /// </summary>
    public static bool IsLeftBehind(Knowledge before, Knowledge known, IReadOnlySet<string> wanted) =>
        !before.Has(Cv)
        && !Rate.Any(known.Facts.ContainsKey)
        && (!wanted.Contains(Cv.Name) || wanted.Overlaps([Time.Name, U.Name, Sct.Name]))
        && (before.Has(H) || before.Has(Hdr))
        && Geometry.Any(name =>
            known.Facts.GetValueOrDefault(name) is { } now
            && (before with { IsSilent = true }).Derive(name) is { } then
            && now.Value.Si != then.Value.Si
        );

    /// <summary>The cv of the observation, with working that is yet to be shown. Null where it cannot be found.</summary>
    public static Fact? Coefficient(Knowledge before)
    {
        var cv = before.Derive(Cv.Name);
        Carry(cv);
        return cv;
    }

    /// <summary>Marks the working that is yet to be shown as that of other circumstances, so that the open part does not go on from it.</summary>
    public static void Carry(Fact? found)
    {
        foreach (var step in (found?.Lineage ?? []).Where(fact => fact is { IsGiven: false, IsShown: false }))
        {
            step.IsCarried = true;
        }
    }
}
