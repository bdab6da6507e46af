using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Checks that codes, subjects and attested clauses exist, and that no name stands for two things.</summary>
internal sealed class Names(Catalog catalog, List<Fault> faults)
{
    private readonly Dictionary<string, Location?> subjects = [];

    public void Check(Submission submission)
    {
        foreach (var code in submission.Root.List("codes").GroupBy(entry => (string)entry.Item!))
        {
            if (catalog.Find(code.Key) is null || code.Count() > 1)
            {
                faults.Add(new(code.Last().Location, code.Count() > 1 ? $"'{code.Key}' is listed twice. Keep one." : $"Unknown code '{code.Key}'.{Spelling.Suggest(code.Key, catalog.Codes)}"));
            }
        }

        subjects[Subjects.Building] = null;
        Subjects.Directions.ToList().ForEach(direction => subjects[Subjects.Along(Subjects.Building, direction)] = null);
        foreach (var storey in submission.Building.Children("storeys"))
        {
            Reserve(storey, id => Subjects.Directions.Select(direction => Subjects.Along(id, direction)));
        }

        foreach (var member in submission.Members)
        {
            Reserve(member, id => [id]);
        }

        foreach (var attestation in submission.Root.Children("attestations"))
        {
            Check(attestation);
        }
    }

    private void Reserve(Record record, Func<string, IEnumerable<string>> ids)
    {
        if (record["id"] is not { Item: string id } entry)
        {
            return;
        }

        if (ids(id).FirstOrDefault(subject => !subjects.TryAdd(subject, entry.Location)) is { } taken)
        {
            faults.Add(new(entry.Location, subjects[taken] is { } first
                ? $"The id '{id}' is repeated; it was first given at {first}. Give each its own."
                : $"The id '{id}' is reserved for the building. Choose another."));
        }
    }

    private void Check(Record attestation)
    {
        foreach (var subject in attestation.List("subjects").Where(entry => !subjects.ContainsKey((string)entry.Item!)))
        {
            faults.Add(new(subject.Location, $"There is no subject '{subject.Item}'.{Spelling.Suggest((string)subject.Item!, subjects.Keys)}"));
        }

        if (attestation["clause"] is { Item: string id } entry && id.Split('/') is var parts
            && catalog.Find(parts is ["claims", var claimed, _] ? claimed : parts[0])?.Pack is var pack && !Attestable(pack).Contains(id))
        {
            var known = pack is null ? catalog.Entries.SelectMany(other => Attestable(other.Pack)) : Attestable(pack);
            faults.Add(new(entry.Location, $"There is no check '{id}'.{Spelling.Suggest(id, known)}"));
        }
    }

    private static IEnumerable<string> Attestable(Pack? pack) => pack?.Clauses.SelectMany(clause =>
        clause.Inputs.Concat(clause.Definitions).Where(definition => definition.IsPublished)
            .Select(definition => Claim.IdOf(pack.Code, definition.Name)).Concat(clause.IsCheck ? [clause.Id] : [])) ?? [];
}
