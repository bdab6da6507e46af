using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>A local pack reads inputs and claims under its own code. Any left under the code that it builds on would be dropped in silence.</summary>
internal sealed class AmendedCodes(Catalog catalog, List<Fault> faults)
{
    public void Check(Submission submission)
    {
        foreach (var local in submission.Codes.Select(catalog.Find).OfType<PackEntry>().Where(entry => entry.IsLocal))
        {
            foreach (var code in local.Files.Select(file => PackEntry.CodeOf(file.Path)).Except(submission.Codes))
            {
                Check(submission.Root, code, local.Code);
            }
        }
    }

    private void Check(Record record, string code, string local)
    {
        foreach (var field in record.Type.Fields)
        {
            if (field.Kind == FieldKind.PerCode && record.Named(field.Name, code) is { } stray && record.Named(field.Name, local) is null)
            {
                faults.Add(new(stray.Location, $"'{local}' does not read the {field.Name} of '{code}'. Give them under '{local}'."));
            }
            else if (field.Kind == FieldKind.Record)
            {
                record.Children(field.Name).Append(record.Child(field.Name)).OfType<Record>().ToList().ForEach(child => Check(child, code, local));
            }
        }
    }
}
