using System.Runtime.InteropServices;
using System.Text;
using SettleReport.Cli;

// The first interrupt lets a write that has begun finish or roll back; a second one ends the process at once.
using var interrupted = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
{
    Console.OutputEncoding = utf8;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return CommandLine.Run(args, new Terminal(output, error) { IsInteractive = !Console.IsErrorRedirected, Interrupted = interrupted.Token });

void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = Terminal.IsWriting && !interrupted.IsCancellationRequested;
    interrupted.Cancel();
}
