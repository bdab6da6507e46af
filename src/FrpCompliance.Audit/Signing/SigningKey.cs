using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using FrpCompliance.Audit.Packages;

namespace FrpCompliance.Audit.Signing;

/// <summary>A private key with its certificate, and the issuers that came with it.</summary>
public sealed class SigningKey : IDisposable
{
    /// <summary>The environment variable that holds the password, which would show in the process list as an argument.</summary>
    public const string PasswordVariable = "FRPC_CERT_PASSWORD";

    private readonly X509Certificate2Collection certificates;

    private SigningKey(X509Certificate2Collection certificates) => this.certificates = certificates;

    public Signer Signer => new(Own);

    private X509Certificate2 Own => certificates.Single(certificate => certificate.HasPrivateKey);

    /// <exception cref="Input.InputException">The file cannot be opened, or its certificate cannot sign today.</exception>
    public static SigningKey Load(string path, string? password)
    {
        SigningKey key;
        try
        {
            // macOS cannot hold a key outside a keychain.
            var storage = OperatingSystem.IsMacOS() ? X509KeyStorageFlags.DefaultKeySet : X509KeyStorageFlags.EphemeralKeySet;
            key = new(X509CertificateLoader.LoadPkcs12Collection(Refusal.ReadAll(path, PackageLimits.LargestManifest), password, storage));
        }
        catch (CryptographicException)
        {
            throw Refusal.Of(path, $"Cannot open this key. It must be a PKCS #12 file (.pfx or .p12), with its password in the environment variable {PasswordVariable}.");
        }

        if (key.Fault() is { } fault)
        {
            key.Dispose();
            throw Refusal.Of(path, fault);
        }

        return key;
    }

    public void Dispose() => certificates.ToList().ForEach(certificate => certificate.Dispose());

    internal byte[] Sign(byte[] content)
    {
        // Any other option builds a chain, which may go to the network.
        var signer = new CmsSigner(Own) { IncludeOption = X509IncludeOption.EndCertOnly, DigestAlgorithm = new(Signer.Digests[0]) };
        signer.Certificates.AddRange(certificates.Where(certificate => !certificate.HasPrivateKey).ToArray());
        var signature = new SignedCms(new(content), detached: true);
        signature.ComputeSignature(signer);
        return signature.Encode();
    }

    private string? Fault()
    {
        if (certificates.Count(certificate => certificate.HasPrivateKey) != 1)
        {
            return "It must hold exactly one private key. Export the certificate again, with its key.";
        }

        using AsymmetricAlgorithm? key = (AsymmetricAlgorithm?)Own.GetRSAPublicKey() ?? Own.GetECDsaPublicKey();
        return key is null ? "Its key is neither RSA nor ECDSA. Sign with one of those."
            : Trust.Unfit(Own, DateTimeOffset.UtcNow) is { } unfit ? $"{unfit} Sign with another."
            : null;
    }
}
