using System.CommandLine;

namespace SettleReport.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal) => new("diff");
}
