using FrpCompliance.Audit.Packages;
using FrpCompliance.Audit.Signing;
using FrpCompliance.Engine.Packs;

namespace FrpCompliance.Audit.Verifying;

/// <summary>From the mildest to the gravest. Where several hold, the gravest is the result.</summary>
public enum VerifyResult
{
    Verified,
    NeedsRules,
    VersionChanged,
    RulesChanged,
    Unsigned,
    Untrusted,
    Altered,
}

/// <summary>What was found about one package.</summary>
public sealed record Verification(VerifyResult Result, IReadOnlyList<string> Problems)
{
    /// <summary>Null unless the entries agree with the manifest, and that with any signature.</summary>
    public PackageManifest? Manifest { get; private init; }

    /// <summary>Null if it is unsigned or not intact.</summary>
    public Signer? Signer { get; private init; }

    /// <summary>Null where no trust was given.</summary>
    public bool? Trusted { get; private init; }

    public Replay? Replay { get; private init; }

    /// <summary>Checks the hashes, the signature and the signer, then runs the submission again.</summary>
    /// <param name="trust">Null to accept any signer, or none.</param>
    /// <exception cref="Input.InputException">The file is no package that this version can read.</exception>
    public static Verification Of(string path, Catalog catalog, Trust? trust = null)
    {
        try
        {
            return Of(Package.Open(path), catalog, trust);
        }
        catch (AlteredPackageException altered)
        {
            return new(VerifyResult.Altered, altered.Problems);
        }
        catch (InvalidDataException damaged)
        {
            return new(VerifyResult.Altered, [damaged.Message]);
        }
    }

    private static Verification Of(Package package, Catalog catalog, Trust? trust)
    {
        Signer? signer = null;
        if (package.Signature is { } signature && (signer = Signer.Of(signature, package.Read(EntryNames.Manifest))) is null)
        {
            return new(VerifyResult.Altered, ["The signature does not match the manifest: one of them was changed after signing."]);
        }

        var objection = trust is null ? null : signer is null ? "It is not signed, and --trust asks for a signature." : trust.Objection(signer);
        var replay = new Replay(package, catalog);
        var ofSigner = objection is null ? VerifyResult.Verified : signer is null ? VerifyResult.Unsigned : VerifyResult.Untrusted;
        return new(ofSigner > replay.Result ? ofSigner : replay.Result, objection is null ? replay.Problems : [objection, .. replay.Problems])
        {
            Manifest = package.Manifest,
            Signer = signer,
            Trusted = trust is null ? null : objection is null,
            Replay = replay,
        };
    }
}
