using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Datumsmith.Tests.Generator;

namespace Datumsmith.Tests.Runtime;

/// <summary>
/// Reads the machine code of the batch loops. When a formula outgrows what the JIT will inline, the rest of its
/// operators become calls. Results stay the same, and only the speed shows it.
/// </summary>
public partial class DisassemblyTests
{
    private static readonly string[] MainKernels =
    [
        "TransverseMercator",
        "Helmert",
        "Mercator",
        "LambertConformalConic",
        "AlbersEqualArea",
        "ObliqueStereographic",
        "PolarStereographic",
        "LambertAzimuthalEqualArea",
    ];

    [SkippableTheory]
    [InlineData("DOTNET_EnableAVX512=1")]
    [InlineData("DOTNET_EnableAVX512=0")]
    [InlineData("DOTNET_EnableAVX2=0")]
    [Trait(Stage.Key, Stage.Release)]
    public void The_main_loops_make_no_call_and_no_loop_calls_an_operator(string instructions)
    {
        Skip.IfNot(RuntimeInformation.ProcessArchitecture == Architecture.X64, "It reads x64 code.");
        Outside.Need("env");
        using var folder = new TempFolder();
        var listings = Compile(
            folder,
            instructions,
            "easting,northing",
            "500000,7800000",
            "--from",
            "Amg84Zone52",
            "--to",
            "Mga94Zone52"
        );
        listings.AddRange(
            Compile(folder, instructions, "latitude,longitude", "-25,130", "--from", "Gda94", "--to", "Agd84")
        );

        // Points that take the far paths.
        listings.AddRange(
            Compile(folder, instructions, "latitude,longitude", "-89.5,170", "--from", "Agd84", "--to", "Mga94Zone52")
        );
        listings.AddRange(
            Compile(
                folder,
                instructions,
                "easting,northing",
                "3000000,7000000",
                "--from",
                "Mga94Zone52",
                "--to",
                "Gda94"
            )
        );

        // An epoch on lanes, both ways in time.
        string[] itrf = ["--from", "EPSG:7912@2026", "--to", "EPSG:7856", "--via", "EPSG:8049"];
        listings.AddRange(Compile(folder, instructions, "latitude,longitude", "-34,151", itrf));
        foreach (var epoch in new[] { 2010, 2030 })
        {
            string[] motion = ["--from", "EPSG:7912@2026", "--to", $"EPSG:7912@{epoch}"];
            listings.AddRange(Compile(folder, instructions, "latitude,longitude", "49,-123", motion));
        }

        foreach (var yaml in ThroughEveryProjection())
        {
            File.WriteAllText(folder["all.datum.yaml"], yaml);
            listings.AddRange(
                Compile(
                    folder,
                    instructions,
                    "latitude,longitude",
                    "-35,148",
                    "--definitions",
                    "all.datum.yaml",
                    "--from",
                    "Agd84",
                    "--to",
                    "Gda94",
                    "--via",
                    "All"
                )
            );
        }

        string[] main =
        [
            .. MainKernels.SelectMany(kernel =>
                new[] { $".{kernel},Datumsmith.Forwards]:", $".{kernel},Datumsmith.Backwards]:" }
            ),
            "RaggedPolynomial:Evaluate",
        ];
        foreach (var name in main)
        {
            var loops = listings.FindAll(listing => listing.Name.Contains(name) && listing.Name.Contains("Lanes.Lane"));
            Assert.True(loops.Count > 0, $"No loop of {name} was compiled.");
            Assert.All(
                loops,
                loop => Assert.True(loop.Calls.Length == 0, $"{loop.Name} calls {loop.Calls.FirstOrDefault()}")
            );
        }

        Assert.All(
            listings,
            listing =>
                Assert.True(
                    !listing.Calls.Any(call => call.StartsWith("[Datumsmith.Lanes.", StringComparison.Ordinal)),
                    $"{listing.Name} is too long to inline."
                )
        );
    }

    /// <summary>
    /// Transformations that each go onto several sample projections and back, and then change the datum.
    /// </summary>
    private static IEnumerable<string> ThroughEveryProjection()
    {
        const string Ends = "from: Agd84, to: NswLambert94, ";
        const int MostPerTransformation = 7;
        return Samples
            .Methods.Where(sample =>
                sample.Value.StartsWith(Ends, StringComparison.Ordinal) && sample.Key != "modified-krovak"
            )
            .Select(sample => $"method: {sample.Key}, {sample.Value[Ends.Length..]}")
            .Select(step => $"{{ {step} }}, {{ {step}, inverse: true }}, ")
            .Chunk(MostPerTransformation)
            .Select(steps =>
                $$"""
                    version: 1
                    namespace: Acme
                    transformations:
                      - { id: All, from: Agd84, to: Gda94, accuracy: 1 m,
                          steps: [{{string.Concat(steps)}} { method: translation, translation: [1 m, 2 m, 3 m] }] }
                    """
            );
    }

    private static List<Listing> Compile(
        TempFolder folder,
        string instructions,
        string header,
        string row,
        params string[] options
    )
    {
        File.WriteAllLines(folder["in.csv"], [header, .. Enumerable.Repeat(row, 64)]);
        File.Delete(folder["code.txt"]);
        var outcome = Shell.Run(
            folder.Path,
            "env",
            [
                instructions,
                "DOTNET_JitDisasm=Datumsmith.Kernel*:*Loop Datumsmith.Methods.*:* Evaluate",
                "DOTNET_JitStdOutFile=code.txt",
                "dotnet",
                Tool.Dll,
                "transform",
                .. options,
                "in.csv",
            ]
        );
        Assert.True(outcome.Status == 0, outcome.Error);

        // Code that has yet to be optimised inlines nothing. A failed bounds check is never reached.
        return
        [
            .. File.ReadAllText(folder["code.txt"])
                .Split("; Assembly listing for method ")
                .Select(text => new Listing(
                    text.Split('\n')[0].Trim(),
                    [
                        .. Call()
                            .Matches(text)
                            .Select(call => call.Groups[1].Value)
                            .Where(call => !call.Contains("RNGCHKFAIL")),
                    ]
                ))
                .Where(listing => listing.Name.EndsWith("(FullOpts)", StringComparison.Ordinal)),
        ];
    }

    [GeneratedRegex(@"^\s+call\s+(\S+)", RegexOptions.Multiline)]
    private static partial Regex Call();

    private sealed record Listing(string Name, string[] Calls);
}
