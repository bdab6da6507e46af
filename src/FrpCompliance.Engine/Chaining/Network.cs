using System.Linq.Expressions;
using FrpCompliance.Engine.Packs;
using NRules;
using NRules.Extensibility;
using NRules.Fluent;

namespace FrpCompliance.Engine.Chaining;

/// <summary>The NRules network of one code and one kind of subject. Small networks keep each insert cheap.</summary>
internal sealed class Network
{
    // An action only calls into generated code, so emitting IL for it pays only over many sessions.
    private const int FewestToCompileFor = 500;

    private readonly Lazy<ISessionFactory> interpreted;
    private readonly Lazy<ISessionFactory> compiled;

    public Network(IEnumerable<Clause> clauses)
    {
        ISessionFactory Build(RuleCompiler compiler) => compiler.Compile(new RuleDefinitionFactory().Create(clauses.Select(clause => clause.Rule())));
        interpreted = new(() => Build(new() { ExpressionCompiler = new Interpreter() }));
        compiled = new(() => Build(new()));
    }

    public ISessionFactory For(int members) => (members < FewestToCompileFor ? interpreted : compiled).Value;

    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
