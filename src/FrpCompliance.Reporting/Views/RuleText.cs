using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Reporting.Views;

/// <summary>A clause as its rule file has it.</summary>
public sealed record RuleText(string Place, string Text)
{
    private static readonly ConditionalWeakTable<string, string[]> Lines = [];

    /// <summary>The clause's own text, then that of any earlier edition's clause from which it takes expressions.</summary>
    public static IEnumerable<RuleText> Of(PackEntry pack, Clause clause)
    {
        string[] LinesOf(Location at) => Lines.GetValue(pack.Files.First(file => file.Path == at.Source.File).Text, text => text.Split('\n'));
        var inherited = clause.Inputs.Concat(clause.When).Concat(clause.Definitions).Concat(clause.Requirements.Select(requirement => requirement.Test))
            .Select(definition => definition.Location).Where(at => at.Source != clause.Location.Source).Select(at => Around(LinesOf(at), at));
        return inherited.Distinct().Prepend(new(clause.Location.ToString(), string.Join('\n', LinesOf(clause.Location)[(clause.Location.Line - 1)..clause.LastLine])));
    }

    private static RuleText Around(string[] lines, Location at)
    {
        var start = Math.Max(0, Array.FindLastIndex(lines, at.Line - 1, line => line.StartsWith('-')));
        var length = lines.Skip(start + 1).TakeWhile(line => !line.StartsWith('-') && !line.StartsWith('#')).Count() + 1;
        return new((at with { Line = start + 1 }).ToString(), string.Join('\n', lines, start, length).TrimEnd());
    }
}
