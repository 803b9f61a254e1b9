#!/usr/bin/env bash
# From a clone of the last commit, outside the checkout: runs the README's main job, installs the packed tool and libraries,
# and publishes apps with Native AOT and for .NET 8. It needs clang.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The station of Featherstone, Galloway, Goulding and Reit on MGA94, to the centimetre.
expect() { grep -E '497854\.01.*7814281\.67' || { echo "$1 did not give the worked example." >&2; exit 1; }; }

git clone -q "file://$root" "$work/clone"
cd "$work/clone"

# The checkout's own build runs the analyzers, which are slow.
RunAnalyzers=false eval "$(grep -m1 '^dotnet run' README.md)" | expect "The README's command"
RunAnalyzers=false eval "$(grep -m1 '^dotnet pack' README.md)" >/dev/null
feed=$work/clone/artifacts

cd "$work"
cp clone/samples/*.csv .
dotnet tool install Datumsmith.Cli --tool-path tool --source "$feed" >/dev/null
tool/datumsmith transform --from Amg84Zone52 --to Mga94Zone52 amg84.csv | expect "The installed tool"

# Every platform but the packing machine's gets the portable package.
portable=$(ls "$feed"/Datumsmith.Cli.any.*.nupkg)
[ "$(stat -c %s "$portable")" -lt 80000000 ] || { echo "The portable package has grown past 80 MB." >&2; exit 1; }
unzip -q "$portable" -d portable
dotnet portable/tools/*/any/Datumsmith.Cli.dll compare --from Agd84 --to Wgs84 --via EPSG:1236 --against Agd84ToWgs84Regression --map map.png >/dev/null
[ "$(head -c 4 map.png | tail -c 3)" = PNG ] || { echo "The portable package drew no map." >&2; exit 1; }

# A rubber sheet is a file beside the YAML, which the build has to carry along.
mkdir -p app/survey
tool/datumsmith fit similarity --from Mga2020Zone51 --to Mine --source <(tool/datumsmith transform --from Gda2020 --to Mga2020Zone51 gnss.csv) \
    --target mine.csv --id Sheet --rubber-sheet -o app/survey/mine.datum.yaml --report mine.html >/dev/null

# Packages are restored to a folder of this run's own, so that no earlier build of the same version is picked up.
project() {
    cat >"$1/App.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>true</TreatWarningsAsErrors><NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>$work/packages</RestorePackagesPath><RestoreAdditionalProjectSources>$feed</RestoreAdditionalProjectSources>$2
  </PropertyGroup>
  <ItemGroup>$3</ItemGroup>
</Project>
XML
}

project app '<PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn>' \
    '<PackageReference Include="Datumsmith" Version="*" /><TrimmerRootAssembly Include="Datumsmith" />'
cat >app/Program.cs <<'CS'
using Datumsmith.Australia;
double[] east = new double[100], north = new double[100], up = new double[100];
(east[0], north[0], up[0]) = (497720.408, 7814115.806, 487.710);
Amg84Zone52ToMga94Zone52.Transform(east, north, up);
Datumsmith.Local.Sheet.Transform(Mga2020Zone51.Project(Datumsmith.Geographic<Gda2020>.FromDegrees(-30.75, 121.47)));
var sent = new Datumsmith.Projected<Mga94Zone52>(east[0], north[0]).With(new Datumsmith.Height<Ahd>(468.2));
var type = Json.Default.CompoundProjectedMga94Zone52Ahd;
var received = System.Text.Json.JsonSerializer.Deserialize(System.Text.Json.JsonSerializer.Serialize(sent, type), type);
System.Console.WriteLine($"{received} {Datumsmith.Catalog.BuiltIn.FindRoute("EPSG:20352", "EPSG:28352")}");

[System.Text.Json.Serialization.JsonSerializable(typeof(Datumsmith.Compound<Datumsmith.Projected<Mga94Zone52>, Ahd>))]
partial class Json : System.Text.Json.Serialization.JsonSerializerContext;
CS
dotnet publish app -o native | tee native.log
grep -q 'IlcInstructionSet>x86-64-v3' native.log || [ "$(uname -m)" != x86_64 ] || { echo "Native AOT's slow default went unmentioned." >&2; exit 1; }
native/App | expect "The Native AOT app"

# The register, with nothing else installed: by code at run time, and as imported types.
mkdir world typed
project world '<PublishAot>true</PublishAot>' '<PackageReference Include="Datumsmith" Version="*" />'
cat >world/maps.datum.yaml <<'YAML'
version: 1
namespace: Acme.Maps
imports:
  - EPSG:28992
  - { epsg: 2263, id: LongIsland }
routes:
  - { id: LongIslandToWeb, from: LongIsland, to: WebMercator }
YAML
cat >world/Typed.cs <<'CS'
using Acme.Maps;
using Datumsmith;
using Datumsmith.World;
static class Typed
{
    public static void Print()
    {
        Projected<WebMercator> tile = WebMercator.Project(Geographic<Wgs84>.FromDegrees(45.5, -73.6));
        var dutch = AmersfoortRdNew.Unprojection.Then(AmersfoortToWgs84.Instance).Then(WebMercator.Projection).Apply(new(121000, 487000));
        System.Console.Write(System.FormattableString.Invariant($"{tile.Easting:F2} {dutch.Easting:F2} {LongIslandToWeb.Transform(new(988000, 212000)).Easting:F2}"));
    }
}
CS
cp world/* typed/
echo 'Typed.Print();' >typed/Program.cs
cat >world/Program.cs <<'CS'
Typed.Print();
Datumsmith.Route route = Datumsmith.Route.Between("+proj=utm +zone=32 +datum=WGS84", "EPSG:3857");
System.Console.Write(System.FormattableString.Invariant($" {route.Transform(400000, 5700000).First:F2}"));
CS
dotnet publish world -o native-world
dotnet publish typed -o native-typed $([ "$(uname -m)" = x86_64 ] && echo -p:IlcInstructionSet=x86-64-v2) | tee native.log
! grep -q IlcInstructionSet native.log || { echo "A project that has chosen its instructions was told to." >&2; exit 1; }

# PROJ's eastings for the same four points.
[ "$(native-world/App)" = '-8193114.52 544126.42 -8236135.71 841700.39' ] || { echo "The register did not give PROJ's points." >&2; exit 1; }
[ "$(native-typed/App)" = '-8193114.52 544126.42 -8236135.71' ] || { echo "The imported types did not give PROJ's points." >&2; exit 1; }
has_register() { grep -qaP 'defaults\tfrom\tto\tchain' "$1"; }
has_register native-world/App && ! has_register native-typed/App || { echo "The register was not trimmed from the typed app alone." >&2; exit 1; }

has_motion() { grep -qaF "$(head -n 1 "clone/definitions/motion/model.txt" | tr -d '\n')" "$1"; }
has_motion native-world/App && ! has_motion native-typed/App || { echo "The model of motion was not trimmed from the typed app alone." >&2; exit 1; }

# An app that names its systems by code has no reader of definitions. The message is stored as UTF-16.
has_readers() { tr -d '\0' <"$1" | grep -a 'is not valid PROJJSON' >/dev/null; }
mkdir coded
cp world/App.csproj coded/
echo 'System.Console.Write(Datumsmith.Route.Between(25832, 3857).Accuracy);' >coded/Program.cs
dotnet publish coded -o native-coded
has_readers native-world/App && ! has_readers native-coded/App || { echo "The readers were not trimmed from the app of codes alone." >&2; exit 1; }

mkdir libraries
project libraries '' "$(printf '<PackageReference Include="Datumsmith.%s" Version="*" />' Definitions Files Fitting GeoTiff Interchange NetTopologySuite Surveying)"
cat >libraries/Program.cs <<'CS'
using Datumsmith;
using Datumsmith.Definitions;
using Datumsmith.Fitting;
using Datumsmith.NetTopologySuite;
Datumsmith.GeoTiff.GeoTiffSurfaces.Register();
var imported = new Datumsmith.Interchange.Importer(Catalog.BuiltIn).Import("+proj=utm +zone=52 +south +ellps=aust_SA", "Old");
var route = Catalog.BuiltIn.FindRoute("Agd84", "Gda94");
var fit = Fitter.Fit(Catalog.BuiltIn, new(FitMethod.Helmert, "Fitted", route.From, route.To), Sampling.CommonPoints(route, new(-30, -15, 120, 135), 5));
var fitted = imported.Catalog.Parse(fit.Yaml).FindRoute("Amg84Zone52", "Mga94Zone52", "Fitted");
System.Console.WriteLine(fitted.Transform(new NetTopologySuite.Geometries.Point(497720.408, 7814115.806, 487.710)));
CS
dotnet run --project libraries | expect "The libraries"

# The formats that need native code, through the package and then through the installed tool.
cat >libraries/Program.cs <<'CS'
using Datumsmith.Files;
FileConversion.Run(new("amg84.csv", "marks.parquet", "Amg84Zone52") { From = "Amg84Zone52" });
FileConversion.Run(new("marks.parquet", "marks.gpkg", "Amg84Zone52"));
CS
dotnet run --project libraries
tool/datumsmith transform --to Amg84Zone52 marks.gpkg -o again.parquet
tool/datumsmith transform --to Mga94Zone52 again.parquet -o marks.csv
expect "The file formats" <marks.csv

"$work/clone/tests/install-projects.sh" "$feed"
"$work/clone/tests/install-net8.sh" "$feed" | expect "The .NET 8 app"
