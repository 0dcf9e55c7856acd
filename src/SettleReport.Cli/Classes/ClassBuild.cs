using System.CommandLine;
using SettleReport.Cli.Commands;

namespace SettleReport.Cli.Classes;

/// <summary>The options of build that give every student a variant.</summary>
internal sealed class ClassBuild
{
    private readonly Option<int?> variants = new("--variants");

    public ClassBuild(Command build) => build.Add(variants);

    public bool IsAskedFor(ParseResult call) => call.GetValue(variants) is not null;

    public int Run(ParseResult call, BuildRequest request, Terminal terminal) => throw new NotSupportedException(variants.Name);
}
