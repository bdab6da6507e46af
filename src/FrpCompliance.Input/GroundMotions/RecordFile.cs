using System.Globalization;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.GroundMotions;

internal readonly record struct RecordLine(int Number, string Text);

/// <summary>The lines of a record, what its user says about it, and the checks that all formats share.</summary>
internal sealed class RecordFile(string text, Source source, Unit? givenUnit, double? givenStep)
{
    private const double StepTolerance = 1e-3;

    private static readonly Dimension Acceleration = Unit.Of("mm/s2").Dimension;

    /// <summary>Without the blank ones, or the quotes and trailing separators of a spreadsheet. DOS programs end a file with Ctrl-Z.</summary>
    public RecordLine[] Lines { get; } = [.. text.Trim('\uFEFF', '\u001A')
        .Replace('\u00A0', ' ').Replace('\u2212', '-').Replace("\"", "", StringComparison.Ordinal).ReplaceLineEndings("\n").Split('\n')
        .Select((line, index) => new RecordLine(index + 1, line.Trim().TrimEnd(',', ';', ' ')))
        .Where(line => line.Text.Length > 0)];

    public static Unit? AccelerationUnit(string symbol) =>
        UnitParser.Parse(symbol, Acceleration) is { } unit && unit.Dimension == Acceleration ? unit : null;

    public static bool IsNumber(string word) => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    public Location At(int line) => new(source, line);

    public RecordFaultException Fault(int line, FormattableString message) => new(new(At(line), FormattableString.Invariant(message)));

    public double Number(string word, int line) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw Fault(line, $"'{(word.Length > 40 ? word[..40] + "..." : word)}' is not a number. Correct it, or export the record again.");

    public void CheckCount(string stated, int line, int found)
    {
        if (Number(stated, line) != found)
        {
            throw Fault(line, $"The header says {stated} samples, but the file holds {found}. Get a whole copy of the record, or correct the header.");
        }
    }

    /// <summary>The unit of the samples, from the file's own word for it or else from the user.</summary>
    public Unit SettleUnit(string? stated, int line)
    {
        if (givenUnit is not null && givenUnit.Dimension != Acceleration)
        {
            throw Fault(0, $"'{givenUnit.Symbol}' is not a unit of acceleration. Give one such as g, cm/s2 or m/s2.");
        }

        if (stated is null)
        {
            return givenUnit ?? throw Fault(0, $"The file does not state the unit of its accelerations. Give the record's unit, such as g, cm/s2 or m/s2.");
        }

        var unit = AccelerationUnit(stated)
            ?? throw Fault(line, $"'{stated}' is not a unit of acceleration. Use a record of accelerations, in a unit such as g, cm/s2 or m/s2.");
        return givenUnit is null || Math.Abs((givenUnit.Factor / unit.Factor) - 1) < 1e-9
            ? unit
            : throw Fault(line, $"The file is in {stated}, but the unit given for it is {givenUnit.Symbol}. Remove or correct the unit given.");
    }

    /// <summary>The time step, from the file or else from the user.</summary>
    public double SettleStep(double? stated, int line)
    {
        var step = stated ?? givenStep
            ?? throw Fault(0, $"The file has no time column and does not state its time step. Give the record's time step, such as 0.02 s.");
        if (step is not (> 0 and < 1))
        {
            throw Fault(line, $"A time step of {step:G6} s is not that of an earthquake record. Times are in seconds, and the step lies between 0 and 1 s.");
        }

        return givenStep is not { } given || Agree(step, given)
            ? step
            : throw Fault(line, $"The file's time step is {step:G6} s, but the step given for it is {given:G6} s. Remove or correct the step given.");
    }

    public static bool Agree(double step, double other) => Math.Abs(step - other) <= StepTolerance * step;

    public GroundMotionComponent Component(string name, IEnumerable<double> samples, Unit unit, int line)
    {
        double[] accelerations = [.. samples.Select(unit.ToBase)];
        return accelerations.Length >= 2
            ? new(name, accelerations, At(line))
            : throw Fault(line, $"A record needs at least two samples. Get a whole copy of the record.");
    }
}
