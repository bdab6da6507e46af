namespace FrpCompliance.Input.Files;

/// <summary>Sizes past which a file is refused at once. Each is far above a real project's, and is listed in docs/tables.md.</summary>
public static class Limits
{
    /// <summary>Bytes in any one file.</summary>
    public const long LargestFile = 512L << 20;

    /// <summary>Bytes in the submission itself, which takes far more memory for its size than a table does.</summary>
    public const long LargestSubmission = 128L << 20;

    /// <summary>Bytes that a workbook may unpack to. A million force rows take about 500 MiB.</summary>
    public const long LargestUnpackedWorkbook = 2048L << 20;

    /// <summary>Rows in one file, over all its sheets.</summary>
    public const int MostRows = 5_000_000;

    public const int MostColumns = 1_000;

    /// <summary>Characters in one row of a text table.</summary>
    public const int LongestRow = 1 << 20;
}
