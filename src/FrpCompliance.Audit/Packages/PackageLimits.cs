namespace FrpCompliance.Audit.Packages;

/// <summary>Sizes past which a package is neither sealed nor opened. docs/packages.md lists them.</summary>
internal static class PackageLimits
{
    public const long LargestFile = 1L << 30;

    public const long LargestUnpackedEntry = 1L << 30;

    public const long LargestUnpacked = 2L << 30;

    /// <summary>The manifest, the signature and certificate files are parsed before anything vouches for them.</summary>
    public const long LargestManifest = 8L << 20;

    public const int MostEntries = 10_000;
}
