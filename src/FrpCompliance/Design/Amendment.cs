using System.Globalization;
using System.Text;
using FrpCompliance.Design.Writing;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Design;

/// <summary>How much of the submitted text an amendment keeps.</summary>
internal enum Layout
{
    /// <summary>All but the amounts, and what had to be spelt out to change a shared one.</summary>
    Kept,

    /// <summary>The top-level keys that did not change.</summary>
    Partly,

    Rewritten,
}

internal sealed record Change(string Member, FrpItem Item, int Amount);

/// <summary>A submission with the designed amounts, and what checking it gives.</summary>
internal sealed record Amendment(byte[] Bytes, Layout Layout, IReadOnlyList<Change> Changes, RunResults Results)
{
    /// <summary>Takes the most faithful text that reads back as exactly the submission with the new amounts.</summary>
    /// <param name="files">Those of the original, after it has been read.</param>
    /// <param name="name">The new file's name.</param>
    /// <param name="beside">Whether it will stand in the original's folder, and so can name the same files.</param>
    /// <exception cref="InputException">No such text can be made.</exception>
    public static Amendment Of(Catalog catalog, SubmissionFiles files, Submission submission, CodeDesign design, string name, bool beside)
    {
        var reader = new SubmissionReader(catalog, files);
        var (text, written) = (files.Text(files.Main, new(new(files.Main)), [])!, reader.Load());
        List<Change> changes = [.. from member in design.Members
                                   where member.IsFound
                                   from item in member.Items
                                   where item.Amount is not null && item.Amount != item.Item.Submitted
                                   select new Change(member.Member.Label!, item.Item, item.Amount!.Value)];
        var wanted = Changed(reader.Expand(written), changes);
        SubmissionReader ReaderOf(string candidate) => new(catalog, SubmissionFiles.InMemory(name, new Dictionary<string, byte[]>(beside ? files.Read : new Dictionary<string, byte[]>())
        {
            [name] = Encoding.UTF8.GetBytes(candidate),
        }));

        DocMap? Expanded(string candidate)
        {
            try
            {
                var again = ReaderOf(candidate);
                return again.Expand(again.Load());
            }
            catch (InputException)
            {
                return null;
            }
        }

        var isJson = text.TrimStart().StartsWith('{');
        var wantsJson = Path.GetExtension(name).ToLowerInvariant() switch { ".json" => true, ".yaml" or ".yml" => false, _ => isJson };
        var editable = isJson || !wantsJson;
        (Layout Layout, Func<string?> Make)[] ways =
        [
            (Layout.Kept, () => editable ? new AmountEdits(wanted, Amounts(submission), name, Expanded, isJson).Apply(text) : null),
            (Layout.Partly, () => editable && !isJson ? BlockEdits.Apply(text, written, wanted) : null),
            (Layout.Rewritten, () => wantsJson ? DocumentText.Json(wanted) : DocumentText.Block(wanted)),
        ];
        IReadOnlyList<Fault> faults = [];
        foreach (var (layout, make) in ways)
        {
            try
            {
                if (make() is { } candidate && Expanded(candidate) is { } got && DocumentText.Same(got, wanted))
                {
                    return new(Encoding.UTF8.GetBytes(candidate), layout, changes, new Checker(catalog).Check(ReaderOf(candidate).Read()));
                }
            }
            catch (InputException problem)
            {
                faults = problem.Faults;
            }
        }

        var remedy = beside || files.Read.Count == 1 ? "Change the amounts in a copy of the submission." : "Write it in the submission's folder, where the files that it names are.";
        throw new InputException([new(new(new(name)), $"Not written, since it would not read back. {remedy}"), .. faults.Select(fault => fault with { Location = new(new(name)) })]);
    }

    // Every amount, changed or not, since an edit to a shared one reaches members that must keep theirs.
    private static List<(string Member, Step[] Path)> Amounts(Submission submission) =>
        [.. from member in submission.Members from item in FrpItem.Of(member) select (member.Label!, (Step[])[.. item.Steps, new(item.Key)])];

    private static DocMap Changed(DocMap document, List<Change> changes)
    {
        var byMember = changes.ToLookup(change => change.Member);
        DocNode Member(DocNode node) => byMember[((DocMap)node).Text("id")!.Trim()].Aggregate(node, (member, change) => DocumentPaths.With(
            member, [.. change.Item.Steps, new(change.Item.Key)], new DocScalar(member.Location, change.Amount.ToString(CultureInfo.InvariantCulture))));
        return changes.Count == 0 ? document
            : document.With("members", document["members"] is DocList list ? new DocList(list.Location, [.. list.Items.Select(Member)]) : Member(document["members"]!));
    }
}
