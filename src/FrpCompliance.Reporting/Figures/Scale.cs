namespace FrpCompliance.Reporting.Figures;

/// <summary>Maps numbers to pixels along one axis, with round ticks.</summary>
internal sealed record Scale(double Least, double Most, double Step, double From, double To)
{
    private const int Intervals = 6;

    public double this[double number] => From + ((number - Least) / (Most - Least) * (To - From));

    public IEnumerable<double> Ticks => Enumerable.Range((int)Math.Ceiling((Least / Step) - 1e-9), 40).Select(i => i * Step).TakeWhile(tick => tick <= Most + (1e-9 * Step));

    public double PixelsPerUnit => Math.Abs(To - From) / (Most - Least);

    /// <summary>A scale that holds zero and all of the numbers, with a little room beyond the last.</summary>
    public static Scale Over(IReadOnlyList<double> numbers, double from, double to)
    {
        var (least, most) = (Math.Min(0, numbers.Min()), Math.Max(0, numbers.Max()));
        most = most - least < 1e-300 ? 1 : most;
        var step = Round((most - least) / Intervals);

        // Whole numbers, such as plies or storeys, get whole ticks.
        step = numbers.All(number => number == Math.Round(number)) ? Math.Max(1, step) : step;
        var room = 0.02 * (most - least);
        return new(least < 0 ? Math.Min(Math.Floor(least / step) * step, least - room) : 0, most > 0 ? Math.Max(Math.Ceiling(most / step) * step, most + room) : 0, step, from, to);
    }

    /// <summary>Widened about its middle until it has the given scale.</summary>
    public Scale At(double pixelsPerUnit)
    {
        var (middle, half) = ((Least + Most) / 2, Math.Abs(To - From) / pixelsPerUnit / 2);
        return this with { Least = middle - half, Most = middle + half, Step = Round(2 * half / Intervals) };
    }

    private static double Round(double step)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return power * (step / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
