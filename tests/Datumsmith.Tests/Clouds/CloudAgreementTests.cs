using System.Text.Json;

namespace Datumsmith.Tests.Clouds;

/// <summary>laspy and PDAL read what is written, and PROJ says where its points belong.</summary>
public sealed class CloudAgreementTests : IDisposable
{
    /// <summary>Rounding to a scale costs half of it. The rest is the two programs' own difference.</summary>
    private const double HalfUnit = 0.501;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Every_point_format_keeps_every_other_byte_plain_and_packed()
    {
        Laspy.NeedLaszip();
        Laspy.WriteEveryFormat(_folder.Path);
        List<string> pairs = [];
        for (var form = 0; form <= 10; form++)
        {
            var (input, packed, plain) = (_folder[$"{form}.las"], _folder[$"{form}.laz"], _folder[$"{form}-again.las"]);
            Tool.Run($"transform --to EPSG:7856 {input} -o {packed}").Succeeded().Says("60000 points converted");
            Tool.Run($"transform --to EPSG:7856 {packed} -o {plain}").Succeeded();
            pairs.AddRange([input, packed, input, plain]);
        }

        Assert.All(Laspy.Compare("EPSG:28356", "EPSG:7856", [.. pairs]), each => AssertAgrees(each, 7856));
    }

    // Each target is on its source's datum, so that no choice of route comes into it.
    [SkippableTheory]
    [InlineData("1.0_1.las", "EPSG:26915", 4269, "las", "")]
    [InlineData("1.2-with-color.copc.laz", "EPSG:2991", 26910, "laz", "The output is a plain cloud")]
    [InlineData("4_6_crop.las", "EPSG:2903", 3743, "laz", "Navd88HeightFtUS")]
    [InlineData("autzen_trim.laz", "EPSG:2994", 3740, "laz", "")]
    [InlineData("epsg_4326.las", "EPSG:4326", 32615, "las", "")]
    [InlineData("mvk-thin.las", "EPSG:2255", 4269, "las", "MississippiWestFtUS")]
    [InlineData("test_utm16.las", "EPSG:26916", 26917, "las", "")]
    [InlineData("test1_4.las", "EPSG:2903", 0, "laz", "is taken as a foot")]
    public void Real_clouds_are_read_by_their_labels(
        string name,
        string source,
        int target,
        string extension,
        string words
    )
    {
        Laspy.NeedLaszip();
        var (input, output) = (Outside.Data($"clouds/{name}"), _folder[$"out.{extension}"]);

        // One label has a shift of its own, and so is on a datum of its own.
        var options = target == 0 ? $"--via NullShift --to EPSG:{target = 3743}" : $"--to EPSG:{target}";
        Tool.Run($"transform {options} {input} -o {output}").Succeeded().Says(words);
        AssertAgrees(Assert.Single(Laspy.Compare(source, $"EPSG:{target}", input, output)), target);

        var pdal = Outside.CloudTool("pdal");
        var read = Shell
            .Run(
                ".",
                "env",
                $"PROJ_DATA={Path.GetDirectoryName(pdal)}/../share/proj",
                pdal,
                "info",
                "--metadata",
                "--stats",
                output
            )
            .Succeeded();
        var info = JsonDocument.Parse(read.Output).RootElement;
        Assert.Contains($"\"{target}\"", info.GetProperty("metadata").GetProperty("comp_spatialreference").GetString());
        Assert.Equal(
            info.GetProperty("metadata").GetProperty("count").GetInt64(),
            info.GetProperty("stats").GetProperty("statistic")[0].GetProperty("count").GetInt64()
        );
    }

    [SkippableTheory]
    [InlineData("1.0_1.las", "EPSG:26915")]
    [InlineData("4_6_crop.las", "EPSG:2903")]
    [InlineData("epsg_4326.las", "EPSG:4326")]
    [InlineData("mvk-thin.las", "EPSG:2255")]
    [InlineData("no-points.las", "EPSG:4269")]
    public void With_no_change_of_system_every_byte_stays(string name, string system)
    {
        var input = Outside.Data($"clouds/{name}");
        Tool.Run($"transform --to {system} {input} -o {_folder["out.las"]}").Succeeded();
        Assert.Equal(File.ReadAllBytes(input), File.ReadAllBytes(_folder["out.las"]));
    }

    [SkippableFact]
    public void Keys_that_spell_out_a_projection_are_read()
    {
        // The place is where PDAL puts the file's one point.
        var output = Tool.Run($"info --json {Outside.Data("clouds/lots_of_vlr.las")}").Succeeded().Output;
        var place = JsonDocument.Parse(output).RootElement.GetProperty("layers")[0].GetProperty("place");
        new[] { place.GetProperty("south").GetDouble(), place.GetProperty("west").GetDouble() }.Near(
            1e-9,
            26.634113404,
            -79.423585531
        );
    }

    private static void AssertAgrees(CloudComparison comparison, int code)
    {
        Assert.Equal(new(SameAttributes: true, SameRecords: true, code, comparison.Miss, TrueBounds: true), comparison);
        Assert.InRange(comparison.Miss, 0, HalfUnit);
    }
}
