using System.Collections.Concurrent;
using FrpCompliance.Engine.Chaining;
using NRules;

namespace FrpCompliance.Engine.Packs;

/// <summary>One code and edition, compiled.</summary>
public sealed class Pack
{
    private readonly Dictionary<Scope, Lazy<ISessionFactory>> networks;
    private readonly Dictionary<string, Scope> subjects;
    private readonly Dictionary<Scope, Definition[]> definitionsBySubject;
    private readonly Dictionary<Scope, Clause[]> clausesBySubject;
    private readonly Dictionary<Scope, Clause[]> checksBySubject;
    private readonly Dictionary<Scope, Definition[]> publishedBySubject;
    private readonly Dictionary<Scope, Definition[]> statesBySubject;
    private readonly ConcurrentDictionary<Clause, Dictionary<int, int>> distances = new();

    /// <param name="standingLists">Lists that no clause defines, such as directions and storeys, outermost first.</param>
    public Pack(Manifest manifest, Scope[] scopes, Definition[] standingLists, Clause[] clauses)
    {
        (Manifest, Scopes, StandingLists, Clauses) = (manifest, scopes, standingLists, clauses);
        for (var i = 0; i < clauses.Length; i++)
        {
            Adopt(clauses[i], i);
        }

        foreach (var definition in standingLists.Concat(clauses.SelectMany(clause => clause.Inputs.Concat(clause.Definitions))))
        {
            definition.Scope.Definitions[definition.Slot] = definition;
        }

        subjects = scopes.Where(scope => scope.IsSubject).ToDictionary(scope => scope.Name);
        var definitions = clauses.SelectMany(clause => clause.Inputs.Concat(clause.Definitions)).ToLookup(definition => definition.Scope.Subject);
        definitionsBySubject = scopes.ToDictionary(scope => scope, scope => definitions[scope].ToArray());
        clausesBySubject = scopes.ToDictionary(scope => scope, scope => Array.FindAll(clauses, clause => clause.Subject == scope));
        checksBySubject = scopes.ToDictionary(scope => scope, scope => Array.FindAll(clausesBySubject[scope], clause => clause.IsCheck));
        publishedBySubject = scopes.ToDictionary(scope => scope, scope => DefinitionsOf(scope).Where(definition => definition.IsPublished).ToArray());
        statesBySubject = scopes.ToDictionary(scope => scope, scope => DefinitionsOf(scope).Where(definition => definition.IsState).ToArray());
        networks = clauses.GroupBy(clause => clause.Scope.Root).ToDictionary(group => group.Key, group => new Lazy<ISessionFactory>(() => Network.Of(group)));
    }

    public Manifest Manifest { get; }

    public string Code => Manifest.Code;

    public IReadOnlyList<Scope> Scopes { get; }

    /// <summary>In the order of the source's sections.</summary>
    public IReadOnlyList<Clause> Clauses { get; }

    internal Definition[] StandingLists { get; }

    public Scope ScopeOf(string kind) => subjects[kind];

    public IReadOnlyList<Clause> ClausesOf(Scope subject) => clausesBySubject[subject];

    /// <summary>The named values, inputs and functions of a kind of subject and of the lists in it.</summary>
    public IEnumerable<Definition> DefinitionsOf(Scope subject) => definitionsBySubject[subject];

    internal Definition[] PublishedOf(Scope subject) => publishedBySubject[subject];

    internal Definition[] StatesOf(Scope subject) => statesBySubject[subject];

    internal Clause[] ChecksOf(Scope subject) => checksBySubject[subject];

    /// <summary>Built on first use. Null where the pack has no clause for this root.</summary>
    internal ISessionFactory? NetworkOf(Scope root) => networks.GetValueOrDefault(root)?.Value;

    /// <summary>How many clauses lie between a clause and one that it rests on; null if it does not.</summary>
    internal int? Distance(Clause from, Clause to) => distances.GetOrAdd(from, Upstream).TryGetValue(to.Index, out var steps) ? steps : null;

    private Dictionary<int, int> Upstream(Clause clause)
    {
        var steps = new Dictionary<int, int> { [clause.Index] = 0 };
        var waiting = new Queue<int>([clause.Index]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var used in Clauses[next].Uses.Where(used => steps.TryAdd(used, steps[next] + 1)))
            {
                waiting.Enqueue(used);
            }
        }

        return steps;
    }

    private static void Adopt(Clause clause, int index)
    {
        clause.Index = index;
        var tests = clause.Valid.Concat(clause.Requirements).SelectMany(requirement => new[] { requirement.Test, requirement.If });
        foreach (var definition in clause.Inputs.Concat(clause.When).Concat(clause.Definitions).Concat(tests))
        {
            definition?.Clause = clause;
        }
    }
}
