using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.GroundMotions;

/// <summary>A record of ground acceleration, sampled every <paramref name="TimeStep"/> seconds.</summary>
public sealed record GroundMotion(double TimeStep, IReadOnlyList<GroundMotionComponent> Components);

/// <summary>One direction of a record, in mm/s2. It is named as in its file, or else by its number from 1.</summary>
public sealed record GroundMotionComponent(string Name, double[] Accelerations, Location Location);
