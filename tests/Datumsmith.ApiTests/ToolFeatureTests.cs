using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using Datumsmith.Definitions;
using Datumsmith.Fitting;
using Datumsmith.Surfaces;
using Datumsmith.Surveying;

namespace Datumsmith.ApiTests;

/// <summary>What the command line does, from C#.</summary>
public class ToolFeatureTests
{
    private static readonly byte[] Geoid = [.. new byte[40], 1, 2, 3];

    [Fact]
    public void Common_points_are_read_fitted_and_reported_on_in_any_culture()
    {
        using var folder = new TempFolder();
        var source = folder.Write(
            "grid.csv",
            "name,easting,northing\n" + Marks(i => (500000 + (100 * (i % 4)), 6000000 + (100 * (i / 4)))) + "Lost,1,2\n"
        );

        // The site's grid is shifted and in feet. One mark is 3 ft off.
        var target = folder.Write(
            "site.csv",
            "name,easting (ft),northing (ft)\n"
                + Marks(i => ((100 * (i % 4) / 0.3048) + (i == 5 ? 3 : 0.01 * (i % 3)), 100 * (i / 4) / 0.3048))
        );
        var request = new FitRequest(
            FitMethod.Similarity,
            "ToSite",
            ReferenceSystem.Parse("Mga94Zone52"),
            FitRequest.LocalGrid("Site")
        );

        var read = new CommonPointFiles(source, target).Read(Catalog.BuiltIn, request);
        var fit = Fitter.Fit(Catalog.BuiltIn, read.Request, read.Points);
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;

        Assert.Equal((12, "Lost"), (read.Points.Count, Assert.Single(read.LeftOut).Name));
        Assert.Contains(read.Notes, note => note.Contains("Site is in ft"));
        Assert.Contains(
            FitReport.Warnings(fit),
            warning => warning.Contains("M5 is a likely blunder") && warning.Contains("DropBlunders = true")
        );
        Assert.Matches(@"RMS \d\.\d{4} ft", FitReport.Text(fit));
        Assert.Contains("M5", FitReport.Json(fit));
        Assert.Contains("unmatched, only in grid.csv", FitReport.Html(fit, Catalog.BuiltIn, read.LeftOut));
    }

    [Fact]
    public async Task A_routes_missing_files_are_fetched_once()
    {
        using var folder = new TempFolder();
        using var server = new FakeServer(Geoid);
        using var client = new HttpClient(server);
        var downloader = new SurfaceDownloader { Folder = folder.Path, Client = client };
        var route = RouteWithGeoid(folder);

        Assert.Equal([folder["site.gtx"]], await downloader.FetchAsync(route));
        Assert.Empty(await downloader.FetchAsync(route));
        Assert.Equal(Geoid, File.ReadAllBytes(route.Files.Single().Locate()));
        Assert.Equal([new Uri(SurfaceDownloader.ProjCdn, "site.gtx")], server.Asked);
    }

    [Fact]
    public async Task A_wrong_file_is_refused_and_nothing_is_left()
    {
        using var folder = new TempFolder();
        using var server = new FakeServer([1, 2, 3]);
        using var client = new HttpClient(server);
        var downloader = new SurfaceDownloader { Folder = folder.Path, Client = client };

        var error = await Assert.ThrowsAsync<SurfaceException>(() => downloader.FetchAsync(RouteWithGeoid(folder)));

        Assert.Contains("checksum", error.Message);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    private static string Marks(Func<int, (double East, double North)> place) =>
        string.Concat(Enumerable.Range(0, 12).Select(i => $"M{i},{place(i).East:F4},{place(i).North:F4}\n"));

    private static Route RouteWithGeoid(TempFolder folder)
    {
        var yaml = $$"""
            version: 1
            vertical-datums: [{ id: Levels }]
            transformations:
              - { id: ToLevels, from: Gda94, to: Levels, method: geoid, file: site.gtx, sha256: {{Convert.ToHexString(
                SHA256.HashData(Geoid)
            )}}, accuracy: 1 m }
            """;
        return Catalog.BuiltIn.With(new SurfaceStore([folder.Path])).Parse(yaml).FindRoute("Gda94", "Gda94+Levels");
    }

    /// <summary>Answers every request itself, so that nothing reaches a network.</summary>
    private sealed class FakeServer(byte[] body) : HttpMessageHandler
    {
        public List<Uri> Asked { get; } = [];

        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            Asked.Add(request.RequestUri);
            return Task.FromResult(new HttpResponseMessage(HttpStatusCode.OK) { Content = new ByteArrayContent(body) });
        }
    }
}
