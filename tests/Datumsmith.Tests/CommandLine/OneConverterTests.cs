using System.Text.Json.Nodes;

namespace Datumsmith.Tests.CommandLine;

/// <summary>The same point gets the same treatment, whatever the format that it comes in.</summary>
public sealed class OneConverterTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--from Agd84 --to Mga94Zone52", -19.7, 128.9, 0, "Accuracy 1 m.")]
    [InlineData("--from Agd84 --to Gda94", 40.1, 20.2, 0, "1 of 1 points is outside the area of use")]
    [InlineData("--from Nzgd49 --to Nzgd2000", 174.8, -41.3, 1, "latitude and longitude look swapped")]
    [InlineData("--from Nzgd49 --to Nzgd2000", 174.8, -41.3, 1, ": the latitude is past 90 degrees (174.8, -41.3).")]
    [InlineData(
        "--from Agd66 --to Gda94 --via best --surfaces none",
        -60.1,
        20.2,
        2,
        "No route from Agd66 to Gda94 has an area"
    )]
    [InlineData("--from Itrf2014 --to Gda2020", -19.7, 128.9, 2, "depends on time. Give --epoch YEAR")]
    [InlineData("--from Itrf2014 --to Gda2020 --epoch 2030", -19.7, 128.9, 0, "Itrf2014ToGda2020")]
    public void A_table_and_a_feature_get_the_same_result_and_the_same_words(
        string options,
        double latitude,
        double longitude,
        int status,
        string words
    )
    {
        var table = Tool.Run(
            $"transform {options}",
            FormattableString.Invariant($"id,lat,lon,h\nA,{latitude},{longitude},50\n")
        );
        var json = FormattableString.Invariant(
            $$"""{ "type": "Feature", "geometry": { "type": "Point", "coordinates": [{{longitude}}, {{latitude}}, 50] } }"""
        );
        var feature = Tool.Run($"transform {options} {_folder.Write("a.geojson", json)}");

        Assert.All(
            [table, feature],
            outcome =>
            {
                Assert.Equal(status, outcome.Status);
                Assert.Contains(words, outcome.Error, StringComparison.Ordinal);
            }
        );
        if (status == 0)
        {
            var position = JsonNode.Parse(feature.Output)["geometry"]["coordinates"].AsArray().GetValues<double>();
            Assert.Equal(table.Numbers("A").Order(), position.Order());
        }
    }

    [Fact]
    public void A_family_of_zones_is_refused_where_no_column_can_hold_the_zone() =>
        Tool.Run($"transform --to Utm {_folder.Write("a.geojson", """{ "type": "Point", "coordinates": [9, 50] }""")}")
            .Refused("family of zones");

    [Fact]
    public void Headings_that_would_read_as_angles_are_still_headings()
    {
        const string Table = "id,E1,N1\nA,497720.408,7814115.806\n";
        var result = Tool.Run("transform --from Amg84Zone52 --to Amg84Zone52 --columns id,easting,northing", Table)
            .Succeeded();
        Assert.Equal(["id,easting,northing", "A,497720.4080,7814115.8060"], result.Lines);
    }
}
