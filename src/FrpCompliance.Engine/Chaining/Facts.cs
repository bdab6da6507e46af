using FrpCompliance.Engine.Evaluation;

namespace FrpCompliance.Engine.Chaining;

/// <summary>Says that part of a sheet has been worked out. Each clause has its own subclass, which later clauses match.</summary>
public abstract class Fact(Sheet sheet)
{
    public Sheet Sheet { get; } = sheet;
}

/// <summary>The subject's inputs are in place.</summary>
public sealed class SubjectRead(Sheet sheet) : Fact(sheet);

/// <summary>Every member's session has ended, so clauses of the building may read the members' values.</summary>
public sealed class MembersChecked(Sheet sheet) : Fact(sheet);
