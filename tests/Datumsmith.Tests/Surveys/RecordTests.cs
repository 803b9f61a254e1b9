using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Datumsmith.Files;

namespace Datumsmith.Tests.Surveys;

public sealed partial class RecordTests : IDisposable
{
    private const string Route = "transform --from Mga94Zone56 --to Mga2020Zone56";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_record_has_fingerprints_the_route_and_a_command_that_repeats_the_run()
    {
        var input = _folder.Write("marks.csv", Marks.Mga94);
        Tool.Run($"{Route} {input} -o {_folder["new.shp"]} --report {_folder["record.json"]}").Succeeded();
        var record = Record();
        var file = record.GetProperty("files")[0];
        var digests = file.GetProperty("before")
            .EnumerateArray()
            .Concat(file.GetProperty("after").EnumerateArray())
            .ToList();
        Assert.Equal(1 + Directory.GetFiles(_folder.Path, "new.*").Length, digests.Count);
        Assert.All(digests, AssertTrue);
        Assert.Equal(4, file.GetProperty("converted").GetInt32());
        Assert.Equal(
            ["EPSG:28356", "EPSG:8048", "EPSG:7856"],
            record
                .GetProperty("routes")[0]
                .GetProperty("operations")
                .EnumerateArray()
                .Select(step => step.GetProperty("code").GetString())
        );
        Assert.Contains("EPSG", record.GetProperty("register").GetString());

        File.Delete(_folder["new.shp"]);
        Tool.Run(record.GetProperty("command").GetString()["datumsmith ".Length..]).Succeeded();
        Assert.True(File.Exists(_folder["new.shp"]));
    }

    [Fact]
    public void The_standard_streams_have_fingerprints_too()
    {
        var outcome = Tool.Run($"{Route} --report {_folder["record.json"]}", Marks.Mga94).Succeeded();
        var file = Record().GetProperty("files")[0];
        Assert.Equal(
            Hash(Encoding.UTF8.GetBytes(Marks.Mga94)),
            file.GetProperty("before")[0].GetProperty("sha256").GetString()
        );
        Assert.Equal(
            Hash(Encoding.UTF8.GetBytes(outcome.Output)),
            file.GetProperty("after")[0].GetProperty("sha256").GetString()
        );
    }

    [SkippableFact]
    public void Each_surface_has_its_checksum()
    {
        var surfaces = Outside.Data("surfaces");
        Tool.Run(
                $"transform --from Nzgd49 --to Nzgd2000 --via Nzgd49ToNzgd2000Grid --surfaces {surfaces} --report {_folder["record.json"]}",
                "lat,lon\n-41,173\n"
            )
            .Succeeded();
        AssertTrue(Assert.Single(Record().GetProperty("surfaces").EnumerateArray()));
    }

    // The lengths are those between PROJ's results and their inputs, over the grid's scale of 0.99994.
    [Fact]
    public void The_shifts_are_those_between_the_datums()
    {
        var request = new ConversionRequest(_folder.Write("marks.csv", Marks.Mga94), _folder["new.csv"], "Gda2020")
        {
            From = "Mga94Zone56",
        };
        var shifts = FileConversion.RunWithRecord(request).Shifts;
        new[] { shifts.Horizontal.Minimum, shifts.Horizontal.Maximum }.Near(3e-4, 1.4937, 1.4938);
        Assert.Equal(4, shifts.Sample.Count);
        Assert.Equal(
            0,
            FileConversion.RunWithRecord(request with { To = "Mga94Zone55" }).Shifts.Horizontal.Maximum,
            1e-6
        );
    }

    [Fact]
    public void Notices_are_grouped_with_errors_and_warnings_first()
    {
        var bare = Marks.Mga94.Replace("RL", "z", StringComparison.Ordinal);
        _folder.Write("in/a.csv", bare);
        _folder.Write("in/b.csv", Marks.Changed(bare, (e, n, h) => (e, n + 400_000, h)));
        _folder.Write("in/c.csv", Marks.Mga94 + "FAR,1500000,6250000,1\nBAD,x,1,1\n");
        Tool.Run($"{Route} {_folder["in"]} -o {_folder["out"]} --report {_folder["record.json"]}");
        var notices = Record()
            .GetProperty("notices")
            .EnumerateArray()
            .Select(each =>
                $"{each.GetProperty("severity")} {each.GetProperty("code")} {each.GetProperty("files").GetArrayLength()}"
            );
        Assert.Equal(
            ["error record-failed 1", "warning points-outside 1", "note height-kind-assumed 2", "note route-used 3"],
            notices
        );
    }

    [Theory]
    [InlineData(0, 0, "passes")]
    [InlineData(0.05, 1, "fails")]
    public void The_record_has_a_check_against_control(double error, int status, string verdict)
    {
        _folder.Write("in/marks.csv", Marks.Changed(Marks.Mga94, (e, n, h) => (e + error, n, h)));
        var control = _folder.Write("in/control.csv", Marks.Mga2020);
        Assert.Equal(
            status,
            Tool.Run(
                $"{Route} {_folder["in"]} -o {_folder["out"]} --against {control} --tolerance 0.01 --report {_folder["record.html"]}"
            ).Status
        );
        Assert.Contains($"The check against control {verdict}.", File.ReadAllText(_folder["record.html"]));
        Assert.Equal(Marks.Mga2020, File.ReadAllText(_folder["out/control.csv"]));
    }

    [Fact]
    public void A_check_that_could_not_be_made_is_on_the_record()
    {
        var control = _folder.Write("control.csv", "name,e,n\nX,334000,6250000\n");
        var outcome = Tool.Run(
            $"{Route} {_folder.Write("marks.csv", Marks.Mga94)} --against {control} --tolerance 0.01 --report {_folder["record.json"]}"
        );
        Assert.Equal((1, false), (outcome.Status, Record().GetProperty("isComplete").GetBoolean()));
        Assert.Equal("not-checked", Record().GetProperty("notices")[0].GetProperty("code").GetString());
    }

    [Fact]
    public void The_page_is_whole_and_users_text_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        var name = OperatingSystem.IsWindows() ? "a&b" : Markup;
        _folder.Write(
            $"in/{name}.csv",
            Marks.Mga94.Replace("SS7", Markup, StringComparison.Ordinal) + $"X,{Markup},1,1\n"
        );
        _folder.Write("in/notes.txt", Markup);
        var control = _folder.Write(
            "control.csv",
            Marks.Mga2020.Replace("SS7", Markup, StringComparison.Ordinal) + "<script>,334000,6250000,1\n"
        );
        Tool.Run(
            $"{Route} {_folder["in"]} -o {_folder["out"]} --against {control} --tolerance 0.01 --report {_folder["record.html"]}"
        );
        var page = File.ReadAllText(_folder["record.html"]);
        Assert.Contains("&lt;img src=x", page);
        Assert.DoesNotContain("<script", page);
        Assert.StartsWith("data:image/png", Assert.Single(Reference().Matches(page)).Groups[1].Value);
    }

    [Theory]
    [InlineData("--report record.pdf", ".html or a .json")]
    [InlineData("--tolerance 0.1", "needs --against")]
    [InlineData("--against control.csv --tolerance 0.1", "standard input")]
    public void What_cannot_be_recorded_is_refused_first(string options, string cause) =>
        Tool.Run($"{Route} {options}", Marks.Mga94).Refused(cause);

    [Fact]
    public void A_calibrations_report_has_its_date_its_inputs_and_the_version()
    {
        var (source, target) = (
            Path.Combine(Places.Root, "samples/quarry-gnss.csv"),
            Path.Combine(Places.Root, "samples/quarry-control.csv")
        );
        Tool.Run(
                $"fit calibration --from Gda2020 --to Quarry --source \"{source}\" --target \"{target}\" --report {_folder["fit.html"]}"
            )
            .Succeeded();
        var page = File.ReadAllText(_folder["fit.html"]);
        Assert.Matches(@"<dt>Date</dt><dd>\d{4}-\d\d-\d\d .*<dd>Datumsmith \d+\.\d+", page);
        Assert.Contains(Hash(File.ReadAllBytes(source)), page);
        Assert.Contains(Hash(File.ReadAllBytes(target)), page);
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static void AssertTrue(JsonElement digest) =>
        Assert.Equal(
            Hash(File.ReadAllBytes(digest.GetProperty("path").GetString())),
            digest.GetProperty("sha256").GetString()
        );

    private JsonElement Record() => JsonDocument.Parse(File.ReadAllText(_folder["record.json"])).RootElement;

    [GeneratedRegex("<[a-z]+ [^>]*(?:src|href)=\"?([^\" >]+)")]
    private static partial Regex Reference();
}
