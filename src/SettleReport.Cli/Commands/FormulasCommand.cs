using System.CommandLine;

namespace SettleReport.Cli.Commands;

internal static class FormulasCommand
{
    public static Command Create(Terminal terminal) => new("formulas");
}
