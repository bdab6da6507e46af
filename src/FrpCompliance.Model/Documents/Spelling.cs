namespace FrpCompliance.Model.Documents;

/// <summary>Finds the known name that a mistyped one was meant to be.</summary>
public static class Spelling
{
    private const int LongestCompared = 100;
    private const int MostListed = 12;

    /// <summary>A sentence to append to a message, with its leading space; empty if nothing is known.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        if (names.Count == 0)
        {
            return "";
        }

        var typed = word.Substring(0, Math.Min(word.Length, LongestCompared)).ToUpperInvariant();
        var (nearest, distance) = names.Select(name => (name, Distance(typed, name.ToUpperInvariant()))).OrderBy(n => n.Item2).First();
        if (distance <= Math.Max(1, typed.Length / 3))
        {
            return $" Did you mean '{nearest}'?";
        }

        return $" The nearest is '{nearest}'" + (names.Count is > 1 and <= MostListed ? $"; all are: {string.Join(", ", names)}." : ".");
    }

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Distance(string a, string b)
    {
        int[] earlier = [];
        var previous = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(row[j - 1], previous[j]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], earlier[j - 2] + 1);
                }
            }

            (earlier, previous) = (previous, row);
        }

        return previous[b.Length];
    }
}
