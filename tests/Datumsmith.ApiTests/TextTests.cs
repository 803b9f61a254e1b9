using System.Globalization;
using System.Text;

namespace Datumsmith.ApiTests;

public class TextTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly NumberFormatInfo Swedish = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = " ",
        NegativeSign = "−",
    };
    private static readonly Geographic<Gda94> Station = Geographic<Gda94>.FromDegrees(
        Ground.Dms(-19, 46, 7),
        Ground.Dms(128, 58, 42)
    );

    [Theory]
    [InlineData("F3", "-19.769 128.978")]
    [InlineData("F0", "-20 129")]
    [InlineData("DM2", "19°46.12'S 128°58.70'E")]
    [InlineData("DMS0", "19°46'07\"S 128°58'42\"E")]
    [InlineData("DMS2", "19°46'07.00\"S 128°58'42.00\"E")]
    [InlineData("P1", "-19.46070 128.58420")]
    public void Each_format_is_written_in_the_culture(string format, string expected)
    {
        Assert.Equal(expected, Station.ToString(format, Invariant));
        Assert.Equal(expected.Replace('.', ',').Replace('-', '−'), string.Format(Swedish, $"{{0:{format}}}", Station));

        var utf8 = new byte[Encoding.UTF8.GetByteCount(expected)];
        Assert.True(Station.TryFormat(utf8, out _, format, Invariant));
        Assert.Equal(expected, Encoding.UTF8.GetString(utf8));
        Assert.False(Station.TryFormat(utf8.AsSpan(1), out _, format, Invariant));
        Assert.False(Station.TryFormat(new char[expected.Length - 1], out _, format, Invariant));
    }

    [Theory]
    [InlineData("DMS2", "20°00'00.00\"N 0°00'00.00\"E")]
    [InlineData("DM3", "20°00.000'N 0°00.000'E")]
    [InlineData("P0", "20.0000 0.0000")]
    public void Nothing_rounds_to_sixty(string format, string expected) =>
        Assert.Equal(expected, Geographic<Gda94>.FromDegrees(19.9999999, -1e-9).ToString(format, Invariant));

    [Fact]
    public void Lengths_take_decimals_and_refuse_the_formats_of_angles()
    {
        var mark = Mark.Example();
        Assert.Equal("497854.0 7814281.7 494.4 m", $"{mark.Projected:F1}");
        Assert.Equal("-3777443 4668170 -2143651", $"{mark.Geocentric:F0}");
        Assert.Equal("468.20 m Ahd", $"{mark.Level:F2}");
        Assert.Equal("19°30'S 128°15'E 468.200 m Ahd", $"{mark.OnGlobe:DM0}");
        Assert.Contains("'DMS'", Assert.Throws<FormatException>(() => $"{mark.Projected:DMS}").Message);
    }

    [Theory]
    [InlineData("19°46'07\"S 128°58'42\"E")]
    [InlineData("19°46'07\"S, 128°58'42\"E")]
    [InlineData("19°46'07\"S128°58'42\"E")]
    [InlineData("128°58'42\"E 19°46'07\"S")]
    [InlineData("19° 46′ 07″ S  128° 58′ 42″ E")]
    [InlineData("S 19 46 07 E 128 58 42")]
    [InlineData("-19 46 07 128 58 42")]
    [InlineData("-19:46:07; 128:58:42")]
    [InlineData("19°46.1166666667'S 128°58.7'E")]
    [InlineData("-19.768611111111,128.978333333333")]
    [InlineData(" \t−19.768611111111\u00A0128.978333333333\r\n")]
    [InlineData("(-19.768611111111, 128.978333333333)")]
    public void The_ways_that_people_write_a_place_are_read(string text)
    {
        var point = Geographic<Gda94>.Parse(text, Invariant);
        Assert.Equal(Station.LatitudeDegrees, point.LatitudeDegrees, 1e-11);
        Assert.Equal(Station.LongitudeDegrees, point.LongitudeDegrees, 1e-11);
        Assert.Equal(0, point.Height);
        Assert.Equal(point, Geographic<Gda94>.Parse(Encoding.UTF8.GetBytes(text), Invariant));
    }

    [Theory]
    [InlineData("", "needs a latitude")]
    [InlineData("-19.5", "needs a latitude")]
    [InlineData("128.5, -19.5", "past 90")]
    [InlineData("19°S 128°N", "one axis")]
    [InlineData("19°61'S, 128°E", "first value")]
    [InlineData("19°61'S 128°58'E", "60")]
    [InlineData("-19°S, 128°E", "first value")]
    [InlineData("-19,5 128,5", "decimal mark")]
    [InlineData("NaN, 1", "first value")]
    [InlineData("1, 2, 3, 4", "needs a latitude")]
    [InlineData("Agd84 (-19.5°, 128.5°, 0 m)", "another system")]
    [InlineData("-19.5, 128.5, 12 m Ahd", "third value")]
    [InlineData("-19.5, 128.5, 12 ft", "third value")]
    public void Text_that_is_no_one_point_is_refused_with_its_cause(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Geographic<Gda94>.Parse(text, Invariant)).Message);
        Assert.False(Geographic<Gda94>.TryParse(text, Invariant, out _));
    }

    [Fact]
    public void A_decimal_comma_is_read_only_where_the_culture_has_one()
    {
        Assert.Equal(Geographic<Gda94>.FromDegrees(-19.5, 128.25), Geographic<Gda94>.Parse("−19,5; 128,25", Swedish));
        Assert.Equal(Geographic<Gda94>.FromDegrees(-19.5, 128.25), Geographic<Gda94>.Parse("-19,5, 128,25", Swedish));
        Assert.False(Projected<Mga94Zone52>.TryParse("497.854 781.428", Swedish, out _));
        Assert.False(Projected<Mga94Zone52>.TryParse("497,854.0 7,814,281.7", Invariant, out _));
    }

    [Fact]
    public void Every_type_reads_what_it_writes()
    {
        static void ComesBack<T>(T value)
            where T : IFormattable, IParsable<T>, ISpanParsable<T>, IUtf8SpanParsable<T>
        {
            foreach (var culture in (IFormatProvider[])[Invariant, Swedish])
            {
                foreach (
                    var text in (string[])
                        [value.ToString(), value.ToString("F9", culture), value.ToString("R", culture)]
                )
                {
                    Assert.Equal(value, T.Parse(text, culture));
                    Assert.Equal(value, T.Parse(text.AsSpan(), culture));
                    Assert.Equal(value, T.Parse(Encoding.UTF8.GetBytes(text), culture));
                }
            }
        }

        var mark = Mark.Example();
        ComesBack(mark.Geographic);
        ComesBack(mark.Projected);
        ComesBack(mark.Geocentric);
        ComesBack(mark.Level);
        ComesBack(mark.OnGlobe);
        ComesBack(mark.OnGrid);
    }

    [Theory]
    [InlineData("F")]
    [InlineData("DM")]
    [InlineData("DMS")]
    [InlineData("P")]
    public void Without_a_count_of_decimals_a_format_keeps_a_tenth_of_a_millimetre(string format)
    {
        var random = new Random(12);
        for (var i = 0; i < 2000; i++)
        {
            var size = i % 2 == 0 ? 90 : 1;
            var point = Geographic<Gda94>.FromDegrees(
                random.Between(-size, size),
                2 * random.Between(-size, size),
                random.Next(3) * 12.5
            );
            var back = Geographic<Gda94>.ParseExact(point.ToString(format, Swedish), format, Swedish);
            Ground.Near(
                (point.LatitudeDegrees, point.LongitudeDegrees, point.Height),
                (back.LatitudeDegrees, back.LongitudeDegrees, back.Height),
                1e-4,
                geographic: true
            );
        }
    }

    [Fact]
    public void Spans_allocate_nothing_even_when_they_fail()
    {
        var text = new char[100];
        var utf8 = new byte[100];
        string[] formats = ["", "F3", "DM", "DMS2", "P"];
        Assert.Equal(
            0,
            Memory.Allocated(() =>
            {
                foreach (var format in formats)
                {
                    Station.TryFormat(text, out var characters, format, Swedish);
                    Station.TryFormat(utf8, out var bytes, format, Swedish);
                    Geographic<Gda94>.ParseExact(text.AsSpan(0, characters), format, Swedish);
                    Geographic<Gda94>.Parse(utf8.AsSpan(0, bytes), Swedish);
                    _ = Geographic<Gda94>.TryParse("19°61'S 128°E".AsSpan(), Invariant, out _);
                }
            })
        );
    }
}
