using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using FrpCompliance.Audit.Packages;

namespace FrpCompliance.Audit.Signing;

/// <summary>The certificates that a user trusts: signers' own, or authorities that issue them. The system's roots and the network are never asked.</summary>
public sealed class Trust
{
    private const X509ChainStatusFlags AboveTheAnchor = X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;
    private readonly X509Certificate2Collection anchors = [];

    /// <summary>When the certificates must be valid. A date from the package would be only the signer's word.</summary>
    public DateTimeOffset At { get; private init; }

    /// <param name="paths">Each holds certificates in PEM, or one in DER.</param>
    /// <exception cref="Input.InputException">A file holds no certificate.</exception>
    public static Trust Load(IEnumerable<string> paths, DateTimeOffset at)
    {
        var trust = new Trust { At = at };
        foreach (var path in paths)
        {
            var bytes = Refusal.ReadAll(path, PackageLimits.LargestManifest);
            try
            {
                X509Certificate2Collection found = [];
                found.ImportFromPem(Encoding.UTF8.GetString(bytes));
                trust.anchors.AddRange(found.Count > 0 ? found : [X509CertificateLoader.LoadCertificate(bytes)]);
            }
            catch (CryptographicException)
            {
                throw Refusal.Of(path, "There is no certificate here. Give the signer's own or its issuer's, in PEM or DER.");
            }
        }

        return trust;
    }

    /// <summary>Why the signer is not trusted; null if it is.</summary>
    internal string? Objection(Signer signer)
    {
        try
        {
            return Unfit(signer.Certificate, At) ?? (IsAnchor(signer.Certificate) ? null : ObjectionToIssuers(signer));
        }
        catch (CryptographicException)
        {
            return "The certificate is malformed.";
        }
    }

    internal static string? Unfit(X509Certificate2 certificate, DateTimeOffset at) => Lapse("The certificate", certificate, at)
        ?? (certificate.Extensions.OfType<X509KeyUsageExtension>().Any(usage => (usage.KeyUsages & (X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation)) == 0)
            ? "The certificate is not meant for signing."
            : null);

    private string? ObjectionToIssuers(Signer signer)
    {
        using var chain = new X509Chain
        {
            ChainPolicy =
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
                DisableCertificateDownloads = true,
                VerificationTime = At.UtcDateTime,
            },
        };
        chain.ChainPolicy.CustomTrustStore.AddRange(anchors);
        chain.ChainPolicy.ExtraStore.AddRange(anchors);
        chain.ChainPolicy.ExtraStore.AddRange(signer.Enclosed);
        chain.Build(signer.Certificate);

        // The anchor may be an intermediate authority, so the chain is judged only as far as it.
        var links = chain.ChainElements.ToList();
        var path = links[..(links.FindIndex(link => IsAnchor(link.Certificate)) + 1)];
        var faults = path.SelectMany(link => link.ChainElementStatus).Aggregate(X509ChainStatusFlags.NoError, (all, one) => all | one.Status) & ~AboveTheAnchor;
        return path.Count == 0 ? "The certificate is not among those trusted, and none of them issued it."
            : path.Select(link => Lapse($"Its issuer '{link.Certificate.Subject}'", link.Certificate, At)).FirstOrDefault(lapse => lapse is not null)
            ?? (faults == X509ChainStatusFlags.NoError ? null : $"The chain from the certificate to the trusted one is not sound ({faults}).");
    }

    private bool IsAnchor(X509Certificate2 certificate) => anchors.Any(anchor => anchor.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span));

    private static string? Lapse(string which, X509Certificate2 certificate, DateTimeOffset at)
    {
        var (from, until) = (certificate.NotBefore.ToUniversalTime(), certificate.NotAfter.ToUniversalTime());
        return at > until ? string.Create(CultureInfo.InvariantCulture, $"{which} expired on {until:yyyy-MM-dd}.")
            : at < from ? string.Create(CultureInfo.InvariantCulture, $"{which} is not valid before {from:yyyy-MM-dd HH:mm} UTC.")
            : null;
    }
}
