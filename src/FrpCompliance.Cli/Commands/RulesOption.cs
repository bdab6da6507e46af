using System.CommandLine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.LocalRules;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Rules;

namespace FrpCompliance.Cli.Commands;

/// <summary><c>--rules DIR</c>, which every command that runs or lists rules takes.</summary>
internal sealed class RulesOption : Option<string[]>
{
    public RulesOption() : base("--rules")
    {
        Description = "A folder with a local rule pack, or with several. It may be repeated.";
        HelpName = "DIR";
        Arity = ArgumentArity.OneOrMore;
    }

    /// <summary>Warns where local rules were given but will not run, since that is easily taken for a check against them.</summary>
    public static void WarnIfUnused(Catalog catalog, Submission submission, Terminal terminal)
    {
        var local = catalog.Entries.Where(entry => entry.IsLocal).Select(entry => entry.Code).ToList();
        if (local.Count > 0 && !local.Any(submission.Codes.Contains))
        {
            terminal.Warn($"{submission.File}: warning: no local rule was applied. To apply them, name {string.Join(" or ", local)} under 'codes'.");
        }
    }

    /// <summary>The built-in packs and any local ones. Each call compiles those anew.</summary>
    public Catalog Catalog(ParseResult parsed) => parsed.GetValue(this) is { Length: > 0 } folders ? WithLocal(folders) : CompiledRules.Catalog;

    // A method of its own, so that the compiler's assemblies are loaded only when it is called.
    private static Catalog WithLocal(string[] folders) => LocalPacks.Compile(CompiledRules.Catalog, folders).Catalog;
}
