namespace FrpCompliance.Reporting;

/// <summary>Makes the next few items on other cores while the present one is written, and keeps none that it has handed out.</summary>
internal sealed class Lookahead<T>
{
    private const int Ahead = 8;
    private readonly List<Func<T>> makers = [];
    private readonly Dictionary<int, Lazy<T>> underway = [];
    private int started;

    /// <summary>Gives the way to ask for the item. Ask from one thread only.</summary>
    public Func<T> Add(Func<T> make)
    {
        var place = makers.Count;
        makers.Add(make);
        return () =>
        {
            StartFrom(place + 1);
            return underway.Remove(place, out var item) ? item.Value : make();
        };
    }

    public void StartFrom(int place)
    {
        for (started = Math.Max(started, place); started < Math.Min(makers.Count, place + Ahead); started++)
        {
            // A fault is kept, and thrown to whoever asks for the item.
            var item = underway[started] = new(makers[started]);
            Task.Run(() => item.Value);
        }
    }
}
