using System.Numerics;
using SettleReport.Documents;
using SettleReport.Documents.Exercises;
using SettleReport.Geotechnics.Exercises;
using SettleReport.Input.Exercises;
using SettleReport.Input.Files;
using SettleReport.Input.Json;

namespace SettleReport.Cli.Classes;

/// <summary>
/// Chooses each student's draw. A question is drawn again until it behaves as the plain question does, and a whole sheet until no
/// earlier student has it.
/// </summary>
internal sealed class VariantPlanner
{
    private const int MostRedraws = 500;

    /// <summary>After this many failures of one question, the file's own givens are drawn again too.</summary>
    private const int Patience = 10;

    private readonly InputFiles files;
    private readonly Recipe recipe;
    private readonly JsonItem input;
    private readonly IReadOnlyList<RangeGroup> groups;
    private readonly QuestionSection[] plain;
    private readonly HashSet<string> issued = [];

    /// <summary><paramref name="input"/> still has its ranges.</summary>
    public VariantPlanner(InputFiles files, Outcome plain, JsonItem input) =>
        (this.files, recipe, this.input, groups, this.plain) = (files, plain.Recipe, input, Ranges.Groups(input), [.. ExerciseModel.Questions(plain)]);

    /// <summary>The students whose sheet is the same as an earlier one's, since the ranges allow no other.</summary>
    public int Repeats { get; private set; }

    public Outcome Calculate(Variant variant) => Pipeline.Calculate(files, recipe with { Variant = variant }, Ranges.Resolve(input, groups, variant));

    /// <summary>The first sound draw from this one on. It depends on no other student, and may run on any thread.</summary>
    /// <exception cref="InputException">The ranges give hardly any.</exception>
    public Variant MakeSound(Variant variant)
    {
        int[] redraws = [.. groups.Select((_, place) => variant.Redraws.ElementAtOrDefault(place))];
        List<int>? suspects = null;
        for (int round = 1; ; round++)
        {
            variant = variant with { Redraws = [.. redraws.Reverse().SkipWhile(count => count == 0).Reverse()] };
            var faults = groups.Any(group => group.Ranges.Count > 0) ? Faults(variant, suspects) : [];
            if (faults.Count == 0)
            {
                return variant;
            }

            if (round == MostRedraws)
            {
                var (question, why) = faults[0];
                throw new InputException(plain[question].Question.Location, $"question {plain[question].Number} has no sound variant in {MostRedraws} draws; narrow its ranges. In the last, {why}");
            }

            faults.ForEach(fault => redraws[fault.Question + 1]++);
            bool changesAll = groups[0].Ranges.Count > 0 && (round % Patience == 0 || faults.Any(fault => groups[fault.Question + 1].Combinations.IsOne));
            redraws[0] += changesAll ? 1 : 0;
            suspects = changesAll ? null : faults.ConvertAll(fault => fault.Question);
        }
    }

    /// <summary>Call it for each student in the order of the class, with a sound draw.</summary>
    public Variant MakeDistinct(Variant variant)
    {
        var combinations = groups.Aggregate(BigInteger.One, (product, group) => product * group.Combinations);
        var ranged = Enumerable.Range(0, groups.Count).Where(place => !groups[place].Combinations.IsOne).ToList();
        var tried = new HashSet<string>();

        // Once a long search has failed, the sound draws are used up, and later students are spared it.
        int attempts = Repeats > 0 ? 0 : (int)BigInteger.Min(20 * combinations, 20 * Roster.MostStudents);
        var candidate = variant;
        for (int attempt = 1; issued.Contains(Key(candidate)) || (attempt > 1 && (!tried.Add(Key(candidate)) || Faults(candidate).Count > 0)); attempt++)
        {
            if (attempt > attempts || issued.Count >= combinations)
            {
                Repeats++;
                return variant;
            }

            // One group at a time keeps the rest sound; now and then all change, to reach every combination.
            int turn = attempt, changed = ranged[turn / 2 % ranged.Count];
            candidate = variant with { Redraws = [.. groups.Select((_, place) => place == changed || turn % 2 == 0 ? MostRedraws + turn : variant.Redraws.ElementAtOrDefault(place))] };
        }

        issued.Add(Key(candidate));
        return candidate;
    }

    /// <summary>Why a variant of a question will not do. Null where it will.</summary>
    private static string? Fault(QuestionSection plain, QuestionSection drawn)
    {
        foreach (var (usual, part) in plain.Tree().Zip(drawn.Tree()))
        {
            if (part.Warnings.Find(warning => !usual.Warnings.Any(known => known.Code == warning.Code)) is { } fresh)
            {
                return fresh.Message.ToString();
            }

            if (usual.Answers.Zip(part.Answers).FirstOrDefault(pair => IsUnlike(pair.First.Value, pair.Second.Value)).First is { } changed)
            {
                return $"{changed.Name} is zero, changes its sign, or cannot be found";
            }

            if (part.Setting(question => question.KeepsBranch) == true && !usual.Branches.ToHashSet().SetEquals(part.Branches))
            {
                return "the working takes another branch, which 'sameBranch' forbids";
            }
        }

        return null;

        static bool IsUnlike(Value? usual, Value? drawn) => usual is not null && (drawn is null || (usual.Si != 0 && Math.Sign(usual.Si) != Math.Sign(drawn.Si)));
    }

    private string Key(Variant variant) => string.Join(" ", groups.Select((group, place) => Ranges.Draw(group, variant, variant.Redraws.ElementAtOrDefault(place))));

    /// <summary>Looks at <paramref name="suspects"/>, or else at every question.</summary>
    private List<(int Question, string Why)> Faults(Variant variant, List<int>? suspects = null)
    {
        var drawn = Ranges.Resolve(input, groups, variant);
        var (all, error) = suspects is null ? Try(drawn) : (null, null);
        var faults = new List<(int, string)>();
        foreach (int question in suspects ?? Enumerable.Range(0, plain.Length).Where(question => groups[0].Ranges.Count + groups[question + 1].Ranges.Count > 0))
        {
            // An error does not say which question it is in, so each is then tried alone.
            var (alone, why) = all is not null ? ([all[question]], null) : Try(Only(drawn, question));
            faults.AddRange((why ?? Fault(plain[question], alone![0])) is { } fault ? [(question, fault)] : []);
        }

        return error is null || faults.Count > 0 ? faults : throw new InputException(null, error);
    }

    private static JsonItem Only(JsonItem root, int question)
    {
        var questions = root["questions"]!;
        var kept = root.Members.Where(member => !ReferenceEquals(member.Value, root["claims"]) && !ReferenceEquals(member.Value, root["sensitivity"]));
        return root with { Members = [.. kept.Select(member => member.Value == questions ? member with { Value = questions with { Items = [questions.Items[question]] } } : member)] };
    }

    private (QuestionSection[]? Questions, string? Error) Try(JsonItem drawn)
    {
        try
        {
            return ([.. ExerciseModel.Questions(Pipeline.Calculate(files, recipe, drawn))], null);
        }
        catch (InputException error)
        {
            return (null, error.Errors[0].Message.ToString());
        }
    }
}
