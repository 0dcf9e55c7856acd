using System.CommandLine;

namespace SettleReport.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal) => new("verify");
}
