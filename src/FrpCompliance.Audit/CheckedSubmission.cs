using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;

namespace FrpCompliance.Audit;

/// <summary>One run, with the files and the rules that went into it.</summary>
public sealed record CheckedSubmission(Catalog Catalog, SubmissionFiles Files, RunResults Results)
{
    /// <exception cref="InputException">The submission has faults.</exception>
    public static CheckedSubmission Of(Catalog catalog, SubmissionFiles files) =>
        new(catalog, files, new Checker(catalog).Check(new SubmissionReader(catalog, files).Read()));
}
