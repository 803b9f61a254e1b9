using System.Diagnostics;
using Datumsmith.Files;

namespace Datumsmith.Tests.Surveys;

public sealed class FolderTests : IDisposable
{
    private const string Route = "transform --from Mga94Zone56 --to Mga2020Zone56";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_tree_is_mirrored_and_what_cannot_be_converted_is_listed()
    {
        _folder.Write("in/a/b/marks.csv", Marks.Mga94);
        _folder.Write("in/readme.txt", "hello");
        _folder.Write("in/plan.pdf", "%PDF");
        _folder.Write("in/cut.gpkg", "SQLite format 3");
        _folder.Write("in/empty.csv", "");
        Directory.CreateDirectory(_folder["in/nothing"]);
        Labelled("in/a/old.shp", "Mga94Zone56", Marks.Mga94);

        var outcome = Tool.Run($"{Route} {_folder["in"]} -o {_folder["out"]}");
        outcome.Says(
            "readme.txt is not converted",
            "plan.pdf is not converted",
            "cut.gpkg is not converted",
            "empty.csv is empty",
            "2 files converted",
            "4 files not converted"
        );
        Assert.Equal(1, outcome.Status);
        Assert.Equal(Tool.Run(Route, Marks.Mga94).Output, File.ReadAllText(_folder["out/a/b/marks.csv"]));
        Assert.Contains("2020", File.ReadAllText(_folder["out/a/old.prj"]));
        Assert.True(Directory.Exists(_folder["out/nothing"]));
        Assert.Empty(Directory.GetFiles(_folder["out"]));
    }

    [Theory]
    [InlineData("Mga94Zone56", "")]
    [InlineData("Mga94", "")]
    [InlineData("Mga94Zone56", "--via EPSG:8048")]
    public void A_file_that_is_in_the_target_is_copied(string from, string options)
    {
        Labelled("in/new.shp", "Mga2020Zone56", Marks.Mga2020);
        Labelled("in/new.gpkg", "Mga2020Zone56", Marks.Mga2020);
        Tool.Run($"transform --from {from} --to Mga2020Zone56 {options} {_folder["in"]} -o {_folder["out"]}")
            .Succeeded()
            .Says("2 files copied")
            .SaysNothingOf("warning");
        AssertSame("in", "out");
    }

    [Fact]
    public void A_table_that_is_headed_as_the_target_is_not_shifted_again()
    {
        _folder.Write("in/done.csv", Marks.Mga2020.Replace("ing,", "ing MGA2020,", StringComparison.Ordinal));
        Tool.Run($"{Route} {_folder["in"]} -o {_folder["out"]}").Succeeded().Says("warning: the headings of");
        AssertSame("in", "out");
    }

    [Fact]
    public void A_files_own_label_comes_before_the_source_that_is_given()
    {
        Labelled("in/other.gpkg", "Gda94", "name,lat,lon\nA,-33.86,151.2\n");
        var file = Assert.Single(
            FolderConversion.Run(new(_folder["in"], _folder["out"], "Mga2020Zone56") { From = "Mga94Zone56" }).Files
        );
        Assert.StartsWith("Gda94", file.Routes[0].From);
        Assert.Contains(file.Notices, notice => notice.Code == FileNoticeCodes.OtherSystemNamed);
    }

    [Fact]
    public void An_output_and_a_report_inside_the_folder_are_no_inputs_of_the_next_run()
    {
        _folder.Write("in/marks.csv", Marks.Mga94);
        var line = $"{Route} {_folder["in"]} -o {_folder["in/out"]} --report {_folder["in/record.json"]}";
        Tool.Run(line).Succeeded();
        Tool.Run(line).Succeeded().Says("1 file converted");
    }

    [Theory]
    [InlineData("--to Mga2020Zone56 IN", "Name that with -o")]
    [InlineData("--to Mga2020Zone56 IN -o IN/", "also an input")]
    [InlineData("--to Mga2020Zone56 IN -o IN.csv", "Name that with -o")]
    [InlineData("--to Mga2002Zone56 IN -o IN2", "Did you mean")]
    public void What_is_wrong_for_every_file_is_refused_once(string options, string cause)
    {
        _folder.Write("in/marks.csv", Marks.Mga94);
        Tool.Run($"transform --from Mga94Zone56 {options.Replace("IN", _folder["in"], StringComparison.Ordinal)}")
            .Refused(cause);
        Assert.Equal([_folder["in"]], Directory.GetFileSystemEntries(_folder.Path));
    }

    [Fact]
    public void No_output_replaces_the_control()
    {
        _folder.Write("in/marks.csv", Marks.Mga94);
        var control = _folder.Write("out/marks.csv", Marks.Mga2020);
        Tool.Run($"{Route} {_folder["in"]} -o {_folder["out"]} --against {control} --tolerance 0.01")
            .Refused("also the report or the control");
    }

    [Fact]
    public void What_a_killed_run_left_is_removed()
    {
        _folder.Write("in/marks.csv", Marks.Mga94);
        _folder.Write("out/.datumsmith-0123.partial", "half");
        Tool.Run($"{Route} {_folder["in"]} -o {_folder["out"]}").Succeeded();
        Assert.Equal([_folder["out/marks.csv"]], Directory.GetFiles(_folder["out"]));
    }

    [Fact]
    [Trait(Stage.Key, Stage.Release)]
    public void A_run_of_2000_files_that_is_killed_leaves_whole_files_and_a_second_finishes_it()
    {
        for (var i = 0; i < 2000; i++)
        {
            _folder.Write($"in/{i / 100:00}/{i}.csv", Marks.Changed(Marks.Mga94, (e, n, h) => (e + i, n, h)));
        }

        string[] Arguments(string output) => [Tool.Dll, .. Tool.Words(Route), "in", "-o", output];
        Shell.Run(_folder.Path, "dotnet", Arguments("whole")).Succeeded();
        using (var process = Shell.Start(_folder.Path, "dotnet", Arguments("out")))
        {
            WaitFor("out/10/1050.csv", process);
            process.Kill();
            process.WaitForExit();
        }

        // A hidden file that was about to take its name is whole too.
        var written = FilesIn("out");
        var whole = FilesIn("whole").Select(name => File.ReadAllText(_folder[$"whole/{name}"])).ToHashSet();
        Assert.InRange(written.Count, 1000, 1999);
        Assert.All(
            written.Where(name => OperatingSystem.IsLinux() || !name.EndsWith(".partial", StringComparison.Ordinal)),
            name => Assert.Contains(File.ReadAllText(_folder[$"out/{name}"]), whole)
        );
        Shell.Run(_folder.Path, "dotnet", Arguments("out")).Succeeded();
        AssertSame("whole", "out");
    }

    private void WaitFor(string name, Process process)
    {
        while (!File.Exists(_folder[name]) && !process.HasExited)
        {
            Thread.Sleep(5);
        }
    }

    private void Labelled(string name, string system, string table)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_folder[name]));
        Tool.Run($"transform --from {system} --to {system} -o {_folder[name]}", table).Succeeded();
    }

    private List<string> FilesIn(string folder) =>
        [
            .. Directory
                .GetFiles(_folder[folder], "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(_folder[folder], path))
                .Order(),
        ];

    private void AssertSame(string expected, string actual)
    {
        Assert.Equal(FilesIn(expected), FilesIn(actual));
        Assert.All(
            FilesIn(expected),
            name =>
                Assert.Equal(
                    File.ReadAllBytes(_folder[$"{expected}/{name}"]),
                    File.ReadAllBytes(_folder[$"{actual}/{name}"])
                )
        );
    }
}
