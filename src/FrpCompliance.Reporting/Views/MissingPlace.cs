using System.Text.RegularExpressions;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Reporting.Views;

/// <summary>An absent input, split into the member or storey that lacks it and the key within that.</summary>
internal sealed partial record MissingPlace(string Kind, Record? Holder, string Key)
{
    public static MissingPlace Of(Record? owner, string path)
    {
        var holder = owner;
        while (holder is { Type.Name: not ("member" or Subjects.Storey or Subjects.Building) })
        {
            holder = holder.Parent;
        }

        return holder is null
            ? new("submission", null, path)
            : new(holder.Type.Name == "member" ? holder.Text("type")! : holder.Type.Name, holder, Item().Replace(path[(holder.Path.Length + 1)..], "[]"));
    }

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Item();
}
