using System.Text.Json.Nodes;

namespace Datumsmith.Tests.Clouds;

/// <summary>Runs the sample on a local Spark. laspy and PyArrow read the results, and PROJ says where they belong.</summary>
[Trait(Stage.Key, Stage.Release)]
public sealed class SparkTests : IDisposable
{
    private const string Arc1950ToWgs84 =
        "+proj=pipeline +step +inv +proj=utm +zone=35 +south +a=6378249.145 +rf=293.4663077 +step +proj=cart +a=6378249.145 +rf=293.4663077 "
        + "+step +proj=helmert +x=-143 +y=-90 +z=-294 +step +inv +proj=cart +ellps=WGS84 +step +proj=utm +zone=35 +south +ellps=WGS84";

    /// <summary>Alone, the best shift for the first two tiles is Botswana's, and for the last it is Zambia's.</summary>
    private static readonly (string Name, double Northing)[] Tiles =
    [
        ("a.las", 7_400_000),
        ("north/b.laz", 7_900_000),
        ("north/c.las", 8_500_000),
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Every_tile_takes_one_route_though_a_task_is_killed_and_a_tile_is_damaged()
    {
        const string Make = """
            import sys, laspy, pyproj, numpy as np
            header = laspy.LasHeader(point_format=6, version="1.4")
            header.add_crs(pyproj.CRS(20935))
            header.scales, header.offsets = [0.001] * 3, [500000, float(sys.argv[2]), 0]
            cloud = laspy.LasData(header)
            cloud.x, cloud.y, cloud.z = 500000 + np.arange(1000.0), np.full(1000, float(sys.argv[2])), np.zeros(1000)
            cloud.write(sys.argv[1])
            """;
        const string Last = "import sys, laspy; cloud = laspy.read(sys.argv[1]); print(cloud.x[-1], cloud.y[-1])";
        Outside.NeedProj();
        _folder.Write("in/north/damaged.las", "LASF");
        foreach (var (name, northing) in Tiles)
        {
            Numbers(Outside.CloudTool("python"), Make, $"in/{name}", $"{northing}");
        }

        var (outcome, record) = Submit(
            "--from",
            "EPSG:20935",
            "--to",
            "EPSG:32735",
            "--via",
            "best",
            "--area",
            "26,-24,28,-13",
            "--heights",
            "keep"
        );

        Assert.Equal(1, outcome.Says("Lost task", "ended with status").Status);
        var attempts = File.ReadAllLines(_folder["attempts"]);
        int AttemptsAt(string name) => attempts.Count(line => line.Contains(name, StringComparison.Ordinal));
        Assert.Equal(
            [1, 2, 1, 3],
            [AttemptsAt("a.las"), AttemptsAt("b.laz"), AttemptsAt("c.las"), AttemptsAt("damaged.las")]
        );

        using var proj = Proj.Create(Arc1950ToWgs84);
        foreach (var (name, northing) in Tiles)
        {
            var expected = proj.Transform(500_999, northing);
            Numbers(Outside.CloudTool("python"), Last, $"out/{name}").Near(0.0005, expected.X, expected.Y);
        }

        Assert.Equal(Tiles.Length, Directory.GetFiles(_folder["out"], "*", SearchOption.AllDirectories).Length);
        Assert.Equal(
            ["converted 1000", "converted 1000", "converted 1000", "notConverted 0"],
            record["files"].AsArray().Select(file => $"{file["outcome"]} {file["converted"]}")
        );
        Assert.Equal("EPSG:1113", (string)Assert.Single(record["routes"].AsArray())["operations"][1]["code"]);
        Assert.Equal("file-not-converted", (string)record["notices"][0]["code"]);
        Assert.InRange(
            (double)record["shifts"]["extent"]["north"] - (double)record["shifts"]["extent"]["south"],
            9.9,
            10
        );
    }

    [SkippableFact]
    public void Parquet_partitions_keep_their_folders_and_the_record_has_the_form_of_the_tools_own()
    {
        const string Make = """
            import pyarrow as pa, pyarrow.parquet as pq
            table = pa.table({"year": [2023, 2024], "easting": [334000.0] * 2, "northing": [6252000.0] * 2})
            pq.write_to_dataset(table, "in", partition_cols=["year"])
            """;
        const string Read =
            "import pyarrow.parquet as pq; print(*(value for row in pq.read_table('out').to_pylist() for value in row.values()))";
        Numbers(Outside.SparkTool("python"), Make);
        _folder.Write("in/_SUCCESS", "");

        var (outcome, record) = Submit("--from", "Mga94Zone56", "--to", "Mga2020Zone56", "--via", "EPSG:8048");

        outcome.Succeeded().Says("--via=Gda94ToGda2020");
        Numbers(Outside.SparkTool("python"), Read)
            .Near(0.0001, 334000.4780, 6252001.4153, 2023, 334000.4780, 6252001.4153, 2024);

        File.Delete(_folder["in/_SUCCESS"]);
        Tool.Run(
                $"transform --from Mga94Zone56 --to Mga2020Zone56 {_folder["in"]} -o {_folder["alone"]} --report {_folder["alone.json"]}"
            )
            .Succeeded();
        var alone = JsonNode.Parse(File.ReadAllText(_folder["alone.json"]));
        Assert.Equal(alone.AsObject().Select(member => member.Key), record.AsObject().Select(member => member.Key));
        Assert.All(
            ["isComplete", "routes", "shifts"],
            (string member) => Assert.True(JsonNode.DeepEquals(alone[member], record[member]), member)
        );
    }

    private double[] Numbers(string python, params string[] scriptAndArguments) =>
        Array.ConvertAll(
            Shell
                .Run(_folder.Path, python, ["-c", .. scriptAndArguments])
                .Succeeded()
                .Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries),
            double.Parse
        );

    private (Outcome Outcome, JsonNode Record) Submit(params string[] options)
    {
        // The first task for one tile is killed when its output is written, before it has told of that.
        var tool = _folder.Write(
            "tool",
            $"""
            #!/bin/sh
            echo "$*" >> '{_folder["attempts"]}'
            dotnet '{Tool.Dll}' "$@" || exit
            case "$*" in *b.laz*) mkdir '{_folder["killed"]}' 2>/dev/null && kill -9 $$;; esac
            exit 0
            """
        );
        Shell.Run(".", "chmod", "+x", tool).Succeeded();

        string[] spark =
        [
            $"PYSPARK_PYTHON={Outside.SparkTool("python")}",
            "SPARK_LOCAL_IP=127.0.0.1",
            "PYTHONDONTWRITEBYTECODE=1",
            Outside.SparkTool("spark-submit"),
            "--master",
            "local[2,3]",
            "--conf",
            "spark.ui.enabled=false",
        ];
        string[] sample =
        [
            Path.Combine(Places.Root, "samples/Spark/convert_tiles.py"),
            "--tool",
            tool,
            "--input",
            "in",
            "--output",
            "out",
            "--report",
            "record.json",
        ];
        var outcome = Shell.Run(_folder.Path, "env", [.. spark, .. sample, .. options]);

        // spark-submit joins a Python program's two streams.
        outcome = outcome with
        {
            Error = outcome.Output + outcome.Error,
        };
        Assert.True(File.Exists(_folder["record.json"]), outcome.Error);
        return (outcome, JsonNode.Parse(File.ReadAllText(_folder["record.json"])));
    }
}
