using System.Text.Json;
using System.Text.Json.Serialization;

namespace Datumsmith.ApiTests;

public partial class JsonTests
{
    [Fact]
    public void Every_type_comes_back_whole_by_reflection_and_through_a_generated_context()
    {
        JsonSerializerOptions[] ways =
        [
            JsonSerializerOptions.Default,
            JsonSerializerOptions.Web,
            Context.Default.Options,
            new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        ];
        foreach (var options in ways)
        {
            foreach (var mark in (Mark[])[Mark.Example(), new()])
            {
                Assert.Equal(mark, JsonSerializer.Deserialize<Mark>(JsonSerializer.Serialize(mark, options), options));
            }
        }
    }

    [Fact]
    public void Json_is_read_and_written_as_the_first_release_wrote_it()
    {
        const string Released = """
            {"LatitudeDegrees":-19.76718372,"LongitudeDegrees":128.97951486,"Height":494.388}
            {"Easting":497854.015,"Northing":7814281.677,"Height":494.388}
            {"X":-3777442.607,"Y":4668170.1,"Z":-2143651.2}
            {"Metres":468.2}
            {"Position":{"LatitudeDegrees":-19.5,"LongitudeDegrees":128.25,"Height":0},"Height":{"Metres":468.2}}
            {"Position":{"Easting":497854.015,"Northing":7814281.677,"Height":0},"Height":{"Metres":468.2}}
            """;
        var mark = Mark.Example();
        object[] points = [mark.Geographic, mark.Projected, mark.Geocentric, mark.Level, mark.OnGlobe, mark.OnGrid];

        Assert.All(
            Released.Split('\n').Zip(points),
            pair =>
            {
                Assert.Equal(pair.Second, JsonSerializer.Deserialize(pair.First, pair.Second.GetType()));
                Assert.Equal(pair.First.Trim(), JsonSerializer.Serialize(pair.Second));
            }
        );
    }

    [Theory]
    [InlineData("""{"Geographic":{"LatitudeDegrees":1}}""", "LongitudeDegrees")]
    [InlineData("""{"Geographic":{"lat":1,"lon":2}}""", "LatitudeDegrees")]
    [InlineData("""{"Geographic":{"Easting":1,"Northing":2}}""", "LatitudeDegrees")]
    [InlineData("""{"Geographic":{"LatitudeDegrees":null,"LongitudeDegrees":2}}""", "LatitudeDegrees")]
    [InlineData("""{"Geographic":null}""", "Geographic")]
    [InlineData("""{"Projected":{"Easting":1}}""", "Northing")]
    [InlineData("""{"Geocentric":{"X":1,"Y":2}}""", "Z")]
    [InlineData("""{"Level":{}}""", "Metres")]
    [InlineData("""{"OnGrid":{"Position":{"Easting":1,"Northing":2}}}""", "Height")]
    [InlineData("""{"OnGrid":{"Height":{"Metres":2}}}""", "Position")]
    public void A_missing_coordinate_is_an_error_that_names_it(string json, string missing)
    {
        foreach (var options in (JsonSerializerOptions[])[JsonSerializerOptions.Default, Context.Default.Options])
        {
            Assert.Contains(
                missing,
                Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Mark>(json, options)).Message
            );
        }
    }

    [Fact]
    public void An_ellipsoidal_height_may_be_left_out_as_in_the_constructors() =>
        Assert.Equal(new(1, 2), JsonSerializer.Deserialize<Projected<Mga94Zone52>>("""{"Easting":1,"Northing":2}"""));

    [Fact]
    public void Boxes_epochs_and_the_other_values_come_back_too()
    {
        static void ComesBack<T>(T value) =>
            Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value)));

        ComesBack(new BoundingBox<Geographic<Wgs84>>(170, -50, -170, 0));
        ComesBack<CoordinateEpoch>(2024.5);
        ComesBack(default(CoordinateEpoch));
        ComesBack(Gda94.Ellipsoid);
        ComesBack(new Area(-40, -10, 110, 155, "Australia"));
    }

    [JsonSerializable(typeof(Mark))]
    private sealed partial class Context : JsonSerializerContext;
}
