using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace FrpCompliance.Audit.Packages;

/// <summary>
/// Reads only a zip that every tool reads alike. <see cref="ZipArchive"/> trusts the central directory and stops at an
/// entry's declared size, so it would pass a file that other tools unpack to more, or to something else.
/// </summary>
internal sealed class StrictZip
{
    private const uint LocalMark = 0x04034b50, CentralMark = 0x02014b50, EndMark = 0x06054b50, DescriptorMark = 0x08074b50;
    private const int LocalLength = 30, CentralLength = 46, EndLength = 22;
    private const int Encrypted = 1, HasDescriptor = 8, Stored = 0, Deflated = 8, SymbolicLink = 0xA;

    // Extra fields that override an entry's sizes or its name.
    private static readonly int[] Overriding = [0x0001, 0x7075];

    private readonly byte[] file;
    private readonly List<Item> items = [];

    /// <exception cref="InvalidDataException">The layout is not plain. Offsets are those of PKWARE's APPNOTE, 4.3.</exception>
    public StrictZip(byte[] file)
    {
        this.file = file;
        long end = file.Length - EndLength, next = 0;
        Expect(U32(end) == EndMark && U16(end + 20) == 0, "it is cut short, or something was appended to it");
        Expect(U16(end + 10) <= PackageLimits.MostEntries, $"it has more than {PackageLimits.MostEntries} entries");
        var central = U32(end + 16);
        for (var i = 0; i < U16(end + 10); i++)
        {
            next = ReadEntry(central, next);
            central += CentralLength + U16(central + 28) + U16(central + 30) + U16(central + 32);
        }

        Expect(next == U32(end + 16) && central == end && U32(end + 12) == end - next && U16(end + 8) == items.Count, "it holds data that its directory does not list");
    }

    public IReadOnlyList<Item> Items => items;

    public static bool StartsLikeZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\x03\x04"u8) || bytes.StartsWith("PK\x05\x06"u8);

    public byte[] Read(Item item)
    {
        var bytes = new byte[item.Size];
        Unpack(item, new MemoryStream(bytes).Write);
        return bytes;
    }

    public string Sha256(Item item)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Unpack(item, hash.AppendData);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private void Unpack(Item item, Action<ReadOnlySpan<byte>> take)
    {
        Stream packed = new MemoryStream(file, item.Start, item.PackedSize, writable: false);
        using var stream = item.IsDeflated ? new DeflateStream(packed, CompressionMode.Decompress) : packed;
        var buffer = new byte[1 << 16];
        long total = 0;
        while (stream.Read(buffer) is > 0 and var count && (total += count) <= item.Size)
        {
            take(buffer.AsSpan(0, count));
        }

        Expect(total == item.Size, $"'{item.Name}' does not unpack to its stated size");
    }

    // Gives where the next entry must start.
    private long ReadEntry(long central, long local)
    {
        Expect(U32(central) == CentralMark && U32(central + 42) == local && U32(local) == LocalMark, "it holds data that its directory does not list");
        var name = Bytes(central + CentralLength, U16(central + 28));
        var (flags, method, packedSize) = (U16(central + 8), U16(central + 10), U32(central + 20));
        var text = Encoding.UTF8.GetString(name);
        var described = (flags & HasDescriptor) != 0;
        var start = local + LocalLength + U16(local + 26) + U16(local + 28);
        var after = start + Bytes(start, packedSize).Length;
        var sizes = !described ? local + 14 : U32(after) == DescriptorMark ? after + 4 : after;
        Expect(name.SequenceEqual(Bytes(local + LocalLength, U16(local + 26))) && U16(local + 6) == flags && U16(local + 8) == method
            && Bytes(sizes, 12).SequenceEqual(Bytes(central + 16, 12)), $"the two headers of '{text}' disagree");
        Expect((flags & Encrypted) == 0 && method is Stored or Deflated && U32(central + 38) >> 28 != SymbolicLink
            && !Overrides(central + CentralLength + name.Length, U16(central + 30)) && !Overrides(start - U16(local + 28), U16(local + 28)),
            $"'{text}' is not stored as an ordinary file");
        items.Add(new(text, U32(central + 24), (int)start, (int)packedSize, method == Deflated));
        return described ? sizes + 12 : after;
    }

    private bool Overrides(long start, int length)
    {
        for (var at = start; at + 4 <= start + length; at += 4 + U16(at + 2))
        {
            if (Overriding.Contains(U16(at)))
            {
                return true;
            }
        }

        return false;
    }

    private int U16(long at) => BinaryPrimitives.ReadUInt16LittleEndian(Bytes(at, 2));

    private long U32(long at) => BinaryPrimitives.ReadUInt32LittleEndian(Bytes(at, 4));

    private ReadOnlySpan<byte> Bytes(long at, long length)
    {
        Expect(at >= 0 && at + length <= file.Length, "it is cut short");
        return file.AsSpan((int)at, (int)length);
    }

    private static void Expect(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidDataException($"The zip is damaged or was edited: {otherwise}.");
        }
    }

    public sealed record Item(string Name, long Size, int Start, int PackedSize, bool IsDeflated);
}
