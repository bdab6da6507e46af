using System.Linq.Expressions;
using FrpCompliance.Engine.Packs;
using NRules;
using NRules.Extensibility;
using NRules.Fluent;

namespace FrpCompliance.Engine.Chaining;

/// <summary>Builds the NRules network of one code and one kind of subject. Small networks keep each insert cheap.</summary>
internal static class Network
{
    public static ISessionFactory Of(IEnumerable<Clause> clauses) =>
        new RuleCompiler { ExpressionCompiler = new Interpreter() }.Compile(new RuleDefinitionFactory().Create(clauses.Select(clause => clause.Rule())));

    // An action only calls into generated code, so emitting IL for it would cost more than it saves.
    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
