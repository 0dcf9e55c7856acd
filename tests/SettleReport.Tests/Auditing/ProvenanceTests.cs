using SettleReport.Auditing;
using SettleReport.Input.Files;

namespace SettleReport.Tests.Auditing;

public class ProvenanceTests
{
    public static TheoryData<string> Examples()
    {
        string folder = Path.Combine(Workspace.Repository, "inputs");
        return
        [
            .. Directory
                .EnumerateFiles(folder, "*.json", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(folder, file))
                .Where(file =>
                    !file.EndsWith(".schema.json", StringComparison.Ordinal)
                    && !file.EndsWith(Evidence.TrailSuffix, StringComparison.Ordinal)
                )
                .Order(),
        ];
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_number_leads_to_an_earlier_step_an_input_line_or_a_name(string example)
    {
        var outcome = Workspace.Example(example);
        var trail = Issued.Trail(outcome);
        var lines = outcome.Inputs.ToDictionary(
            file => file.Name,
            file => TextDecoder.Decode(file.Content).Text.ReplaceLineEndings("\n").Split('\n')
        );

        Assert.NotEmpty(trail.Steps);
        Assert.Empty(StepChecker.Check(trail));
        Assert.All(trail.Values(), value =>
        {
            switch (value.Origin)
            {
                case TrailOrigin.Input { Location: var at } input:
                    Assert.NotEmpty(input.Key);
                    Assert.NotEmpty(lines[at.File][at.Line - 1].Trim());
                    break;
                case TrailOrigin.Named named:
                    Assert.NotEmpty(named.Name);
                    break;
                default:
                    Assert.IsType<TrailOrigin.Step>(value.Origin);
                    break;
            }
        });

        // A formula that could not be read back would be printed bare, with no substitution.
        var plain = new PlainSteps(trail.Display);
        Assert.All(trail.Steps.Where(step => step.Work is TrailWork.Formula), step => Assert.Equal(3, plain.Working(step).Count));
    }
}
