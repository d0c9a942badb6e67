using System.Globalization;
using System.Numerics;
using System.Text.Json;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Core;

#pragma warning disable CA1305 // What happens with no provider is under test.

namespace ForwardCapacity.Tests;

public class NumeralTests
{
    private static readonly NumberFormatInfo German = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    private static readonly Arbitrary<Rational> Numbers = (
        from top in Gen.Choose(-2000, 2000)
        from bottom in Gen.Choose(1, 16)
        from up in Gen.Elements(0, 0, 15, 27, 40)
        from down in Gen.Elements(0, 0, 3, 27, 40)
        select Rational.Of(top * BigInteger.Pow(10, up), bottom * BigInteger.Pow(10, down))).ToArbitrary();

    [Fact]
    public void Json_has_a_number_where_a_decimal_is_exact_and_a_string_where_not() => Assert.Equal(
        """[5000000,-0.125,"100/3","79228162514264337593543950336"]""",
        JsonSerializer.Serialize<object[]>(
            [new Money(5_000_000), new Price(-0.125m), new Megawatts(Rational.Of(100, 3)), (Rational)decimal.MaxValue + 1]));

    [Seeded(MaxTest = 1000)]
    public Property Json_loses_nothing() => Prop.ForAll(Numbers, number =>
    {
        Assert.Equal(number, JsonSerializer.Deserialize<Rational>(JsonSerializer.Serialize(number)));
        Assert.Equal(new(number), JsonSerializer.Deserialize<Money>(JsonSerializer.Serialize(new Money(number))));
    });

    [Seeded]
    public Property What_is_printed_parses_back() => Prop.ForAll(Numbers, number =>
    {
        Megawatts.Parse(new Megawatts(number).ToString()).Is(number.Round(6));
        Price.Parse(new Price(number).ToString()).Is(number.Round(6));
        Money.Parse(new Money(number).ToString()).Is(number.Round(2));
    });

    [Fact]
    public void A_format_gives_the_number_alone()
    {
        Assert.Equal(
            "1,250.3|8.00|-$12.50|  5.0 %",
            $"{new Megawatts(Rational.Of(3751, 3)):N1}|{new Price(8):F2}|{new Money(-12.5m):C}|{(Rational)0.05m,7:P1}");
        Assert.Equal("1.250,5", new Megawatts(1250.5m).ToString("N1", German));
        Assert.Equal("1.0E+030", Rational.Parse("1e30").ToString("E1"));
    }

    [Fact]
    public void Parsing_is_exact()
    {
        Assert.Equal(Rational.Of(-100, 3), Rational.Parse(" -100 / 3 "));
        Assert.Equal(Rational.Of(1, BigInteger.Pow(10, 40)), Rational.Parse("0.1E-39"));
        Megawatts.Parse("1.250,5 MW", German).Is(1250.5m);
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("8,50")]
    [InlineData("1/0")]
    [InlineData("1/2/3")]
    [InlineData("8 MW")]
    [InlineData("-$-8")]
    [InlineData("1e999999")]
    public void Nothing_else_is_a_price(string text)
    {
        Assert.False(Price.TryParse(text, out _));
        Assert.Throws<FormatException>(() => Price.Parse(text));
    }

    [Fact]
    public void FSharp_compares_them()
    {
        Assert.Equal(
            (-1, 1, 0, -1),
            (Operators.Compare(new Price(1), new Price(2)), Operators.Compare(new Money(3), new Money(2)),
                Operators.Compare(new Megawatts(2), new Megawatts(2)), Operators.Compare(Rational.Of(1, 3), Rational.Of(1, 2))));
        Assert.Throws<ArgumentException>(() => ((IComparable)new Price(1)).CompareTo(new Money(1)));
    }
}
