using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FrpCompliance.Tests.Audit;

internal static class Certificates
{
    /// <param name="issuer">Null for a self-signed one.</param>
    /// <param name="days">How long it is valid from now. It has been valid for ten days.</param>
    public static X509Certificate2 Make(string name, X509Certificate2 issuer = null, bool authority = false, int days = 30, params X509Extension[] extensions)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(authority, false, 0, critical: true));
        Array.ForEach(extensions, request.CertificateExtensions.Add);
        var signer = X509SignatureGenerator.CreateForECDsa(issuer?.GetECDsaPrivateKey() ?? key);
        var now = DateTimeOffset.UtcNow;
        return request.Create(issuer?.SubjectName ?? request.SubjectName, signer, now.AddDays(-10), now.AddDays(days), [1, .. RandomNumberGenerator.GetBytes(8)]).CopyWithPrivateKey(key);
    }

    public static X509Certificate2 Rsa(string name)
    {
        using var key = RSA.Create(2048);
        return new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(30));
    }

    public static byte[] Pfx(string password, X509Certificate2 own, params X509Certificate2[] issuers) =>
        new X509Certificate2Collection((X509Certificate2[])[own, .. issuers.Select(issuer => X509CertificateLoader.LoadCertificate(issuer.RawData))]).Export(X509ContentType.Pkcs12, password);
}
