using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Validation;

/// <summary>A kind of table of tests: how a row becomes a submission, and which of the pack's values predict it.</summary>
internal abstract class TestLayout
{
    public const string Code = "aci440.2r-08";

    public abstract string Topic { get; }

    /// <summary>The first is the tested strength, by which the layout is recognised.</summary>
    public abstract string[] Columns { get; }

    /// <summary>The materials and the one member. It holds numbers and fixed words only, never a cell's text.</summary>
    public abstract string Describe(TestRow row);

    public abstract IEnumerable<Comparison> Compare(TestRow row, SubjectResults beam);

    public abstract IEnumerable<string> Groups(TestRow row, SubjectResults beam);

    protected static Value ValueOf(SubjectResults beam, string name) =>
        beam.Sheet.Pack.DefinitionsOf(beam.Node.Scope).FirstOrDefault(definition => definition.Name == name) is { } found
            ? beam.ValueOf(found).Value
            : double.NaN;

    // A hybrid takes the environmental factor of glass, the lower one.
    protected static string Fiber(TestRow row) => row.Choice("frp_type", ("CG", "glass"), ("C/G", "glass"), ("C", "carbon"), ("G", "glass"), ("A", "aramid"));

    // The tables give no rupture strain, and FRP is linear up to it.
    protected static string Frp(TestRow row, double modulus, double thickness) => FormattableString.Invariant(
        $"{{type: frp, fiber: {Fiber(row)}, form: wet-layup, tf: {thickness} mm, Ef: {modulus} MPa, ffu: {row.Quantity("ffu_MPa", "MPa")}, eps_fu: {row.Number("ffu_MPa") / modulus}}}");
}
