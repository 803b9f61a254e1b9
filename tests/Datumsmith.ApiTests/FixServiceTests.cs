using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Datumsmith.ApiTests;

public class FixServiceTests
{
    // Alice Springs at 2018.0, the worked example of the GDA2020 Technical Manual, section 3.3.1.
    private static readonly Geographic<Itrf2014> Alice = Itrf2014.FromGeocentric(
        new(-4052052.6588, 4212835.9938, -2545104.6946)
    );
    private static readonly Geocentric<Gda2020> AliceOnPlate = new(-4052052.7373, 4212835.9835, -2545104.5867);

    [Fact]
    public async Task Fixes_outlast_a_restart_and_are_served_as_geojson_and_on_a_grid()
    {
        using var folder = new TempFolder();
        using (var first = await Service.Start(folder))
        {
            (
                await first.Client.PostAsJsonAsync(
                    "/fixes",
                    new
                    {
                        name = "ALIC",
                        position = Alice,
                        observed = "2018-01-01T09:30:00+09:30",
                    }
                )
            ).EnsureSuccessStatusCode();
            var faraway = Geographic<Itrf2014>.FromDegrees(59, 18);
            (
                await first.Client.PostAsJsonAsync(
                    "/fixes",
                    new
                    {
                        name = "Far",
                        position = faraway,
                        observed = "2024-07-01T00:00:00Z",
                    }
                )
            ).EnsureSuccessStatusCode();
            await AssertRefusals(first.Client);
        }

        using var service = await Service.Start(folder);
        var features = (await service.Client.GetFromJsonAsync<JsonNode>("/fixes"))["features"].AsArray();
        Assert.Equal(["ALIC", "Far"], features.Select(feature => (string)feature["properties"]["name"]));
        Assert.Equal(Alice.LongitudeDegrees, (double)features[0]["geometry"]["coordinates"][0], 1e-10);

        var fixes = (await service.Client.GetFromJsonAsync<JsonNode>("/fixes/EPSG:7853"))["fixes"];
        var (easting, northing, height) = Mga2020Zone53.Project(Gda2020.FromGeocentric(AliceOnPlate));
        Ground.Near(
            (easting, northing, height),
            ((double)fixes[0]["easting"], (double)fixes[0]["northing"], (double)fixes[0]["height"]),
            0.0002
        );
        Assert.Null(fixes[1]["easting"]);
        Assert.Equal("It is outside the area of use.", (string)fixes[1]["problem"]);
    }

    private static async Task AssertRefusals(HttpClient client)
    {
        Task<HttpResponseMessage> Post(string position) =>
            client.PostAsync(
                "/fixes",
                new StringContent(
                    $$"""{"name":"A","observed":"2024-07-01T00:00:00Z","position":{{position}} }""",
                    Encoding.UTF8,
                    "application/json"
                )
            );

        static async Task IsRefused(Task<HttpResponseMessage> request, string cause)
        {
            using var response = await request;
            Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
            Assert.Contains(cause, await response.Content.ReadAsStringAsync());
        }

        await IsRefused(Post("""{"latitudeDegrees":-23}"""), "longitudeDegrees");
        await IsRefused(Post("""{"latitudeDegrees":133,"longitudeDegrees":-23}"""), "swapped");
        await IsRefused(client.GetAsync("/fixes/Mga2020Zone5"), "Mga2020Zone5");
        await IsRefused(client.GetAsync("/fixes/Gda2020"), "not a grid");
    }

    private sealed record Service(Process Process, HttpClient Client) : IDisposable
    {
        public static async Task<Service> Start(TempFolder folder)
        {
            const string Listening = "Now listening on: ";
            string[] run = ["run", "--project", "samples/FixService", "--no-build", "-c", Places.Configuration, "--"];
            var process = Shell.Start(
                Places.Root,
                "dotnet",
                [.. run, "--urls", "http://127.0.0.1:0", "--database", folder["fixes.db"]]
            );
            while (await process.StandardOutput.ReadLineAsync() is { } line)
            {
                if (line.Split(Listening) is [_, var address])
                {
                    // A full pipe would stop the service.
                    _ = process.StandardOutput.ReadToEndAsync();
                    return new(process, new() { BaseAddress = new(address) });
                }
            }

            throw new InvalidOperationException(await process.StandardError.ReadToEndAsync());
        }

        public void Dispose()
        {
            Client.Dispose();
            Process.Kill(entireProcessTree: true);
            Process.WaitForExit();
            Process.Dispose();
        }
    }
}
