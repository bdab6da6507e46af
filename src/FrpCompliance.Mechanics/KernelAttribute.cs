namespace FrpCompliance.Mechanics;

/// <summary>
/// Lets rule files call a public static method by this name. Parameters are <c>double</c>, <c>int</c>, <c>bool</c>,
/// <c>string</c> or arrays of them. The result is one of those, or a record whose properties are, nested at will;
/// rules read a property by its name in snake_case. A kernel holds mechanics only: a standard's numbers are arguments.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class KernelAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

/// <summary>The unit of a kernel's parameter, result or result property. Without one, a number has no dimension.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.ReturnValue)]
public sealed class UnitAttribute(string symbol) : Attribute
{
    public string Symbol { get; } = symbol;
}

/// <summary>A kernel could not give a number. The checks that needed it get the verdict <c>error</c> with this message.</summary>
public sealed class MechanicsException(string message) : Exception(message);
