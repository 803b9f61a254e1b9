#!/usr/bin/env bash
# From the packages in a folder: packs a company's definitions, and runs a self-contained .NET 8 app that builds on them.
# Both are C# 12, under every analyzer. DATUMSMITH_TEST_DOTNET8 may name the dotnet program of a .NET 8 SDK to build with.
set -euo pipefail
feed=$1
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
sdk=${DATUMSMITH_TEST_DOTNET8:-dotnet}

cat >Directory.Build.props <<XML
<Project>
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework><LangVersion>12</LangVersion><Nullable>enable</Nullable>
    <AnalysisMode>All</AnalysisMode><GenerateDocumentationFile>true</GenerateDocumentationFile>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors><NuGetAudit>false</NuGetAudit>
    <InvariantGlobalization>true</InvariantGlobalization><UseSharedCompilation>false</UseSharedCompilation>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$feed;$work/feed</RestoreAdditionalProjectSources>
  </PropertyGroup>
</Project>
XML
mkdir company app feed

cat >company/Acme.Datums.csproj <<'XML'
<Project Sdk="Microsoft.NET.Sdk">
  <ItemGroup><PackageReference Include="Datumsmith" Version="*" /><EmbeddedResource Include="*.json" /></ItemGroup>
</Project>
XML
cp "$root/samples/SnapshotTests/quarry.datum.yaml" "$root/tests/Datumsmith.ApiTests/Surfaces/shift.tinshift.json" company/
cat >company/pit.datum.yaml <<'YAML'
version: 1
namespace: Acme.Survey
grids: [{ id: OldPit }, { id: NewPit }]
transformations: [{ id: Sheet, from: OldPit, to: NewPit, method: triangulation, file: shift.tinshift.json, accuracy: 1 m }]
YAML
"$sdk" pack company -o feed --disable-build-servers >&2

cat >app/App.csproj <<'XML'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Acme.Datums" Version="*" ExcludeAssets="contentFiles" />
    <PackageReference Include="Datumsmith.Files" Version="*" />
    <PackageReference Include="Datumsmith.NetTopologySuite" Version="*" />
  </ItemGroup>
</Project>
XML
cat >app/job.datum.yaml <<'YAML'
version: 1
namespace: Acme.Job
imports: [EPSG:28992]
routes:
  - { id: ToMap, from: Quarry1984, to: Mga94Zone52 }
  - { id: FixToMap, from: Itrf2014, to: Mga2020Zone52 }
YAML
cat >app/Program.cs <<'CS'
using System;
using System.Globalization;
using System.IO;
using System.Linq;
using Acme.Job;
using Acme.Survey;
using Datumsmith;
using Datumsmith.Australia;
using Datumsmith.Files;
using Datumsmith.NetTopologySuite;

static void Require(bool holds, string what)
{
    if (!holds)
    {
        throw new InvalidOperationException(what);
    }
}

Require(Environment.Version.Major == 8, "The runtime");

Datumsmith.Surfaces.SurfaceStore.Default.AddResources(typeof(Sheet).Assembly);
Require($"{Sheet.Transform(new(1, 2)):F3}" == "11.000 22.000", "The embedded surface");

// PROJ's easting, on lanes, which .NET 8 computes in its own way.
double[] east = [.. Enumerable.Repeat(400000.0, 100)], north = [.. Enumerable.Repeat(5700000.0, 100)];
Catalog.BuiltIn.FindRoute("EPSG:25832", "EPSG:3857").Transform(east, north);
Require(Math.Abs(east[0] - 841700.39) < 0.01, "The register");

var station = Geographic<Quarry1984>.Parse("19°46'07.0116\"S 128°58'41.6617\"E 487.710", CultureInfo.InvariantCulture);
var map = ToMap.Transform(station);
var point = ToMap.Instance.Apply(new NetTopologySuite.Geometries.Point(station.LongitudeDegrees, station.LatitudeDegrees, station.Height));
Require(point.SRID == 28352 && Math.Abs(point.X - map.Easting) < 1e-6, "The geometry");

File.WriteAllText("map.csv", $"easting,northing\n{map.Easting},{map.Northing}\n");
FileConversion.Run(new("map.csv", "map.gpkg", "Gda94") { From = "Mga94Zone52" });
FileConversion.Run(new("map.gpkg", "back.csv", "Mga94Zone52"));
Console.WriteLine(File.ReadAllLines("back.csv")[1]);
CS
"$sdk" publish app --self-contained --use-current-runtime -o published --disable-build-servers >&2
published/App
