using System.Globalization;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Bars;

/// <summary>Replaces bars as drawings write them with their area, count and diameter, and hands a member's <c>steel</c> to them.</summary>
internal sealed class DrawnBars(List<Fault> faults)
{
    public DocMap Expand(DocMap member)
    {
        var steel = member.Given("steel");
        DocMap WithSteel(DocMap bars) => steel is null || bars.Given("steel") is not null ? bars : bars.With("steel", steel);

        foreach (var key in (ReadOnlySpan<string>)["bars", "bars_across"])
        {
            var written = member[key].IsNone() ? [] : member.Items(key);
            DocNode[] layers = [.. written.Select(item => AsMap(item) is { } layer ? WithSteel(Layer(layer)) : item)];
            member = layers.SequenceEqual(written) ? member : member.With(key, new DocList(member[key]!.Location, layers));
        }

        if (member.Given("stirrups") is { } stirrups && !stirrups.IsNone() && AsMap(stirrups) is { } set)
        {
            member = member.With("stirrups", WithSteel(Stirrups(set)));
        }

        return member["steel"] is null ? member : member.Without("steel");
    }

    private static DocMap? AsMap(DocNode node) => node is DocScalar text ? DocumentEdits.MapOf(text.Location, ("bars", text)) : node as DocMap;

    private DocMap Layer(DocMap layer)
    {
        if (layer["bars"] is null)
        {
            return layer;
        }

        var plain = layer.Without("bars");
        if (Drawn(layer, "area", "count") is not { } text || Parse(text, text.Text) is not { } groups)
        {
            return plain;
        }

        return groups.Exists(group => group.Count is null)
            ? Refuse(plain, text, $"'{text.Text}' does not say how many bars there are. Put the count first, as in 4 Ø 16.")
            : WithSizes(plain, text, groups).With("count", Number(text, groups.Sum(group => group.Count!.Value), ""));
    }

    private DocMap Stirrups(DocMap set)
    {
        var plain = set.Without("bars", "legs");
        if (Drawn(set, "area") is not { } text)
        {
            return set.Given("legs") is { } stray && set.Given("bars") is null
                ? Refuse(plain, stray, "'legs' goes with 'bars'. An 'area' already counts every leg.")
                : plain;
        }

        var parts = text.Text.Split(['@', '＠'], StringSplitOptions.TrimEntries);
        if (parts.Length > 2 || (parts.Length == 2 && set.Given("spacing") is not null))
        {
            return Refuse(plain, text, $"'{text.Text}' gives more than one spacing. Give the one at this section, and describe other stretches as sections of their own.");
        }

        // Drawings put either the legs or the number of stirrups before the size, so a count there proves nothing.
        var legs = int.TryParse(WideText.Narrow(set.Text("legs") ?? ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number > 0 ? number : (int?)null;
        return Parse(text, parts[0]) switch
        {
            null => plain,
            [var group] when legs is not null && (group.Count ?? legs) == legs =>
                WithSizes(parts is [_, var spacing] ? plain.With("spacing", new DocScalar(text.Location, spacing, quoted: true)) : plain, text, [group with { Count = legs }]),
            _ => Refuse(plain, text, $"'{text.Text}' does not settle the legs, since drawings count legs or stirrups alike. Give one size without a count, and a whole number under 'legs'."),
        };
    }

    private DocScalar? Drawn(DocMap map, params string[] replaced)
    {
        if (map.Given("bars") is not { } node)
        {
            return null;
        }

        var twice = Array.Find(replaced, key => map.Given(key) is not null);
        if (twice is not null || node is not DocScalar)
        {
            faults.Add(new(node.Location, twice is null ? "'bars' needs a single text here, such as 4 Ø 16." : $"'bars' already gives '{twice}'. Keep one of them."));
            return null;
        }

        return (DocScalar)node;
    }

    private List<BarGroup>? Parse(DocScalar at, string text)
    {
        if (BarNotation.TryParse(text, out var groups) is not { } problem)
        {
            return groups;
        }

        var comment = !at.Quoted && text.All(char.IsAsciiDigit) ? " In YAML a space before # starts a comment: write 3#9, or quote it." : "";
        faults.Add(new(at.Location, $"bars: {problem}{comment}"));
        return null;
    }

    // A layer of mixed sizes has no one diameter, so a clause that needs it asks for it.
    private static DocMap WithSizes(DocMap map, DocScalar at, List<BarGroup> groups)
    {
        var inches = groups.TrueForAll(group => group.Size.Unit == "in");
        map = map.With("area", Number(at, groups.Sum(group => group.Count!.Value * (inches ? group.Size.Area : group.Size.AreaInMm2)), inches ? " in2" : " mm2"));
        return map.Given("diameter") is null && groups.Select(group => group.Size).Distinct().ToList() is [var size]
            ? map.With("diameter", Number(at, size.Diameter, " " + size.Unit))
            : map;
    }

    private static DocScalar Number(DocScalar at, double number, string unit) => new(at.Location, number.ToString("G8", CultureInfo.InvariantCulture) + unit);

    private DocMap Refuse(DocMap plain, DocNode at, string message)
    {
        faults.Add(new(at.Location, message));
        return plain;
    }
}
