namespace Datumsmith.Tests.CommandLine;

/// <summary>A file that cannot be taken as it is meant is refused, with its place and the cause.</summary>
public sealed class FileRefusalTests : IDisposable
{
    private const string Table = "id,lat,lon\nA,-20,130\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("[1, 2]", "not an object with a type")]
    [InlineData("""{ "type": "FeatureCollection" }""", "It has no features")]
    [InlineData("""{ "type": "Point", "coordinates": [20, 130] }""", "The only geometry")]
    [InlineData("""{ "type": "Point", "coordinates": [130, -20], "geometries": [[1, 2]] }""", "feature 1")]
    public void GeoJson_is_refused(string json, string words) =>
        Tool.Run($"transform --to Gda94 {_folder.Write("a.geojson", json)}").Refused("a.geojson", words);

    [Theory]
    [InlineData("--columns id,easting,northing {0}/a.csv", "--columns must name latitude and longitude")]
    [InlineData("{0}", "is a folder, and its results go to another")]
    [InlineData("{0}/a.csv -o {0}", "also an input")]
    [InlineData("{0}/a.csv -o {0}/none/b.csv", "its folder does not exist")]
    [InlineData("{0}/a.csv -o {0}/b.gpx", "read but not written")]
    [InlineData("{0}/a.csv -o {0}/b.shp.gz", "only text can be packed")]
    [InlineData("{0}/a.shp", "Name the new .shp with -o")]
    public void Paths_and_options_that_cannot_work_are_refused(string arguments, string words)
    {
        _folder.Write("a.csv", Table);
        Tool.Run(
                $"transform --from Gda94 --to Gda2020 {arguments.Replace("{0}", _folder.Path, StringComparison.Ordinal)}",
                Table
            )
            .Refused(words);
    }

    [Fact]
    public void A_quote_that_is_never_closed_stops_the_search_for_the_best_route() =>
        Tool.Run("transform --from Gda94 --to Gda2020 --via best", Table + "\"B,-21,131\n")
            .Refused("line 3", "never closed");

    [Fact]
    public void Zones_without_a_datum_cannot_be_chosen()
    {
        const string Yaml = """
            version: 1
            grids: [{ id: Pit1, family: Pits, zone: 1 }]
            transformations:
              - { id: Link, from: Pcg94, to: Pit1, accuracy: 1 m, method: affine, matrix: [1, 0, 0, 1], translation: [0 m, 0 m] }
            """;
        Tool.Run(
                $"transform --definitions {_folder.Write("a.datum.yaml", Yaml)} --from Pcg94 --to Pits",
                "e,n\n50000,260000\n"
            )
            .Refused("no datum to choose them by");
    }

    [Fact]
    public void Common_points_need_two_sets_of_coordinates_and_names_to_join_them_by()
    {
        const string Fit = "fit translation --from Agd84 --to Gda94 --source";
        var named = _folder.Write("named.csv", Table);
        Tool.Run($"{Fit} {named}").Refused("only one set of coordinates");
        Tool.Run($"{Fit} {named} --target {_folder.Write("bare.csv", "lat,lon\n-20,130\n")}")
            .Refused("bare.csv that is a coordinate");
    }
}
