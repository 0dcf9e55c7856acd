using System.Text;
using SettleReport.Auditing;

namespace SettleReport.Tests.Auditing;

public sealed class AuditCommandTests : IDisposable
{
    private const string Log = "stress (kPa),void ratio\n25,1.00\n50,0.99\n100,0.97\n200,0.88\n400,0.76\n800,0.64\n";

    private readonly Workspace space = new();
    private readonly string fill = Issued.Fill.With("\"sensitivity\":", "//");

    public void Dispose() => space.Dispose();

    [Fact]
    public void Explain_gives_one_chain_from_an_input_a_trail_and_a_PDF()
    {
        string input = Build(space.Write("site.json", fill));
        var (status, chain, _) = Workspace.Run("explain", input, "points.centre.total");

        Assert.Equal(0, status);
        Assert.StartsWith("points.centre.total = 270.9 mm", chain, StringComparison.Ordinal);
        Assert.Matches(@"site\.json line 5 +ground\.layers\.clay\.Cc = 0\.4", chain);
        Assert.Contains("log10((64 kPa) / (32 kPa))", chain, StringComparison.Ordinal);
        Assert.DoesNotContain("clay.cv", chain, StringComparison.Ordinal);
        Assert.Equal(chain, Workspace.Run("explain", space.PathOf("out/site.trail.json"), "points.centre.total").Output);
        Assert.Equal(chain, Workspace.Run("explain", space.PathOf("out/site.pdf"), "points.centre.total").Output);
    }

    [Fact]
    public void Explain_reads_a_laboratory_file_and_suggests_a_misspelt_result()
    {
        string log = space.Write("clay.csv", Log);
        var (status, _, errors) = Workspace.Run("explain", log, "tests.1.OCX", "--set", "overburden=60kPa");

        Assert.Equal(2, status);
        Assert.Contains("did you mean 'tests.1.OCR'", errors, StringComparison.Ordinal);
        Assert.Matches(
            @"the command line +\S*overburden = 60 kPa",
            Workspace.Run("explain", log, "tests.1.OCR", "--set", "overburden=60kPa").Output
        );
    }

    [Fact]
    public void A_sheet_with_its_own_template_and_options_verifies_with_nothing_else_at_hand()
    {
        space.Write("firm/partials/note.sbn", "Our own words.");
        string template = space.Write("firm/sheet.sbn", "{{ include 'note' }}\n\n{{ include 'report' }}");
        File.Delete(Build(space.Write("site.json", fill), "--template", template, "--units", "us", "--math", "dollars"));
        Directory.Delete(space.PathOf("firm"), recursive: true);

        Assert.Equal(0, Workspace.Run("verify", "--strict", space.PathOf("out/site.pdf"), space.PathOf("out/site.trail.json")).Status);
    }

    [Fact]
    public void A_students_solutions_verify_and_the_paper_carries_nothing()
    {
        string range = """{ "value": "48 kPa", "from": "20 kPa", "to": "90 kPa", "step": "1 kPa" }""";
        string site = fill[fill.IndexOf("\"ground\"", StringComparison.Ordinal)..fill.IndexOf("\"limits\"", StringComparison.Ordinal)];
        string paper = $$"""{ "questions": [{ {{site.With("\"48 kPa\"", range)}} "find": ["points.centre.total"] }] }""";
        Build(space.Write("test.json", paper), "--variants", "1", "--seed", "5");

        Assert.Equal(0, Workspace.Run("verify", "--strict", Directory.GetFiles(space.PathOf("out"), "*solutions.pdf").Single()).Status);
        Assert.Equal(2, Workspace.Run("verify", Directory.GetFiles(space.PathOf("out"), "*paper.pdf").Single()).Status);
    }

    [Fact]
    public void An_altered_trail_exits_with_1_and_cannot_print_a_verdict_of_its_own()
    {
        string trail = Workspace.Run("calc", space.Write("site.json", fill), "--json").Output;
        File.WriteAllText(space.PathOf("saved.json"), trail, Encoding.Unicode);
        var (status, output, _) = Workspace.Run(
            "verify",
            space.Write("forged.json", trail.With("\"source\":\"", "\"source\":\"\\u001b[2J\\nVerified"))
        );

        Assert.Equal(0, Workspace.Run("verify", "--strict", space.PathOf("saved.json")).Status);
        Assert.Equal(1, status);
        Assert.DoesNotContain('\e', output);
        Assert.DoesNotContain("\nVerified", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_input_is_found_by_its_digest_and_its_absence_is_stated()
    {
        string input = Build(space.Write("job/site.json", fill + "//" + new string('x', TrailBuilder.LargestCarried)));
        string trail = space.PathOf("out/site.trail.json");
        File.Move(input, space.PathOf("job/renamed.json"));

        Assert.Equal(0, Workspace.Run("verify", "--strict", trail).Status);
        File.AppendAllText(space.PathOf("job/renamed.json"), " ");
        Assert.Matches("NOT CHECKED .* site.json", Workspace.Run("verify", trail).Output);
        Assert.Equal((0, 1), (Workspace.Run("verify", trail).Status, Workspace.Run("verify", "--strict", trail).Status));
    }

    [Theory]
    [InlineData("out/site.pdf", "no trail attached")]
    [InlineData("site.json", "neither a PDF nor a trail")]
    [InlineData("cut.pdf", "cannot be read")]
    public void What_cannot_be_verified_is_refused(string name, string reason)
    {
        Build(space.Write("site.json", fill), "--no-attachments");
        File.WriteAllBytes(space.PathOf("cut.pdf"), File.ReadAllBytes(space.PathOf("out/site.pdf"))[..2000]);
        var (status, _, errors) = Workspace.Run("verify", space.PathOf(name));

        Assert.Equal(2, status);
        Assert.Contains(reason, errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Attachment_names_are_safe_and_distinct() =>
        Assert.Equal(
            ["log.csv", "2-LOG.csv", "c__x_.csv", "_con.txt", "_", "a.trail.json.txt", "глина.csv"],
            Evidence.AttachmentNames(["../a/log.csv", "b/LOG.csv", @"c:\x*.csv", "con.txt", "..", "a.trail.json", "глина.csv"])
        );

    [Fact]
    public void Diff_gives_inputs_results_branches_and_checks()
    {
        Build(space.Write("site.json", fill));
        string changed = fill.With("\"32 kPa\"", "\"80 kPa\"").With("\"sublayers\": 1", "\"sublayers\": 1, \"stress\": \"westergaard\"");
        var (status, output, _) = Workspace.Run("diff", space.PathOf("out/site.pdf"), space.Write("new.json", "\n\n" + changed));

        // Wholly on the recompression line: 2 m × 0.05 × log10 4.
        Assert.Equal(1, status);
        Assert.StartsWith(
            "Inputs\n  ground.layers.clay.sigmaP: 32 kPa → 80 kPa\n  analysis.stress: added, westergaard\n\n",
            output.ReplaceLineEndings("\n"),
            StringComparison.Ordinal
        );
        Assert.Contains("points.centre.total: 270.9 mm → 60.21 mm (-210.7 mm, -77.8 %)", output, StringComparison.Ordinal);
        Assert.Matches(@"Branches that flipped\s+step .*\s+was sigmaF > sigmaP: 64 kPa > 32 kPa.*\s+now sigmaF <= sigmaP", output);
        Assert.Matches(@"limit on points.centre.total: FAILED .* → passed", output);
    }

    [Fact]
    public void Diff_passes_over_layout_letter_case_and_the_same_value_in_another_unit()
    {
        string retyped = "// A comment.\n" + fill.With("\"4 m\"", "\"400 cm\"").With("\"waterTable\"", "\"WATERTABLE\"").With(", ", ",\n");

        Assert.Equal(0, Workspace.Run("diff", space.Write("a.json", fill), space.Write("b.json", retyped)).Status);
    }

    [Fact]
    public void Diff_shows_the_rows_of_a_log_that_changed()
    {
        string old = space.Write("a/clay.csv", Log);

        Assert.Contains(
            "clay.csv line 6: 400,0.76 → 400,0.75",
            Workspace.Run("diff", old, space.Write("b/clay.csv", Log.With("0.76", "0.75"))).Output,
            StringComparison.Ordinal
        );
        Assert.Matches(
            @"Inputs\s+clay.csv old line 3: removed, 50,0.99\s+Results",
            Workspace.Run("diff", old, space.Write("c/clay.csv", Log.With("50,0.99\n", ""))).Output
        );
    }

    [Fact]
    public void Diff_sees_layers_that_changed_places()
    {
        const string A = """{ "id": "a", "thickness": "1 m", "unitWeight": "18 kN/m3" }""",
            B = """{ "id": "b", "thickness": "1 m", "unitWeight": "19 kN/m3" }""";
        string Site(string name, string layers) => space.Write(name, fill.With("\"layers\": [", $"\"layers\": [{layers}, "));

        Assert.Contains(
            "ground.layers: reordered, a, b, clay → b, a, clay",
            Workspace.Run("diff", Site("1.json", $"{A}, {B}"), Site("2.json", $"{B}, {A}")).Output,
            StringComparison.Ordinal
        );
    }

    private string Build(string input, params string[] options)
    {
        var (status, _, errors) = Workspace.Run(["build", input, "-o", space.PathOf("out"), "--format", "pdf", .. options]);
        Assert.True(status == 0, errors);
        return input;
    }
}
