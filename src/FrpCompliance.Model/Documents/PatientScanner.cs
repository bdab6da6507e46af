using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace FrpCompliance.Model.Documents;

/// <summary>
/// Keeps a comma until it is consumed. YamlDotNet 18 looks ahead twice after an anchored value within braces, and so
/// loses the comma of <c>{a: &amp;n 1, b: 2}</c>.
/// </summary>
internal sealed class PatientScanner(string text) : IScanner
{
    private readonly Scanner scanner = new(new StringReader(text));

    public Mark CurrentPosition => scanner.CurrentPosition;

    public Token? Current => scanner.Current;

    public bool MoveNext() => scanner.MoveNext();

    public bool MoveNextWithoutConsuming() => scanner.Current is FlowEntry || scanner.MoveNextWithoutConsuming();

    public void ConsumeCurrent() => scanner.ConsumeCurrent();
}
