using System.Runtime.InteropServices;
using FrpCompliance.Cli;
using FrpCompliance.Reporting;

// The signal then ends the process as usual, with no half-written file left behind.
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Cleanup.Interrupt());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Cleanup.Interrupt());
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
}

using var output = Console.OpenStandardOutput();
using var errors = Console.OpenStandardError();
return App.Run(args, new(output, errors) { IsInteractive = !Console.IsErrorRedirected, ShowsOutput = !Console.IsOutputRedirected });
