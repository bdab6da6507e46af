using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

// Lists whose items have values of their own.
public sealed partial class Evaluator
{
    /// <summary>Makes an item of the given scope from each element of a list.</summary>
    public Value Items(Node parent, int scope, Value list)
    {
        if (list.Item is not Value[] sources)
        {
            return list;
        }

        var items = new Value[sources.Length];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = Value.Of(new Node(sheet.Pack.Scopes[scope], parent, sources[i]) { Index = i + 1 });
        }

        return Value.List(items);
    }

    public Value Directions(Node building) => Value.List(Subjects.Directions.Index(), direction => Value.Of(
        new Node(sheet.Pack.ScopeOf(Subjects.Direction), building, Value.Of(building.Record!.ChildOrEmpty(direction.Item)), building.Record)
        {
            Index = direction.Index + 1,
        }));

    public Value Storeys(Node direction) => direction.Shared!["storeys"] is null
        ? Gap.Missing(direction.Shared, "storeys")
        : Value.List(direction.Shared.Children("storeys").Index(), storey => Value.Of(
            new Node(sheet.Pack.ScopeOf(Subjects.Storey), direction, Value.Of(storey.Item.ChildOrEmpty(direction.Name)), storey.Item)
            {
                Index = storey.Index + 1,
            }));

    /// <summary>The members of one kind in the building or in a storey. Unknown while any of them names no storey.</summary>
    public Value Members(Node owner, string kind)
    {
        var members = sheet.Members.Where(member => member.Scope.Name == kind);
        if (owner.Scope.Name == Subjects.Storey)
        {
            var unplaced = members.Where(member => member.Record!["storey"] is null).Select(member => Gap.Missing(member.Record, "storey"));
            if (unplaced.Aggregate((Gap?)null, Gap.Merge) is { } gap)
            {
                return gap;
            }

            members = members.Where(member => member.Record!.Child("storey") == owner.Shared);
        }

        return Value.List(members, Value.Of);
    }
}
