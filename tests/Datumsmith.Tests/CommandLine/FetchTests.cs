using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Datumsmith.Tests.Surfaces;

namespace Datumsmith.Tests.CommandLine;

/// <summary>Every request goes to a server on loopback that the test starts.</summary>
public sealed class FetchTests : IDisposable
{
    private const int Reset = 0;

    private static readonly byte[] Geoid = GridFiles.Gtx(-42, 172, 1, 3, 3, (_, _) => 20);
    private static readonly byte[] Model = Encoding.UTF8.GetBytes(
        GridFiles.Deformation(
            """{"type": "constant"}""",
            Convert.ToHexString(CryptographicOperations.HashData(HashAlgorithmName.MD5, Geoid))
        )
    );
    private readonly TcpListener _server = new(IPAddress.Loopback, 0);
    private readonly Dictionary<string, byte[]> _files = new()
    {
        ["/local.gtx"] = Geoid,
        ["/up.gtx"] = Geoid,
        ["/model.json"] = Model,
    };
    private readonly TempFolder _folder = new();
    private readonly Queue<int> _failures = [];
    private readonly string _options;
    private int _requests;
    private int _missingBytes;

    public FetchTests()
    {
        _server.Start();
        _options =
            $"--surfaces {_folder["saved"]} --definitions "
            + _folder.Write(
                "a.datum.yaml",
                $$"""
                version: 1
                transformations:
                  - { id: Local, from: Nzgd2000, to: Nzvd2016, method: geoid, file: local.gtx, sha256: {{Convert.ToHexString(
                    SHA256.HashData(Geoid)
                )}}, accuracy: 1 m }
                  - { id: Moving, from: Nzgd2000, to: Itrf96, method: deformation, file: model.json, accuracy: 1 m }
                """
            );
        _ = Task.Run(Serve);
    }

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_fetched_file_is_verified_listed_and_used_and_not_fetched_twice()
    {
        Assert.Matches("missing +Local ", Tool.Run($"surfaces list {_options}").Output);
        Assert.Contains("checksum verified", Fetch("Local").Succeeded().Error, StringComparison.Ordinal);
        Assert.Matches("present +Local ", Tool.Run($"surfaces list {_options}").Output);
        Tool.Run(
                $"transform --from Nzgd2000 --to Nzgd2000+Nzvd2016 --via Local {_options}",
                "id,lat,lon,h\nA,-41,173,100"
            )
            .Numbers("A")
            .Near(0, -41, 173, 80);
        Fetch("local.gtx").Succeeded();
        Assert.Equal(1, _requests);
    }

    [Fact]
    public void A_deformation_model_brings_its_components()
    {
        Fetch("Moving").Succeeded();
        Assert.Equal(["model.json", "up.gtx"], Directory.GetFiles(_folder["saved"]).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("wrong", "checksum")]
    [InlineData("cut", "Cannot download local.gtx")]
    [InlineData("absent", "404")]
    public void A_bad_download_leaves_the_old_file(string fault, string words)
    {
        _folder.Write("saved/local.gtx", "old");
        _files["/local.gtx"] =
            fault == "wrong" ? [1, 2, 3]
            : fault == "cut" ? Geoid
            : null;
        _missingBytes = fault == "cut" ? 10 : 0;
        Fetch("Local").Refused(words);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder["saved"]))));
    }

    [Fact]
    public void A_page_is_not_saved_as_a_surface_that_has_no_checksum()
    {
        _files["/model.json"] = "<!DOCTYPE html><title>Sign in</title>"u8.ToArray();
        Fetch("Moving").Refused("not the surface model.json");
        Assert.Empty(Directory.GetFiles(_folder["saved"]));
    }

    [Theory]
    [InlineData(503)]
    [InlineData(Reset)]
    public void A_passing_failure_is_tried_again(int status)
    {
        _failures.Enqueue(status);
        Fetch("Local").Succeeded().Says("Trying again", "checksum verified");
    }

    private Outcome Fetch(string name) =>
        Tool.Run($"surfaces fetch {name} --url http://{_server.LocalEndpoint} {_options}");

    private async Task Serve()
    {
        while (true)
        {
            using var client = await _server.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            var body = _files.GetValueOrDefault((await reader.ReadLineAsync()).Split(' ')[1]);
            while (await reader.ReadLineAsync() is [_, ..]) { }

            _requests++;
            if (_failures.TryDequeue(out var status))
            {
                // To close at once resets the connection.
                client.LingerState = new(status == Reset, seconds: 0);
                await client
                    .GetStream()
                    .WriteAsync(
                        Encoding.ASCII.GetBytes(
                            status == Reset
                                ? "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n"
                                : $"HTTP/1.1 {status} Busy\r\nContent-Length: 0\r\n\r\n"
                        )
                    );
                continue;
            }

            var head =
                $"HTTP/1.1 {(body is null ? "404 Not Found" : "200 OK")}\r\nContent-Length: {body?.Length ?? 0}\r\nConnection: close\r\n\r\n";
            await client
                .GetStream()
                .WriteAsync((byte[])[.. Encoding.ASCII.GetBytes(head), .. body?[..^_missingBytes] ?? []]);
        }
    }
}
