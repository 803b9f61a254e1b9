using System.IO.Compression;

namespace Datumsmith.Tests.Formats;

/// <summary>In every format, a run that goes wrong says so, and leaves the older output whole.</summary>
public sealed class DamageTests : IDisposable
{
    private const string Precious = "precious";

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Formats =>
        ["csv.gz", "geojson", "geojsonl", "shp", "zip", "gpkg", "xlsx", "parquet"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_that_is_cut_short_is_named(string format)
    {
        var whole = File.ReadAllBytes(Seed(format, rows: 500));
        foreach (var length in new[] { 3, (whole.Length / 2) + 1, whole.Length - 5 })
        {
            _folder.Write($"in.{format}", whole[..length]);
            AssertNothingLost(format, Tool.Run(Command(format)), "in.");
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Damaged_bytes_give_a_result_or_an_error_and_no_crash(string format)
    {
        var whole = File.ReadAllBytes(Seed(format, rows: 50));
        var random = new Random(1);
        for (var trial = 0; trial < 150; trial++)
        {
            var damaged = whole.ToArray();
            random.NextBytes(damaged.AsSpan(random.Next(damaged.Length - 4), 1 + (trial % 4)));
            _folder.Write($"in.{format}", damaged);
            _folder.Write($"out.{format}", Precious);
            var result = Tool.Run(Command(format));
            Assert.Equal(result.Status == 2, File.ReadAllText(_folder[$"out.{format}"]) == Precious);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Formats))]
    public void A_full_disk_is_named(string format)
    {
        Outside.Need("bash");
        Seed(format, rows: 20_000);
        const string SmallDisk = "trap '' XFSZ; ulimit -f 100; DOTNET_EnableWriteXorExecute=0";
        var result = Shell.Run(_folder.Path, "bash", "-c", $"{SmallDisk} dotnet '{Tool.Dll}' {Command(format)}");
        AssertNothingLost(format, result, $"out.{format}");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    [Trait(Stage.Key, Stage.Release)]
    public void A_killed_run_leaves_the_older_output(string format)
    {
        var input = File.ReadAllBytes(Seed(format, rows: 100_000));
        using var process = Shell.Start(_folder.Path, "dotnet", [Tool.Dll, .. Tool.Words(Command(format))]);
        SpinWait.SpinUntil(() => process.HasExited || IsWriting(process.Id));
        process.Kill();
        process.WaitForExit();

        // A run that was quicker than the signal has left a whole new file.
        if (File.ReadAllText(_folder[$"out.{format}"]) != Precious)
        {
            Tool.Run($"transform --from Mga2020Zone56 --to Wgs84 {_folder[$"out.{format}"]} -o {_folder["a.csv"]}")
                .Says("100000 ");
        }

        Assert.Equal(input, File.ReadAllBytes(_folder[$"in.{format}"]));
    }

    [Theory]
    [InlineData("zip", "../in.shp")]
    [InlineData("zip", "/etc/in.shp")]
    [InlineData("xlsx", "xl\\..\\..\\a.xml")]
    public void An_archive_that_names_a_path_outside_itself_is_refused(string format, string name)
    {
        using (var zip = ZipFile.Open(Seed(format, rows: 1), ZipArchiveMode.Update))
        {
            zip.CreateEntry(name);
        }

        AssertNothingLost(format, Tool.Run(Command(format)), "a path outside itself");
    }

    [Theory]
    [InlineData("zip")]
    [InlineData("xlsx")]
    [InlineData("csv.gz")]
    [Trait(Stage.Key, Stage.Release)]
    public void An_archive_that_unpacks_past_the_limit_is_refused(string format)
    {
        using (var file = File.Create(Seed(format, rows: 1)))
        {
            using var zip = format == "csv.gz" ? null : new ZipArchive(file, ZipArchiveMode.Create);
            using var packed = zip?.CreateEntry("in.shp").Open() ?? new GZipStream(file, CompressionLevel.Optimal);
            var comments = System.Text.Encoding.UTF8.GetBytes(new string('#', 1023) + "\n");
            packed.Write("e,n\n334000,6252000\n"u8);
            for (var i = 0; i < 257 * 1024; i++)
            {
                packed.Write(comments);
            }
        }

        AssertNothingLost(format, Tool.Run(Command(format)), "unpacks past the limit");
    }

    /// <summary>On Linux, an unfinished output shows only among the process's open files, with a # for a name.</summary>
    private bool IsWriting(int process)
    {
        try
        {
            var open = OperatingSystem.IsLinux() ? new DirectoryInfo($"/proc/{process}/fd").GetFiles() : [];
            return Directory.GetFiles(_folder.Path, "*.partial").Length > 0
                || open.Any(file => file.LinkTarget?.StartsWith(_folder["#"], StringComparison.Ordinal) == true);
        }
        catch (IOException)
        {
            return true;
        }
    }

    private string Command(string format) =>
        $"transform --from Mga94Zone56 --to Mga2020Zone56 {_folder[$"in.{format}"]} -o {_folder[$"out.{format}"]}";

    private void AssertNothingLost(string format, Outcome result, string words)
    {
        result.Refused(words);
        Assert.Equal(Precious, File.ReadAllText(_folder[$"out.{format}"]));
        Assert.Empty(Directory.GetFiles(_folder.Path, "*.partial*"));
    }

    private string Seed(string format, int rows)
    {
        var random = new Random(rows);
        var lines = Enumerable
            .Range(0, rows)
            .Select(i => $"P{i},{334000 + random.NextDouble()},{6252000 + random.NextDouble()}\n");
        var input = _folder[$"in.{format}"];
        Tool.Run($"transform --from Mga94Zone56 --to Mga94Zone56 -o {input}", "id,e,n\n" + string.Concat(lines))
            .Succeeded();
        _folder.Write($"out.{format}", Precious);
        return input;
    }
}
