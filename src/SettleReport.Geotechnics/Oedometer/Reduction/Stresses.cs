namespace SettleReport.Geotechnics.Oedometer.Reduction;

/// <summary>The stress of each increment, and whether the specimen meets it for the first time.</summary>
internal static class Stresses
{
    /// <summary>A reloading that ends this close above the earlier peak has only come back to it.</summary>
    private const double SamePeak = 1.02;

    public static void Find(TestSheet page, StageWorking working, IReadOnlyList<Stage> stages)
    {
        stages[0].Stress = stages[1].Increment!.Load is null ? null : Value.Constant(Symbols.Sigma, 0, "before the first load");
        double peak = 0;
        foreach (var stage in stages.Skip(1))
        {
            if (stage.Increment!.Load is not { } load)
            {
                continue;
            }

            if (load.Si < 0)
            {
                throw new InputException(load.Location, $"the load {load} is negative; write compression as positive");
            }

            stage.Stress =
                load.Dimension == Symbols.Sigma.Dimension ? load.As(Symbols.Sigma) : FromHanger(page.Test.Specimen, working, stage, load);
            stage.IsFirstLoading = stage.Stress.Si > (stage.Before!.IsFirstLoading ? peak : peak * SamePeak);
            peak = Math.Max(peak, stage.Stress.Si);
        }
    }

    private static Value FromHanger(Specimen specimen, StageWorking working, Stage stage, Value load)
    {
        if (specimen is not { Diameter: { } diameter, LeverRatio: { } lever })
        {
            throw new InputException(
                load.Location,
                "the log gives a mass or a force, not a stress; give the specimen's diameter and leverRatio (1 if the load acts on the "
                    + "specimen itself)"
            );
        }

        return load.Dimension == Symbols.Force.Dimension
            ? working.Apply(stage, OedometerFormulas.StressFromForce, Symbols.Force.Is(load), lever, diameter)
            : working.Apply(
                stage,
                OedometerFormulas.StressFromMass,
                LabSymbols.Mass.Is(load),
                OedometerFormulas.StandardGravity,
                lever,
                diameter
            );
    }
}
