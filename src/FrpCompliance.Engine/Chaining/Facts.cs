namespace FrpCompliance.Engine.Chaining;

/// <summary>Says that part of each sheet of a batch has been worked out. Each clause has its own subclass, which later clauses match.</summary>
public abstract class Fact(Batch batch)
{
    public Batch Batch { get; } = batch;
}

/// <summary>The subjects' inputs are in place.</summary>
public sealed class SubjectRead(Batch batch) : Fact(batch);

/// <summary>Every member's session has ended, so clauses of the building may read the members' values.</summary>
public sealed class MembersChecked(Batch batch) : Fact(batch);
