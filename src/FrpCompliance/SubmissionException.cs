namespace FrpCompliance;

/// <summary>Something wrong in a submission or in a file that it names.</summary>
/// <param name="File">The file's path.</param>
/// <param name="Sheet">The sheet, if the file is a workbook.</param>
/// <param name="Line">The line or row, from 1; 0 for the whole file.</param>
/// <param name="Message">What is wrong, and the remedy.</param>
public sealed record SubmissionFault(string File, string? Sheet, int Line, string Message);

/// <summary>A submission cannot be checked.</summary>
public sealed class SubmissionException : Exception
{
    internal SubmissionException(string message, IReadOnlyList<SubmissionFault> faults)
        : base(message) => Faults = faults;

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<SubmissionFault> Faults { get; }
}
