using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>Finds what a submission gives under <c>inputs: {CODE: …}</c>.</summary>
internal static class PackInputs
{
    /// <summary>The nearest of the subject's own inputs, those of the storey or building around it, and the submission's.</summary>
    public static (Record Owner, Entry Entry)? Find(Sheet sheet, Node node, Definition input)
    {
        var subject = node.Subject;
        var found = In(subject.Record) ?? In(subject.Shared);
        if (subject.Scope.Name == Subjects.Storey)
        {
            found ??= In(subject.Parent.Record) ?? In(subject.Parent.Shared);
        }

        return found ?? In(sheet.Submission.Root);

        (Record, Entry)? In(Record? record) =>
            record?.Named("inputs", sheet.Pack.Code) is { } inputs && inputs[input.Name] is { } entry ? (inputs, entry) : null;
    }
}
