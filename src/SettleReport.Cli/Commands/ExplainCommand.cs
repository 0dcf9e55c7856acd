using System.CommandLine;

namespace SettleReport.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal) => new("explain");
}
