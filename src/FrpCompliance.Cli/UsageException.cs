namespace FrpCompliance.Cli;

/// <summary>The command cannot be done as it was given. The message says what to do instead.</summary>
internal sealed class UsageException(string message) : Exception(message);
