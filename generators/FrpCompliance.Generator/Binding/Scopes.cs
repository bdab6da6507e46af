using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Generator.Binding;

/// <summary>The scopes of one pack. The kinds of subject come first, in the order of <see cref="Subjects.Kinds"/>.</summary>
internal sealed class Scopes
{
    private readonly List<ScopeSymbol> all = [];
    private readonly Location location;

    public Scopes(SubmissionSchema schema, Location location)
    {
        this.location = location;
        var building = Add(Subjects.Building, null, schema["building"]);
        var direction = Standing("directions", building, Add(Subjects.Direction, building, schema["building_direction"], schema["building"]));
        Standing("storeys", direction, Add(Subjects.Storey, direction, schema["storey_direction"], schema["storey"]));
        foreach (var kind in Subjects.MemberKinds)
        {
            Add(kind, building, schema["member"]);
        }
    }

    public IReadOnlyList<ScopeSymbol> All => all;

    public ScopeSymbol this[string kind] => all.First(scope => scope.Name == kind);

    public IEnumerable<ScopeSymbol> Within(ScopeSymbol outer) => all.Where(scope => scope.Lineage.Contains(outer));

    /// <summary>The items of this name, looked for first within the subject itself.</summary>
    public ScopeSymbol? Find(string item, ScopeSymbol subject) =>
        Within(subject).Where(scope => scope.Name == item).OrderBy(scope => scope.Subject != subject).FirstOrDefault();

    public ScopeSymbol AddItems(Symbol list, string item)
    {
        var scope = Add(item, list.Scope, null);
        (scope.List, list.Items, list.Type) = (list, scope, new ListType(new ItemType(scope)));
        return scope;
    }

    /// <summary>Makes items of a list of the submission, such as <c>demands</c>, if the schema gives them this name.</summary>
    public bool AddFromSchema(string item, ScopeSymbol subject)
    {
        if (Find(item, subject) is not null || ((InputType)subject.Source).Record.Fields.FirstOrDefault(field => field.Each == item) is not { } field)
        {
            return false;
        }

        Standing(field.Name, subject, Add(item, subject, field.Type)).List!.Body =
            new BoundInput(RuleType.Of(field), false, [field]) { Site = 1, Label = field.Name, Target = new BoundNode(subject, 0) };
        return true;
    }

    public static IEnumerable<string> ItemsNamedIn(ClauseSyntax clause, TargetSyntax target) =>
        clause.Definitions.Select(definition => definition.Within?.Text).Prepend(target.Item).OfType<string>();

    private ScopeSymbol Add(string name, ScopeSymbol? parent, RecordType? record, RecordType? shared = null)
    {
        all.Add(new(name, parent, all.Count) { Source = record is null ? RuleType.Any : new InputType(record), Shared = shared });
        return all[all.Count - 1];
    }

    private ScopeSymbol Standing(string name, ScopeSymbol parent, ScopeSymbol items)
    {
        items.List = new(SymbolKind.List, name, parent, null, location) { Items = items, Type = new ListType(new ItemType(items)) };
        parent.Symbols.Add(items.List);
        return items;
    }
}
