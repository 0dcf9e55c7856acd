using System.Diagnostics;
using System.Globalization;
using System.Text;
using SettleReport.Cli;
using SettleReport.Documents.Pdf;

namespace SettleReport.Tests.Auditing;

public class RepeatabilityTests
{
    [Fact]
    public void A_build_repeats_to_the_byte_from_another_folder_culture_and_time_zone()
    {
        using Workspace here = new(),
            there = new();
        CopyExample(here, "job");
        CopyExample(there, "ein anderer Ordner/tief");
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "~");
        var usual = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            var (status, _, errors) = Workspace.Run(
                "build",
                here.PathOf("job/tank.json"),
                "-o",
                here.PathOf("out"),
                "--format",
                "pdf,md,html"
            );
            Assert.True(status == 0, errors);
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }

        string[] arguments = [typeof(CommandLine).Assembly.Location, "build", "tank.json", "-o", "../../out", "--format", "pdf,md,html"];
        using var process = Process.Start(
            new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
            {
                WorkingDirectory = there.PathOf("ein anderer Ordner/tief"),
                Environment = { ["TZ"] = "Pacific/Kiritimati", ["LC_ALL"] = "tr_TR.UTF-8" },
                RedirectStandardOutput = true,
            }
        )!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        var (first, second) = (Outputs(here), Outputs(there));
        Assert.Superset(
            new HashSet<string> { ".pdf", ".md", ".html", ".json", ".svg" },
            first.Keys.Select(name => Path.GetExtension(name)).ToHashSet()
        );
        Assert.Equal(first.Keys.Order(), second.Keys.Order());
        Assert.DoesNotContain(first.Keys, name => !first[name].AsSpan().SequenceEqual(second[name]));
        var contents = first.Values.Concat(PdfEvidence.Read(first["tank.pdf"]).Attachments.Select(attachment => attachment.Content));
        Assert.All(contents, content =>
            Assert.DoesNotContain(Path.GetFileName(here.Folder), Encoding.UTF8.GetString(content), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void An_input_that_names_its_log_by_a_full_path_is_not_copied_into_the_trail()
    {
        using var space = new Workspace();
        string log = space
            .Write("lab/clay.csv", "stress (kPa),void ratio\n25,1.00\n50,0.99\n100,0.97\n200,0.88\n400,0.76\n800,0.64\n")
            .Replace('\\', '/');
        var (status, trail, _) = Workspace.Run("calc", space.Write("site.json", $$"""{ "tests": [{ "log": "{{log}}" }] }"""), "--json");

        Assert.Equal(0, status);
        Assert.DoesNotContain(Path.GetFileName(space.Folder), trail, StringComparison.Ordinal);
        Assert.Equal(0, Workspace.Run("verify", "--strict", space.Write("site.trail.json", trail)).Status);
    }

    private static void CopyExample(Workspace space, string folder)
    {
        Directory.CreateDirectory(space.PathOf(folder));
        foreach (string file in Directory.EnumerateFiles(Path.Combine(Workspace.Repository, "inputs", "tank")))
        {
            File.WriteAllBytes(space.PathOf($"{folder}/{Path.GetFileName(file)}"), File.ReadAllBytes(file));
        }
    }

    private static Dictionary<string, byte[]> Outputs(Workspace space) =>
        Directory
            .EnumerateFiles(space.PathOf("out"), "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(space.PathOf("out"), file), File.ReadAllBytes);
}
