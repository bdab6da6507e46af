using System.Diagnostics;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Cli;

public class InterruptTests
{
    // A stand-in browser holds the run open while its files are half written, until the signal comes.
    [Fact]
    public void Check_StoppedWhileWriting_LeavesWhatWasThere()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var folder = new ScratchFolder();
        var browser = folder.Write("browser", "#!/bin/sh\nkill -TERM $PPID\nsleep 120\n");
        File.SetUnixFileMode(browser, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var old = folder.Write("out/results.json", "old");
        string[] arguments =
        [
            typeof(FrpCompliance.Cli.App).Assembly.Location, "check", Repository.Example("office-beam.yaml"),
            "--out", folder["out"], "--format", "json", "--format", "pdf", "--browser", browser,
        ];

        using var frpc = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var errors = frpc.StandardError.ReadToEnd();
        frpc.WaitForExit();

        Assert.NotEqual(0, frpc.ExitCode);
        Assert.DoesNotContain("   at ", errors, StringComparison.Ordinal);
        Assert.Equal([old], Directory.GetFiles(folder["out"]));
        Assert.Equal("old", File.ReadAllText(old));
    }
}
