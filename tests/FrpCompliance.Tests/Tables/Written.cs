using System.Globalization;
using System.Text;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Rules;
using Record = FrpCompliance.Model.Submissions.Record;

namespace FrpCompliance.Tests.Tables;

/// <summary>Reads a submission whose files are text or bytes in memory. Its own text starts on line 4.</summary>
internal static class Written
{
    private const string Head = """
        format: 1
        codes: [aci440.2r-08]
        materials: {C: {type: concrete, fc: 21 MPa}, S: {type: steel, fy: 420 MPa}, F: {type: frp, form: wet-layup, tf: 1 mm}}

        """;

    public static Submission Read(string yaml, params (string Name, object Content)[] files) => new SubmissionReader(
        CompiledRules.Catalog,
        SubmissionFiles.InMemory("s.yaml", files.Append((Name: "s.yaml", Content: Head + yaml)).ToDictionary(file => file.Name, file => file.Content as byte[] ?? Encoding.UTF8.GetBytes((string)file.Content)))).Read();

    public static string Fault(string yaml, params (string Name, object Content)[] files) =>
        Assert.Single(Assert.Throws<InputException>(() => Read(yaml, files)).Faults).ToString();

    /// <summary>The keys' values in the units that they were written in, to six digits.</summary>
    public static string Show(this Record record, params string[] keys) => string.Join(" | ", keys.Select(key => record[key] switch
    {
        null => "-",
        { Unit: { } unit } entry => $"{unit.FromBase(entry.Number).ToString("G6", CultureInfo.InvariantCulture)} {unit.Symbol}".TrimEnd(),
        var entry => entry.Written,
    }));
}
