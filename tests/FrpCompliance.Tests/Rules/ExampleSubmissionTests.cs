using System.Globalization;
using System.Text.Json;
using FrpCompliance.Model.Units;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Rules;

/// <summary>Each file in examples/ states its expected results on lines that start with <c>#&gt;</c>.</summary>
public class ExampleSubmissionTests
{
    private static readonly Dictionary<string, int> ExitCodes = new() { ["compliant"] = 0, ["non-compliant"] = 1, ["incomplete"] = 3 };

    public static TheoryData<string> Files => [.. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void Check_Example_GivesWhatItsLinesExpect(string name)
    {
        var lines = File.ReadLines(Repository.Example(name)).Where(line => line.StartsWith("#>", StringComparison.Ordinal)).ToList();
        var run = Run.Frpc("check", Repository.Example(name), "--format", "json");
        Assert.Equal("", run.Errors);
        var json = run.Json;

        var wrong = lines.Select(line => (line, got: Mismatch(name, run.ExitCode, json, line[2..].Split('|', StringSplitOptions.TrimEntries))))
            .Where(entry => entry.got is not null).Select(entry => $"{entry.line}: got {entry.got}").ToList();

        Assert.NotEmpty(lines);
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static string Mismatch(string name, int exitCode, JsonElement json, string[] line)
    {
        static string Unless(string got, string wanted) => got == wanted ? null : got;
        switch (line)
        {
            case ["status", var status]:
                return Unless($"{json.GetProperty("status")} {exitCode}", $"{status} {ExitCodes[status]}");
            case ["check", var subject, var clause, var verdict]:
                return Unless(Only(json, "checks", "verdict", ("subject", subject), ("clause", clause)), verdict);
            case ["design", var subject, var code, var plies]:
                var designs = Run.Frpc("design", Repository.Example(name), "--format", "json").Json;
                return Unless(Only(designs, "designs", "plies", ("subject", subject), ("code", code)), plies);
            case ["value", var subject, var qualified, var expected, var tolerance]:
                var text = Only(json, "values", "value", ("subject", subject), ("code", qualified.Split('/')[0]), ("name", qualified.Split('/')[1]));
                Assert.Null(Quantity.TryParse(expected, null, out var wanted));
                Assert.Null(Quantity.TryParse(tolerance, null, out var share));
                var close = double.TryParse(text, CultureInfo.InvariantCulture, out var number)
                    && Math.Abs(Unit.Of(wanted.Unit.Dimension.BaseUnit).ToBase(number) - wanted.Number) <= (share.Number * Math.Abs(wanted.Number)) + 1e-12;
                return close ? null : text;
            default:
                return "a line that is not understood";
        }
    }

    private static string Only(JsonElement json, string list, string field, params (string Name, string Text)[] key)
    {
        var rows = json.GetProperty(list).EnumerateArray().Where(row => key.All(part => row.GetProperty(part.Name).GetString() == part.Text)).ToList();
        return rows.Count == 1 ? rows[0].GetProperty(field).GetRawText().Trim('"') : $"{rows.Count} entries";
    }
}
