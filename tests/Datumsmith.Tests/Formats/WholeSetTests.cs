using Datumsmith.Files;

namespace Datumsmith.Tests.Formats;

/// <summary>
/// A shapefile is several files. No part of an input is touched, none is half replaced, and none passes as zeros.
/// </summary>
public sealed class WholeSetTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public WholeSetTests()
    {
        var rows = Enumerable
            .Range(0, 100)
            .Select(i => $"P{i},\"LINESTRING ({334000 + i} 6252000,{334000 + i} 6252100)\"\n");
        Tool.Run(
                $"transform --from Mga94Zone56 --to Mga94Zone56 -o {_folder["a.shp"]}",
                $"id,WKT\n{string.Concat(rows)}"
            )
            .Succeeded();
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.dbf")]
    [InlineData("a.prj")]
    [InlineData("a.shx")]
    [InlineData("a.cpg")]
    [InlineData("a.qix")]
    [InlineData("a.SHP")]
    [InlineData("sub/../a.DBF")]
    public void No_output_is_a_part_of_the_input(string output) =>
        AssertUnchangedBy($"--to Wgs84 {_folder["a.shp"]} -o {_folder[output]}", "a part of one");

    [Theory]
    [InlineData("b.csv", "b.csv")]
    [InlineData("b.dbf", "b.shp")]
    public void Nor_is_a_link_to_one(string link, string output)
    {
        File.CreateSymbolicLink(_folder[link], _folder["a.dbf"]);
        AssertUnchangedBy($"--to Wgs84 {_folder["a.shp"]} -o {_folder[output]}", "a part of one");
    }

    [Fact]
    public void Nor_is_the_file_that_names_a_system() =>
        AssertUnchangedBy(
            $"--from Wgs84 --to {_folder["a.prj"]} {_folder.Write("b.csv", "lat,lon\n-33,151\n")} -o {_folder["a.shp"]}",
            "a part of one"
        );

    [Theory]
    [InlineData("shp")]
    [InlineData("dbf")]
    [InlineData("prj")]
    public void A_part_that_cannot_be_replaced_leaves_the_old_set_whole(string blocked)
    {
        Tool.Run($"transform --to Mga2020Zone56 {_folder["a.shp"]} -o {_folder["b.shp"]}").Succeeded();
        File.Delete(_folder[$"b.{blocked}"]);
        var before = Contents();

        // A folder takes the part's name while the run is under way, and no file can replace that.
        var block = new AtOnce(() => Directory.CreateDirectory(_folder[$"b.{blocked}"]));
        var error = Assert.Throws<IOException>(() =>
            FileConversion.Run(new(_folder["a.shp"], _folder["b.shp"], "Wgs84"), block)
        );
        Assert.Contains($"b.{blocked} cannot be replaced", error.Message, StringComparison.Ordinal);
        Assert.Equal(before, Contents());
    }

    [Theory]
    [InlineData("shp", "shp")]
    [InlineData("shp", "gpkg")]
    [InlineData("shx", "shp")]
    [InlineData("dbf", "shp")]
    [InlineData("dbf", "csv")]
    public void Zeros_from_any_byte_on_fail_their_features(string part, string format)
    {
        var whole = File.ReadAllBytes(_folder[$"a.{part}"]);
        for (var start = whole.Length / 2; start < (whole.Length / 2) + 88; start += 3)
        {
            _folder.Write($"a.{part}", [.. whole[..start], .. new byte[whole.Length - start]]);
            var result = Tool.Run($"transform --to Mga2020Zone56 {_folder["a.shp"]} -o {_folder[$"b.{format}"]}")
                .Says("feature 100:", "damaged")
                .SaysNothingOf("outside the area");
            Assert.Equal(1, result.Status);
        }
    }

    private void AssertUnchangedBy(string arguments, string words)
    {
        var before = Contents();
        Tool.Run($"transform {arguments}").Refused(words);
        Assert.Equal(before, Contents());
    }

    private Dictionary<string, string> Contents() =>
        Directory
            .GetFiles(_folder.Path)
            .ToDictionary(path => path, path => Convert.ToHexString(File.ReadAllBytes(path)));

    private sealed class AtOnce(Action act) : IProgress<string>
    {
        public void Report(string value) => act();
    }
}
