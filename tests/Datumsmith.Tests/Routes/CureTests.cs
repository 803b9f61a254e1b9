using System.Text.RegularExpressions;
using Datumsmith.Files;

namespace Datumsmith.Tests.Routes;

/// <summary>Does what a notice says, in the host that shows it, and finds the notice gone.</summary>
public sealed partial class CureTests : IDisposable
{
    private const string Nad27Route =
        "version: 1\nnamespace: Test\nroutes:\n  - { id: Old, from: EPSG:4267, to: Wgs84, CURE }\n";

    private readonly TempFolder _folder = new();

    public static TheoryData<string, string, string, double, double, double> Cases =>
        new()
        {
            { NoticeCodes.BetterRoute, "EPSG:4156", "EPSG:4258", 0, 50.08, 14.42 },
            { NoticeCodes.BetterRoute, "Osgb36", "Etrs89", 0, 52, -1 },
            { NoticeCodes.BetterRoute, "EPSG:10606", "EPSG:4167", 0, -41.29, 174.78 },
            { NoticeCodes.EpochUnused, "EPSG:10606", "EPSG:4167", 2026.9, -41.29, 174.78 },
            { NoticeCodes.EpochUnused, "Wgs84", "Gda2020", 2026.9, -27.47, 153.02 },
            { NoticeCodes.EpochNeeded, "EPSG:8255", "Wgs84", 0, 44.8, -63.6 },
            { NoticeCodes.AccuracyInDoubt, "EPSG:4612", "EPSG:6668", 0, 38.26, 140.88 },
            { NoticeCodes.NoDefault, "Nad27", "Wgs84", 0, 33.7, -84.4 },
            { NoticeCodes.NothingJoins, "Wgs84", "EPSG:4490", 0, 30.59, 114.3 },
        };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void In_a_route_request(string code, string from, string to, double epoch, double latitude, double longitude)
    {
        var request = Ask.For(from, to) with { Extent = Ask.At(latitude, longitude) };
        request = epoch > 0 ? request with { Epoch = epoch } : request;
        var cures = NoticesOf(request).Where(notice => notice.Code == code).SelectMany(notice => notice.Cures).ToList();
        Assert.NotEmpty(cures);
        foreach (var cure in cures)
        {
            var cured = request with
            {
                Via = cure.Via,
                Best = cure.Best,
                Area = cure.NeedsArea ? request.Extent : null,
                Epoch = cure.NeedsEpoch ? 2026.9 : request.Epoch,
            };
            var route = cured.Route();
            Assert.Equal(cure.Accuracy ?? route.Accuracy, route.Accuracy);
            Assert.All(cure.Files, name => Assert.Contains(route.Files, file => file.Names.Contains(name)));
            Assert.DoesNotContain(route.Warnings(), notice => notice.Code == code);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void On_the_command_line(
        string code,
        string from,
        string to,
        double epoch,
        double latitude,
        double longitude
    )
    {
        var options = $"--from {from} --to {to} {(epoch > 0 ? $"--epoch {epoch}" : "")}";
        var shown = Tool.Run($"transform - {options}", $"lat,lon\n{latitude},{longitude}\n").Error;
        var pastes = Flags()
            .Matches(shown)
            .Select(match => match.Value.Replace(" and ", " "))
            .Where(words => words != "--via best")
            .ToList();
        Assert.NotEmpty(pastes);
        foreach (var words in pastes)
        {
            var json = Tool.Run($"explain {options} {words} --json").Succeeded().Output;
            Assert.DoesNotMatch($"\"code\": \"{code}\",\\s*\"severity\": \"(warning|error)\"", json);
        }
    }

    [Fact]
    public void In_a_conversion_request()
    {
        var request = new ConversionRequest(
            _folder.Write("in.csv", "lat,lon\n50.08,14.42\n"),
            _folder["out.csv"],
            "EPSG:4258"
        )
        {
            From = "EPSG:4156",
        };
        var advice = FileConversion
            .Run(request)
            .Notes.First(note => note.Contains("needs no file", StringComparison.Ordinal));
        Assert.DoesNotContain("--", advice, StringComparison.Ordinal);

        var via = Regex.Match(advice, @"Via = \[(.*?)\]").Groups[1].Value.Replace("\"", "").Split(", ");
        var cured = FileConversion.Run(request with { Via = via });
        Assert.Equal(1, cured.Converted);
        Assert.DoesNotContain(cured.Notes, note => note.Contains("needs no file", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(@"area: \{.*?\}")]
    [InlineData(@"via: \[.*?\]")]
    public void In_yaml(string cure)
    {
        var message = Assert.Single(Compiler.Build("", Nad27Route.Replace(", CURE", "")).Problems).GetMessage();
        Assert.DoesNotContain("--", message, StringComparison.Ordinal);

        var words = Regex.Match(message, cure);
        Assert.True(words.Success, message);
        Assert.Empty(Compiler.Build("", Nad27Route.Replace("CURE", words.Value)).Problems);
    }

    [Fact]
    public void In_yaml_where_nothing_joins()
    {
        var route = Nad27Route.Replace("EPSG:4267", "EPSG:4490");
        var message = Assert.Single(Compiler.Build("", route.Replace(", CURE", "")).Problems).GetMessage();
        Assert.Contains("via: [NullShift]", message, StringComparison.Ordinal);
        Assert.Empty(Compiler.Build("", route.Replace("CURE", "via: [NullShift]")).Problems);
    }

    private static IReadOnlyList<Notice> NoticesOf(RouteRequest request)
    {
        try
        {
            return request.Route().Notices;
        }
        catch (RouteException refusal)
        {
            return [refusal.Notice];
        }
    }

    [GeneratedRegex(@"--via [\w:]+( --via [\w:]+)*")]
    private static partial Regex Flags();
}
