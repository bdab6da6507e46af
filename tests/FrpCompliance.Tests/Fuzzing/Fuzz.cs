using CsCheck;

namespace FrpCompliance.Tests.Fuzzing;

/// <summary>Runs a property over inputs drawn from a fixed seed, so that every run tries the same ones.</summary>
internal static class Fuzz
{
    // No measure of speed: it only turns a hang into a failure that shows its input.
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    /// <summary>Text made of a grammar's own pieces, with any character now and then, and now and then repeated at length.</summary>
    public static Gen<string> TextOf(params string[] pieces) =>
        Gen.Select(
            Gen.Frequency((30, AnyOf(pieces)), (1, Gen.Char['\0', '\uFFFF'].Select(c => c.ToString()))).Array[0, 12],
            Gen.Int[0, 200].Select(draw => draw == 0 ? 3000 : 1),
            (parts, times) => string.Concat(Enumerable.Repeat(string.Concat(parts), times)));

    /// <summary>A sound text with a few stretches of it replaced.</summary>
    public static Gen<string> Damaged(string sound, params string[] pieces) =>
        Gen.Select(Gen.Double.Unit, Gen.Int[0, 4], AnyOf(pieces)).Array[1, 4].Select(edits => edits.Aggregate(sound, (text, edit) =>
        {
            var at = (int)(edit.Item1 * text.Length);
            return text[..at] + edit.Item3 + text[Math.Min(at + edit.Item2, text.Length)..];
        }));

    public static void Run<T>(Gen<T> inputs, int count, Action<T> property)
    {
        T current = default;
        var work = Task.Run(() =>
        {
            var random = new PCG(1, 440);
            for (var i = 0; i < count; i++)
            {
                property(current = inputs.Generate(random, null, out _));
            }
        });
        Task.WaitAny([work], Hang);
        Assert.True(work.IsCompletedSuccessfully, $"{work.Exception?.InnerException?.ToString() ?? "No end"}\nfor: {current}");
    }

    private static Gen<string> AnyOf(string[] pieces) => Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]);
}
