namespace FrpCompliance.Reporting;

/// <summary>Something to undo when work ends, or when the process is interrupted and no <c>finally</c> will run.</summary>
public sealed class Cleanup : IDisposable
{
    private static readonly List<Cleanup> Pending = [];
    private static bool interrupted;
    private readonly Action undo;

    public Cleanup(Action undo)
    {
        this.undo = undo;
        Uninterrupted(() => Pending.Add(this));
    }

    /// <summary>Undoes all that is pending, newest first. No file is started or put in place afterwards.</summary>
    public static void Interrupt()
    {
        lock (Pending)
        {
            interrupted = true;
            Enumerable.Reverse(Pending).ToList().ForEach(cleanup => cleanup.Dispose());
        }
    }

    /// <summary>Does a step wholly before an interruption, or not at all.</summary>
    public static void Uninterrupted(Action step)
    {
        lock (Pending)
        {
            if (interrupted)
            {
                throw new OperationCanceledException();
            }

            step();
        }
    }

    public void Dispose()
    {
        lock (Pending)
        {
            try
            {
                if (Pending.Remove(this))
                {
                    undo();
                }
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or InvalidOperationException)
            {
                // A temporary file that cannot be removed must not hide the result, or the fault that is on its way up.
            }
        }
    }
}
