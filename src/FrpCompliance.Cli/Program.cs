using FrpCompliance.Cli;

using var output = Console.OpenStandardOutput();
using var errors = Console.OpenStandardError();
return App.Run(args, new(output, errors) { IsInteractive = !Console.IsErrorRedirected });
