using System.Reflection;
using FrpCompliance.Mechanics;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Tests.Mechanics;

public class KernelContractTests
{
    [Fact]
    public void Unit_EverySymbolOnAKernel_IsABaseUnit()
    {
        var types = typeof(KernelAttribute).Assembly.GetExportedTypes();
        var parameters = types.SelectMany(type => type.GetMethods()).SelectMany(method => method.GetParameters().Append(method.ReturnParameter));
        var symbols = parameters.Select(parameter => parameter.GetCustomAttribute<UnitAttribute>())
            .Concat(types.SelectMany(type => type.GetProperties()).Select(property => property.GetCustomAttribute<UnitAttribute>()))
            .OfType<UnitAttribute>().Select(unit => unit.Symbol).Distinct().ToArray();

        Assert.NotEmpty(symbols);
        Assert.All(symbols, symbol => Assert.Equal(1, Unit.Of(symbol).Factor));
    }
}
