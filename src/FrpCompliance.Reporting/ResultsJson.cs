using System.Buffers;
using System.Text;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Reporting;

/// <summary>Writes the results JSON, one check or value to a line, without holding it in memory. docs/results.md describes it.</summary>
public static class ResultsJson
{
    public const int Format = 1;

    // Rows are made a chunk at a time on all cores. A chunk is sized to stay off the heap for large objects.
    private const int ChunkBytes = 1 << 16;
    private const int RowsInChunk = 128;
    private const int SubjectsInChunk = 3;

    public static void Write(RunResults results, Stream stream)
    {
        stream.Write(Chunk([results], static (rows, all) => rows.Heading(all)).Span);
        List("checks", results.Findings.Chunk(RowsInChunk), static (rows, finding) => rows.Check(finding), stream);
        List("values", results.Subjects.Chunk(SubjectsInChunk), static (rows, subject) => rows.Values(subject), stream);
        List("states", results.Subjects.Chunk(RowsInChunk), static (rows, subject) => rows.States(subject), stream);
        List("not_computed", results.Subjects.Chunk(RowsInChunk / 8), static (rows, subject) => rows.NotComputed(subject), stream);
        List("assumptions", results.Assumptions.Chunk(RowsInChunk), static (rows, assumption) => rows.Assumption(assumption), stream);
        stream.Write("}\n"u8);
    }

    private static void List<T>(string name, IEnumerable<T[]> chunks, Action<JsonRows, T> write, Stream stream)
    {
        stream.Write(Encoding.UTF8.GetBytes($",\n\"{name}\":["));
        var (ahead, commas) = (new Lookahead<ReadOnlyMemory<byte>>(), 1);
        foreach (var chunk in chunks.Select(items => ahead.Add(() => Chunk(items, write))).ToList())
        {
            if (chunk() is { IsEmpty: false } bytes)
            {
                // Only the list's first row loses its comma.
                stream.Write(bytes.Span[commas..]);
                commas = 0;
            }
        }

        stream.Write("]"u8);
    }

    private static ReadOnlyMemory<byte> Chunk<T>(T[] items, Action<JsonRows, T> write)
    {
        var buffer = new ArrayBufferWriter<byte>(ChunkBytes);
        using (var rows = new JsonRows(buffer))
        {
            Array.ForEach(items, item => write(rows, item));
        }

        return buffer.WrittenMemory;
    }
}
