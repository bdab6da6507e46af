using FrpCompliance.Model.Units;
using UnitsNet;
using Quantity = FrpCompliance.Model.Units.Quantity;

namespace FrpCompliance.Tests.Input;

/// <summary>The table of units against an independent library.</summary>
public class UnitFactorTests
{
    public static TheoryData<string, string, double> Quantities => new()
    {
        { "3 in", "mm", Length.FromInches(3).Millimeters },
        { "3 ft", "mm", Length.FromFeet(3).Millimeters },
        { "3 in2", "mm2", Area.FromSquareInches(3).SquareMillimeters },
        { "3 cm²", "mm2", Area.FromSquareCentimeters(3).SquareMillimeters },
        { "3 kip", "N", Force.FromKilopoundsForce(3).Newtons },
        { "3 lbf", "N", Force.FromPoundsForce(3).Newtons },
        { "3 tonf", "N", Force.FromTonnesForce(3).Newtons },
        { "3 kg", "N", Force.FromKilogramsForce(3).Newtons },
        { "3 ksi", "MPa", Pressure.FromKilopoundsForcePerSquareInch(3).Megapascals },
        { "3 psf", "MPa", Pressure.FromPoundsForcePerSquareFoot(3).Megapascals },
        { "3 kgf/cm2", "MPa", Pressure.FromKilogramsForcePerSquareCentimeter(3).Megapascals },
        { "3 kip-ft", "N*mm", Torque.FromKilopoundForceFeet(3).NewtonMillimeters },
        { "3 tf·m", "N*mm", Torque.FromTonneForceMeters(3).NewtonMillimeters },
        { "3 kN/m", "N/mm", ForcePerLength.FromKilonewtonsPerMeter(3).NewtonsPerMillimeter },
        { "3 g", "mm/s2", Acceleration.FromStandardGravity(3).MillimetersPerSecondSquared },
        { "140 degF", "degC", Temperature.FromDegreesFahrenheit(140).DegreesCelsius },
        { "35 deg", "rad", Angle.FromDegrees(35).Radians },
    };

    [Theory]
    [MemberData(nameof(Quantities))]
    public void TryParse_Quantity_AgreesWithUnitsNet(string text, string baseUnit, double expected)
    {
        Assert.Null(Quantity.TryParse(text, Unit.Of(baseUnit), out var quantity));
        Assert.Equal(1, quantity.Number / expected, 9);
    }
}
