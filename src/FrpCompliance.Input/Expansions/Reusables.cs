using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Input.Expansions;

/// <summary>Replaces <c>section: NAME</c> and <c>frp: NAME</c> with what stands under <c>sections</c> and <c>frp_layouts</c>.</summary>
internal sealed class Reusables
{
    private readonly List<Fault> faults;
    private readonly Dictionary<string, DocMap> sections;
    private readonly Dictionary<string, DocMap> layouts;

    public Reusables(DocMap document, SubmissionSchema schema, List<Fault> faults)
    {
        this.faults = faults;
        string[] ofSection = [.. schema["section"].Fields.Select(field => field.Name)];
        string[] ofMember = [.. schema["member"].Fields.Select(field => field.Name).Except([.. ofSection, "id", "section", "sections", "label"])];
        layouts = Named(document, "frp_layouts", [.. schema["strengthening"].Fields.Select(field => field.Name)]);

        // A named section is the part of a member that it stands for.
        sections = Named(document, "sections", [.. ofSection, .. ofMember]).ToDictionary(named => named.Key, named =>
            named.Value.Without(ofMember) is { Entries.Count: > 0 } shape ? named.Value.Without(ofSection).With("section", shape) : named.Value);
    }

    public DocMap Expand(DocMap member)
    {
        // The layout comes first and last, so that a member's replaces its section's whole.
        member = WithLayout(member);
        if (member.Given("section") is DocScalar name)
        {
            var section = Find(name, sections, "section", "sections");
            member = member.Without("section").OnTopOf((member.Given("frp") is null ? section : section?.Without("frp")) ?? new(member.Location, []));
        }

        return WithLayout(member).WithEach("sections", Expand);
    }

    private DocMap WithLayout(DocMap member) => member.Given("frp") is not DocScalar name || name.IsNone() ? member
        : Find(name, layouts, "FRP layout", "frp_layouts") is { } layout ? member.With("frp", layout) : member.Without("frp");

    private DocMap? Find(DocScalar name, Dictionary<string, DocMap> known, string what, string key)
    {
        if (!known.TryGetValue(name.Text.Trim(), out var found))
        {
            faults.Add(new(name.Location, $"There is no {what} '{name.Text}'. Define it under {key}, or write its keys here.{Spelling.Suggest(name.Text, known.Keys)}"));
        }

        return found;
    }

    private Dictionary<string, DocMap> Named(DocMap document, string key, string[] allowed)
    {
        if (document.Given(key) is { } given and not DocMap)
        {
            faults.Add(new(given.Location, $"'{key}' needs a mapping from each name to its keys."));
        }

        var named = new Dictionary<string, DocMap>();
        foreach (var (name, value) in (document[key] as DocMap)?.Entries ?? [])
        {
            if (value is not (DocMap or DocScalar { IsNull: true }))
            {
                faults.Add(new(value.Location, $"'{name.Text}' needs a mapping of keys and values."));
            }

            var map = value as DocMap ?? new(value.Location, []);
            var unknown = map.Entries.Select(entry => entry.Key).Where(word => !allowed.Contains(word.Text)).ToList();
            faults.AddRange(unknown.Select(word => new Fault(word.Location, $"Unknown key '{word.Text}' in {key}.{Spelling.Suggest(word.Text, allowed)}")));
            named[name.Text.Trim()] = map.Without([.. unknown.Select(word => word.Text)]);
        }

        return named;
    }
}
