namespace FrpCompliance.Engine.Values;

/// <summary>A table of a standard. With several keys, each row holds a further table.</summary>
public sealed class Table(Value[] keys, Value[] rows, bool interpolates)
{
    /// <summary>The entry under these keys. Where the table has none, the value is out of range.</summary>
    public Value Find(ReadOnlySpan<Value> wanted)
    {
        if (Value.GapOf(wanted) is { } gap)
        {
            return gap;
        }

        if (interpolates && wanted.Length == 1)
        {
            return Maths.Interpolate(wanted[0], Value.List(keys), Value.List(rows));
        }

        for (var i = 0; i < keys.Length; i++)
        {
            if (Logic.Equal(keys[i], wanted[0]).IsTrue)
            {
                return rows[i].Item is Table inner ? inner.Find(wanted[1..]) : rows[i];
            }
        }

        return Reasons.Outside;
    }
}
