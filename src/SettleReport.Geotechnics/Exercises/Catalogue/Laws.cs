using SettleReport.Geotechnics.Ground;
using SettleReport.Geotechnics.Loads;
using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Geotechnics.Exercises;

/// <summary>Every way in which a question may be worked. Of two routes that cost the same, the one listed first is taken.</summary>
internal static class Laws
{
    /// <summary>The penalty of a law that is used only where no other route is open.</summary>
    public const double LastResort = 1000;

    public static RuleBook Rules { get; } =
        new(TestRule.All().Concat(CompressionLaws.All().Concat(TimeLaws.All()).Concat(Phases()).Concat(Loads()).SelectMany(Rule.Of)));

    private static IEnumerable<Law> Phases()
    {
        Prose saturated = "The soil is saturated.";
        return
        [
            new(PhaseFormulas.SaturatedVoidRatio) { Assumes = saturated },
            new(OedometerFormulas.FinalVoidRatio) { Assumes = "The specimen is saturated at the end of the test." },
            new(OedometerFormulas.E0FromFinalHeight),
            new(PhaseFormulas.SaturatedUnitWeight),
            new(ClassroomFormulas.E0FromUnitWeight) { IsOneWay = true, Published = PhaseFormulas.SaturatedUnitWeight },
        ];
    }

    private static IEnumerable<Law> Loads() =>
        [
            new(LoadFormulas.CirclePressure),
            new(ClassroomFormulas.StressUnderCircle),
            new(ClassroomFormulas.SettlementOfCircle),
            new(OedometerFormulas.StressFromMass.With(LabSymbols.Gravity, ExerciseSymbols.Gravity)),
        ];
}
