using System.CommandLine;
using SettleReport.Auditing;
using SettleReport.Cli.Auditing;

namespace SettleReport.Cli.Commands;

internal static class VerifyCommand
{
    private const int MostFindings = 40;

    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("file") { Arity = ArgumentArity.OneOrMore, Description = "PDFs or trails." };
        var inputs = new Option<string>("--inputs")
        {
            HelpName = "dir",
            Description = "Where to look for inputs that a trail does not carry.",
        };
        var strict = new Option<bool>("--strict") { Description = "Exit with 1 also when something could not be checked." };
        var command = new Command("verify", "Check an issued sheet's steps, inputs and pages. Exits with 1 if it was altered.")
        {
            paths,
            inputs,
            strict,
        };
        command.SetAction(call =>
            call.GetRequiredValue(paths)
                .Max(path => terminal.Guard(path, () =>
                    {
                        if (path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
                        {
                            WarmUp.Start(new PublishOptions { Markdown = false });
                        }

                        var sheet = Open(path, call.GetValue(inputs));
                        var found = Verifier.Verify(sheet, Product.Version);
                        terminal.Print(Report(path, sheet.Trail, found));
                        return found.Verdict == Verdict.Verified || (found.Verdict == Verdict.Partial && !call.GetValue(strict))
                            ? ExitStatus.Done
                            : ExitStatus.CheckFailed;
                    }))
        );
        return command;
    }

    private static IssuedSheet Open(string path, string? folder)
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new InputException(SourceLocation.CommandLine, $"--inputs takes a folder, and '{folder}' is not one");
        }

        var (files, recipe) = Pipeline.Open(path.Length > 0 ? path : ".");
        return IssuedSheet.Open(files.Read(recipe.Input, null), folder is null ? FileSearch.Around(path) : [folder])
            ?? throw new InputException(
                null,
                $"this is neither a PDF nor a trail; give the NAME.pdf or NAME.trail.json that '{Product.Command} build' wrote"
            );
    }

    private static IEnumerable<string> Report(string path, AuditTrail trail, Verification found) =>
        [
            $"{path}: made by {Product.Name} {trail.Version}{(trail.Version == Product.Version ? "" : $" (this release is {Product.Version})")}"
                + $" from {trail.Recipe.Input}, fingerprint {trail.Fingerprint}",
            .. Lines("ok", found.Confirmed),
            .. Lines("ALTERED", found.Altered),
            .. Lines("release", found.FromRelease),
            .. Lines("NOT CHECKED", found.Unchecked),
            found.Verdict switch
            {
                Verdict.Verified => "Verified: the sheet is consistent with its inputs. That does not show who wrote it.",
                Verdict.Altered => "Failed: the sheet is not as it was built.",
                Verdict.ResultsDiffer =>
                    "Not reproduced: this release gets other results. That may come from the change of release, or from an alteration.",
                _ when found.FromRelease.Count > 0 =>
                    "Partly checked: the steps and results hold. What is marked 'release' may come from the change of release, or hide an alteration.",
                _ => "Partly checked: the steps hold, but nothing shows that they are the ones that the inputs give.",
            },
        ];

    private static IEnumerable<string> Lines<T>(string mark, List<T> items) =>
        items
            .Take(MostFindings)
            .Select(item => $"{item}")
            .Concat(items.Count > MostFindings ? [$"and {items.Count - MostFindings} more"] : [])
            .Select(text => $"  {mark,-11}  {text}");
}
