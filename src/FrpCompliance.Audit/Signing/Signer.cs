using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;

namespace FrpCompliance.Audit.Signing;

/// <summary>Whose key made a signature. Anyone can write any name in a certificate; only <see cref="Trust"/> vouches for it.</summary>
public sealed class Signer
{
    /// <summary>SHA-256, SHA-384 and SHA-512.</summary>
    internal static readonly string[] Digests = ["2.16.840.1.101.3.4.2.1", "2.16.840.1.101.3.4.2.2", "2.16.840.1.101.3.4.2.3"];

    internal Signer(X509Certificate2 certificate, X509Certificate2Collection? enclosed = null)
    {
        (Certificate, Enclosed) = (certificate, enclosed ?? []);
        (Subject, Issuer, Sha256) = (certificate.Subject, certificate.Issuer, Convert.ToHexStringLower(certificate.GetCertHash(HashAlgorithmName.SHA256)));
    }

    public string Subject { get; }

    public string Issuer { get; }

    /// <summary>The certificate's fingerprint.</summary>
    public string Sha256 { get; }

    internal X509Certificate2 Certificate { get; }

    internal X509Certificate2Collection Enclosed { get; }

    /// <summary>Null unless this is one sound signature of exactly that content.</summary>
    internal static Signer? Of(byte[] signature, byte[] content)
    {
        try
        {
            var signed = new SignedCms(new(content), detached: true);
            signed.Decode(signature);
            if (signed.SignerInfos is not [{ Certificate: { } certificate } only] || !Digests.Contains(only.DigestAlgorithm.Value))
            {
                return null;
            }

            only.CheckSignature(verifySignatureOnly: true);
            return new(certificate, signed.Certificates);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
