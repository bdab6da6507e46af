using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Documents;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FrpCompliance.Design.Writing;

/// <summary>
/// Changes amounts in a submission's own text. An edit can reach other members through an alias or a named layout, so the text is
/// read back after each round, and the members that are then wrong get keys of their own.
/// </summary>
/// <param name="wanted">The expanded document with the new amounts.</param>
/// <param name="file">The name under which <paramref name="expand"/> reads the text.</param>
internal sealed class AmountEdits(DocMap wanted, List<(string Member, Step[] Path)> amounts, string file, Func<string, DocMap?> expand, bool json)
{
    private const int MostRounds = 8;
    private readonly Dictionary<string, DocMap> goal = DocumentPaths.Members(wanted);

    /// <summary>Null if some amount cannot be reached, as one in a schedule cannot.</summary>
    public string? Apply(string text)
    {
        for (var round = 0; round < MostRounds && expand(text) is { } document; round++)
        {
            var members = DocumentPaths.Members(document);
            var states = amounts.Select(amount => new State(
                amount.Member, amount.Path, DocumentPaths.At(members.GetValueOrDefault(amount.Member), amount.Path), DocumentPaths.At(goal[amount.Member], amount.Path))).ToList();
            if (states.TrueForAll(state => state.IsRight))
            {
                return text;
            }

            // Each kind of edit waits until the less intrusive kinds have done what they can.
            var root = WrittenNode.Parse(text);
            var places = Places(root);
            var own = states.Where(state => !state.IsRight && places.ContainsKey(state.Member)).Select(state => Own(places[state.Member], state)).OfType<(Edit Edit, bool IsAmount)>().ToList();
            var edits = new[] { Agreed(root, states), own.Where(edit => edit.IsAmount).Select(edit => edit.Edit), own.Select(edit => edit.Edit) }
                .Select(kind => kind.ToList()).FirstOrDefault(kind => kind.Count > 0);
            if (edits is null)
            {
                return null;
            }

            text = Edit.Apply(text, edits);
        }

        return null;
    }

    // A number on which all the members that share it agree changes where it stands.
    private IEnumerable<Edit> Agreed(WrittenNode root, List<State> states)
    {
        var scalars = root.All.Where(node => node.Text is { Length: > 0 }).ToLookup(node => ((int)node.Event.Start.Line, (int)node.Event.Start.Column));
        return from state in states
               where state.Found is DocScalar found && found.Location.Source.File == file
               group state by state.Found!.Location into sharers
               where !sharers.First().IsRight && sharers.All(state => DocumentText.Same(state.Wanted, sharers.First().Wanted))
               from scalar in scalars[(sharers.Key.Line, sharers.Key.Column)]
               select Renumber(scalar, sharers.First().Wanted!);
    }

    // Follows the path as far as the member itself spells it out, and writes the rest there.
    private (Edit Edit, bool IsAmount)? Own(WrittenNode node, State state)
    {
        DocNode? target = goal[state.Member];
        foreach (var step in state.Path)
        {
            var (child, whole) = (node[step.Key], ((DocMap)target)[step.Key]);
            target = DocumentPaths.At(target, [step]);
            if (child is null || target is null)
            {
                return whole is null || node.Children.Count == 0 ? null : (Insert(node, step.Key, whole), false);
            }

            if (step.Place is { } place && child.Event is SequenceStart)
            {
                (child, whole) = (child.Children.ElementAtOrDefault(place), target);
            }

            if (child is { Event: Scalar or AnchorAlias })
            {
                return child.Text is { Length: > 0 } && whole is DocScalar
                    ? (Renumber(child, whole), true)
                    : (new Edit(child.Start, child.End, (child.Start == child.End ? " " : "") + DocumentText.Flow(whole!, json)), false);
            }

            if (child is null)
            {
                return null;
            }

            node = child;
        }

        return null;
    }

    // The anchor, tag and quotes stay.
    private static Edit Renumber(WrittenNode scalar, DocNode amount)
    {
        var end = scalar.End - (((Scalar)scalar.Event).Style == ScalarStyle.Plain ? 0 : 1);
        return new(end - scalar.Text!.Length, end, ((DocScalar)amount).Text);
    }

    // Before the last key, since only a key's start is sure to lie outside every value and comment.
    private Edit Insert(WrittenNode map, string key, DocNode value)
    {
        var next = map.Entries.Last().Key;
        var parting = ((MappingStart)map.Event).Style == MappingStyle.Flow ? ", " : "\n" + new string(' ', (int)next.Event.Start.Column - 1);
        return new(next.Start, next.Start, $"{DocumentText.Key(key, json)}: {DocumentText.Flow(value, json)}{parting}");
    }

    private static Dictionary<string, WrittenNode> Places(WrittenNode root) =>
        (from member in root["members"]?.Items ?? []
         let id = member["id"]?.Text?.Trim()
         from place in (member["sections"]?.Items ?? []).Select(section => ($"{id}/{section["id"]?.Text?.Trim()}", section)).Prepend((id ?? "", member))
         select place).DistinctBy(place => place.Item1).ToDictionary();

    private sealed record State(string Member, Step[] Path, DocNode? Found, DocNode? Wanted)
    {
        public bool IsRight => DocumentText.Same(Found, Wanted);
    }
}
