using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Datumsmith.Tests.Generator;

namespace Datumsmith.Tests;

public class PackageTests
{
    [Fact]
    public void The_package_compiles_yaml_in_a_new_project_and_keeps_its_yaml_library_to_itself()
    {
        using var folder = new TempFolder();
        Shell
            .Run(
                Places.Root,
                "dotnet",
                "pack",
                "src/Datumsmith",
                "--no-build",
                "-c",
                Places.Configuration,
                "-o",
                folder["feed"]
            )
            .Succeeded();
        using (var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(folder["feed"], "*.nupkg"))))
        {
            package.ExtractToDirectory(folder["unpacked"]);
        }

        Assert.Single(Directory.GetFiles(folder["feed"], "*.snupkg"));
        Assert.All(
            ["README.md", "docs/diagnostics.md", "lib/net10.0/Datumsmith.xml", "lib/net8.0/Datumsmith.xml"],
            name => Assert.True(File.Exists(folder["unpacked/" + name]), name)
        );
        Assert.DoesNotContain(
            "<dependency ",
            File.ReadAllText(folder["unpacked/Datumsmith.nuspec"]),
            StringComparison.Ordinal
        );
        Assert.All(
            Directory.GetFiles(folder["unpacked"], "*.dll", SearchOption.AllDirectories),
            path => Assert.DoesNotContain("YamlDotNet", AssemblyNames(path))
        );

        // The real YamlDotNet is loaded among the analyzers too, as another generator's copy would be.
        folder.Write("app/survey/site.datum.yaml", Samples.Site);
        folder.Write(
            "app/App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>true</TreatWarningsAsErrors><InvariantGlobalization>true</InvariantGlobalization>
                <RestorePackagesPath>{folder["packages"]}</RestorePackagesPath><RestoreSources>{folder[
                "feed"
            ]}</RestoreSources><NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Datumsmith" Version="*" /><Analyzer Include="{typeof(YamlDotNet.Core.Parser).Assembly.Location}" /></ItemGroup>
            </Project>
            """
        );
        folder.Write(
            "app/Program.cs",
            """
            var point = Datumsmith.Geographic<Acme.Survey.Site1972>.FromDegrees(-19.768614333, 128.978239361, height: 487.710);
            var (east, north, up) = Datumsmith.Australia.Mga94Zone52.Project(Acme.Survey.Site1972ToGda94.Transform(point));
            System.Console.WriteLine($"A,{east},{north},{up}");
            """
        );
        Shell
            .Run(folder["app"], "dotnet", "run", "-p:UseSharedCompilation=false")
            .Succeeded()
            .Numbers("A")
            .Near(0.003, 497854.015, 7814281.676, 494.388);
        Assert.Equal(
            ["App.dll", "Datumsmith.dll"],
            Directory.GetFiles(folder["app/bin"], "*.dll", SearchOption.AllDirectories).Select(Path.GetFileName).Order()
        );
    }

    private static List<string> AssemblyNames(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        var metadata = file.GetMetadataReader();
        return
        [
            .. metadata
                .AssemblyReferences.Select(reference => metadata.GetAssemblyReference(reference).Name)
                .Append(metadata.GetAssemblyDefinition().Name)
                .Select(metadata.GetString),
        ];
    }
}
