using System.IO.Compression;
using Datumsmith.Files;

namespace Datumsmith.Tests.Formats;

/// <summary>What holds whatever the format: the call from C#, folders of results, and packed text.</summary>
public sealed class ConversionTests : IDisposable
{
    // Flinders Peak, from the GDA Technical Manual.
    private const string Table = "id,lat,lon\nA,37 57 03.7203 S,144 25 29.5244 E\n";
    private const string Result = "A,273741.29";
    private const string ToGrid = "transform --from Gda94 --to Mga94Zone55";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void One_call_converts_a_file_and_returns_what_the_command_would_say()
    {
        var progress = new Lines();
        var result = FileConversion.Run(Request(Table + "B,x,1\n"), progress);
        Assert.Equal((RecordKind.Point, 1, 1), (result.Records, result.Converted, result.Failed));
        Assert.Contains(result.Notes, note => note.Contains("line 3", StringComparison.Ordinal));
        Assert.Equal(["2 rows, 100%"], progress);
        Assert.Contains(Result, File.ReadAllText(_folder["out.csv"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_call_leaves_the_older_output()
    {
        using var source = new CancellationTokenSource();
        _folder.Write("out.csv", "precious");
        var request = Request("lat,lon\n" + string.Concat(Enumerable.Repeat("-37.9,144.4\n", 500_000)));
        Assert.Throws<OperationCanceledException>(() =>
            FileConversion.Run(request, new Lines(source.Cancel), source.Token)
        );
        Assert.Equal(("precious", 2), (File.ReadAllText(_folder["out.csv"]), Directory.GetFiles(_folder.Path).Length));
    }

    [Fact]
    public void Several_inputs_go_to_a_folder_and_a_bad_one_stops_no_other()
    {
        var inputs = $"{_folder.Write("a.csv", "no,coordinates\n1,2\n")} {_folder.Write("b.csv", Table)}";
        Assert.Equal(1, Tool.Run($"{ToGrid} {inputs} -o {_folder["new"]}").Says("a.csv has no header").Status);
        Assert.Contains(
            Result,
            File.ReadAllText(Directory.GetFiles(_folder["new"]).Single()),
            StringComparison.Ordinal
        );
        Tool.Run($"{ToGrid} {inputs} -o {_folder["one.csv"]}").Refused("go to a folder");
    }

    [Fact]
    public void Packed_text_is_read_and_written()
    {
        using (
            var writer = new StreamWriter(new GZipStream(File.Create(_folder["a.csv.gz"]), CompressionMode.Compress))
        )
        {
            writer.Write(Table);
        }

        Tool.Run($"{ToGrid} {_folder["a.csv.gz"]} -o {_folder["b.csv.gz"]}").Succeeded();
        using var reader = new StreamReader(
            new GZipStream(File.OpenRead(_folder["b.csv.gz"]), CompressionMode.Decompress)
        );
        Assert.Contains(Result, reader.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_that_a_format_has_no_use_for_is_reported() =>
        Tool.Run($"{ToGrid} --sheet A --layer B", Table).Succeeded().Says("--sheet is not used", "--layer is not used");

    [Fact]
    public void A_text_table_needs_no_other_formats_library()
    {
        string[] others = ["DocumentFormat", "SpreadCheetah", "Parquet", "Apache", "SQLite", "NetTopology", "ICSharp"];
        foreach (var path in Directory.GetFiles(Path.GetDirectoryName(Tool.Dll), "*.dll"))
        {
            var name = Path.GetFileName(path);
            if (!others.Any(library => name.Contains(library, StringComparison.OrdinalIgnoreCase)))
            {
                File.Copy(path, _folder[name]);
            }
        }

        File.Copy(Path.ChangeExtension(Tool.Dll, ".runtimeconfig.json"), _folder["Datumsmith.Cli.runtimeconfig.json"]);
        string[] arguments = [Path.GetFileName(Tool.Dll), .. Tool.Words(ToGrid), _folder.Write("a.csv", Table)];
        Assert.Contains(
            Result,
            Shell.Run(_folder.Path, "dotnet", arguments).Succeeded().Output,
            StringComparison.Ordinal
        );
    }

    private ConversionRequest Request(string table) =>
        new(_folder.Write("in.csv", table), _folder["out.csv"], "Mga94Zone55") { From = "Gda94" };

    private sealed class Lines(Action onReport = null) : List<string>, IProgress<string>
    {
        public void Report(string value)
        {
            Add(value);
            onReport?.Invoke();
        }
    }
}
