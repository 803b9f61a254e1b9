using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Datumsmith.Tests.Formats;

/// <summary>
/// Inputs that are large in one way come out right. The benchmark 'growth' measures their time and memory.
/// </summary>
public sealed class LargeInputTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_lake_keeps_all_its_islands()
    {
        _folder.Write("a.geojson", LargeInputs.Lake(islands: 30_000));
        Run("a.geojson", "a.shp");
        Run("a.shp", "b.geojson");

        var geometry = JsonNode.Parse(File.ReadAllText(_folder["b.geojson"]))["features"][0]["geometry"];
        Assert.Equal("Polygon", (string)geometry["type"]);
        Assert.Equal(30_001, geometry["coordinates"].AsArray().Count);
    }

    [Theory]
    [InlineData("Mga94Zone56", 151)]
    [InlineData("Agd66", 151)]
    [InlineData("WebMercator", 179.9)]
    public void A_long_line_gets_the_numbers_that_its_pieces_do(string to, double west)
    {
        string[] positions =
        [
            .. Enumerable
                .Range(0, 50_000)
                .Select(i => FormattableString.Invariant($"[{west + (i * 4e-6):F6},-33.5,{i % 90}]")),
        ];
        static string Line(IEnumerable<string> some) =>
            $"{{\"type\":\"LineString\",\"coordinates\":[{string.Join(',', some)}]}}\n";
        double[] Converted(string text) =>
            [
                .. Tool.Run($"transform --to {to} {_folder.Write("a.geojsonl", text)}")
                    .Succeeded()
                    .Lines.SelectMany(line => JsonNode.Parse(line)["coordinates"].AsArray())
                    .SelectMany(position => position.AsArray().GetValues<double>()),
            ];

        // Past 180 degrees the whole line runs on, where its pieces start again from the west.
        const double Round = 2 * Math.PI * 6378137;
        var pieces = Converted(string.Concat(positions.Chunk(1000).Select(Line)));
        Assert.Equal(
            pieces,
            Converted(Line(positions)),
            (one, other) => Math.Abs(Math.IEEERemainder(one - other, Round)) < 0.0002
        );
    }

    [Fact]
    public void Ten_thousand_columns_may_share_a_heading()
    {
        _folder.Write("a.csv", LargeInputs.WideTable(columns: 10_000));
        Run("a.csv", "a.geojson");
        Assert.Equal(
            10_002,
            JsonNode.Parse(File.ReadAllText(_folder["a.geojson"]))["features"][0]["properties"].AsObject().Count
        );
    }

    [Fact]
    public void Blank_lines_are_copied_and_counted()
    {
        using (
            var packed = new StreamWriter(new GZipStream(File.Create(_folder["a.csv.gz"]), CompressionLevel.Fastest))
        )
        {
            packed.Write($"lat,lon\n1,2\n{new string('\n', 5_000_000)}x,3\n");
        }

        var result = Tool.Run($"transform --from Wgs84 --to Wgs84 {_folder["a.csv.gz"]}").Says("line 5000003:");
        Assert.Equal(5_000_003, result.Output.AsSpan().Count('\n'));
    }

    [Fact]
    public void A_chain_of_thousands_of_datums_finds_its_parents() =>
        Assert.Equal(
            9500,
            Catalog.BuiltIn.Parse(LargeInputs.Chain(datums: 9500)).FindRoute("D9499", "Wgs84").Operations.Count
        );

    private void Run(string input, string output) =>
        Tool.Run($"transform --from Wgs84 --to Wgs84 {_folder[input]} -o {_folder[output]}").Succeeded();
}
