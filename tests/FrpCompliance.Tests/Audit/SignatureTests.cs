using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

public class SignatureTests : PackageTest
{
    private const string Password = "contraseña de prueba";
    private static readonly X509Certificate2 Root = Certificates.Make("Root", authority: true, days: 300);
    private static readonly X509Certificate2 Board = Certificates.Make("Board", Root, authority: true, days: 200);
    private static readonly X509Certificate2 Engineer = Certificates.Make("Engineer", Board);

    public SignatureTests() => Environment.SetEnvironmentVariable("FRPC_CERT_PASSWORD", Password);

    [Fact]
    public void Verify_TrustingTheSignerOrAnyIssuerAbove_Holds()
    {
        var package = Signed(Engineer, Board);

        Assert.All([Engineer, Board, Root], trusted => Assert.True(Expect("verified", package, "--trust", Pem(trusted)).GetProperty("trusted").GetBoolean()));
    }

    [Fact]
    public void Verify_WithoutTrust_NamesTheSignerButDoesNotVouch()
    {
        var found = Expect("verified", Signed(Engineer));

        Assert.Equal("CN=Engineer", found.GetProperty("signer").GetProperty("subject").GetString());
        Assert.False(found.TryGetProperty("trusted", out _));
    }

    [Fact]
    public void Verify_WithTrustAndNoSignature_IsUnsigned()
    {
        Expect("unsigned", Seal(Beam), "--trust", Pem(Root));
        Expect("unsigned", new Zip(Signed(Engineer, Board)).Remove("manifest.json.p7s").Save(), "--trust", Pem(Root));
    }

    [Fact]
    public void Verify_ALookAlikeOfTheSignerOrOfAnIssuer_IsUntrusted()
    {
        var falseRoot = Certificates.Make("Root", authority: true);
        var falseBoard = Certificates.Make("Board", falseRoot, authority: true);
        var impostor = Certificates.Make("Engineer", falseBoard);
        string[] packages = [Signed(Certificates.Make("Engineer")), Signed(impostor, falseBoard, falseRoot), Signed(impostor, Board, Root), Signed(impostor, falseBoard, Root), Signed(impostor)];

        Assert.All(packages, package => Assert.All([Engineer, Board, Root], trusted => Expect("untrusted", package, "--trust", Pem(trusted))));
    }

    [Fact]
    public void Verify_ACertificateIssuedByOneThatIsNoAuthority_IsUntrusted()
    {
        var package = Signed(Certificates.Make("Friend", Engineer), Engineer, Board);

        Assert.All([Engineer, Board, Root], trusted => Expect("untrusted", package, "--trust", Pem(trusted)));
    }

    [Fact]
    public void Verify_AnExpiredCertificate_IsUntrustedExceptAtADateWhenItWasValid()
    {
        var expired = Certificates.Make("Retired", Root, days: -2);
        var zip = new Zip(Seal(Beam));
        var signature = new SignedCms(new(zip["manifest.json"]), detached: true);
        signature.ComputeSignature(new(expired) { IncludeOption = X509IncludeOption.EndCertOnly });
        var package = zip.Add("manifest.json.p7s", signature.Encode()).Save();

        Assert.All([expired, Root], trusted =>
        {
            ExpectProblem("untrusted", "expired on", package, "--trust", Pem(trusted));
            ExpectProblem("untrusted", "not valid before", package, "--trust", Pem(trusted), "--at", Day(-20));
            Expect("verified", package, "--trust", Pem(trusted), "--at", Day(-5));
        });
    }

    [Fact]
    public void Verify_AnExpiredIssuer_IsUntrusted()
    {
        var lapsed = Certificates.Make("Lapsed", Root, authority: true, days: -2);

        ExpectProblem("untrusted", "CN=Lapsed", Signed(Certificates.Make("Engineer", lapsed), lapsed), "--trust", Pem(Root));
    }

    [Fact]
    public void Verify_ASignedPackageEditedAndRehashed_IsAltered()
    {
        var package = new Zip(Signed(Engineer)).FromOlderVersion().Rehash().Save();

        ExpectProblem("altered", "signature", package);
        ExpectProblem("altered", "signature", package, "--trust", Pem(Engineer));
    }

    [Fact]
    public void Verify_ASignatureOfSomethingElse_IsAltered()
    {
        var other = new Zip(Signed(Engineer));
        var enclosing = new SignedCms(new(other["manifest.json"]), detached: false);
        enclosing.ComputeSignature(new(Engineer) { IncludeOption = X509IncludeOption.EndCertOnly });

        Assert.All([other["manifest.json.p7s"], enclosing.Encode(), [1, 2, 3], []], signature =>
            ExpectProblem("altered", "signature", new Zip(Seal(Overloaded)).Add("manifest.json.p7s", signature).Save(), "--trust", Pem(Engineer)));
    }

    [Fact]
    public void SealAndVerify_ACertificateThatNamesAServer_NeverCallIt()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var address = $"http://{server.LocalEndpoint}/";
        var package = Signed(Certificates.Make("Engineer", Board, extensions:
            [new X509AuthorityInformationAccessExtension([address], [address]), CertificateRevocationListBuilder.BuildCrlDistributionPointExtension([address])]));

        Expect("untrusted", package, "--trust", Pem(Root));
        Expect("verified", package, "--trust", Pem(Root), "--trust", Pem(Board));

        Assert.False(server.Pending());
    }

    [Fact]
    public void Seal_AKeyThatCannotSign_IsRefusedAndWritesNothing()
    {
        (byte[] Pfx, string Message)[] keys =
        [
            (Certificates.Pfx("another password", Engineer), "FRPC_CERT_PASSWORD"),
            (Certificates.Pfx(Password, Certificates.Make("Retired", days: -2)), "expired on"),
            (Certificates.Pfx(Password, X509CertificateLoader.LoadCertificate(Engineer.RawData)), "one private key"),
            (Certificates.Pfx(Password, Certificates.Make("Lists", extensions: new X509KeyUsageExtension(X509KeyUsageFlags.CrlSign, true))), "not meant for signing"),
        ];

        Assert.All(keys, key =>
        {
            File.WriteAllBytes(Folder["key.pfx"], key.Pfx);
            var run = Run.Frpc("seal", Folder.Write("beam.yaml", Beam), "--out", Folder["p.zip"], "--cert", Folder["key.pfx"]);
            Assert.Equal((2, false), (run.ExitCode, File.Exists(Folder["p.zip"])));
            Assert.Contains(key.Message, run.Errors, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Verify_ATrustFileWithNoCertificate_IsBadInput() => Assert.Equal(2, Run.Frpc("verify", Signed(Engineer), "--trust", Folder.Write("empty.pem", "")).ExitCode);

    [OpensslFact]
    public void Seal_WithAnRsaOrEcdsaKey_GivesASignatureThatOpensslAccepts()
    {
        var rsa = Certificates.Rsa("Office");
        foreach (var (package, trusted) in new[] { (Signed(rsa), rsa), (Signed(Engineer, Board), Root) })
        {
            ZipFile.ExtractToDirectory(package, Folder.Root, overwriteFiles: true);
            Assert.Equal(0, Openssl(Pem(trusted)));
            File.AppendAllText(Folder["manifest.json"], " ");
            Assert.NotEqual(0, Openssl(Pem(trusted)));
        }
    }

    private int Openssl(string trusted)
    {
        string[] arguments = ["cms", "-verify", "-binary", "-inform", "DER", "-in", "manifest.json.p7s", "-content", "manifest.json", "-CAfile", trusted, "-out", "verified.json"];
        using var process = Process.Start(new ProcessStartInfo("openssl", arguments) { WorkingDirectory = Folder.Root, RedirectStandardError = true });
        process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode;
    }

    private string Signed(X509Certificate2 own, params X509Certificate2[] issuers)
    {
        File.WriteAllBytes(Folder["key.pfx"], Certificates.Pfx(Password, own, issuers));
        return Seal(Beam, "--cert", Folder["key.pfx"]);
    }

    private string Pem(X509Certificate2 certificate) => Folder.Write($"{certificate.Thumbprint}.pem", certificate.ExportCertificatePem());

    private static string Day(int fromNow) => DateTime.UtcNow.AddDays(fromNow).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private sealed class OpensslFactAttribute : FactAttribute
    {
        public OpensslFactAttribute() => Skip = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "openssl.exe" : "openssl"))) ? null : "openssl is not on PATH.";
    }
}
