#!/usr/bin/env bash
# With a feed of packed packages: the README's commands for each package, and what projects that cannot use one are told.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$(cd "$1" && pwd)" "$work/artifacts"
cd "$work"

# The README adds a source to the user's settings, so these commands get a home of their own, with a copy of those.
mkdir -p home/.nuget
cp -r "${DOTNET_CLI_HOME:-$HOME}/.nuget/NuGet" home/.nuget/ 2>/dev/null || true
export DOTNET_CLI_HOME=$work/home NUGET_PACKAGES=$work/packages DOTNET_NOLOGO=1 NuGetAudit=false

fail() { echo "$1" >&2; exit 1; }
project() {
    mkdir -p "$(dirname "$1")"
    echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>$2</TargetFramework></PropertyGroup><ItemGroup>${3:-}</ItemGroup></Project>" >"$1"
}
add() { eval "$(grep -m1 '^dotnet add' "$root/README.md" | sed "s|path/to/App.csproj|$1|; s|package Datumsmith|package $2|")"; }
definitions() { printf 'version: 1\nnamespace: %s\nimports: [EPSG:28992]\n' "$1" >"$2"; }

eval "$(grep -m1 '^dotnet nuget add' "$root/README.md")" >/dev/null

# Each package goes into an app that also uses another.
for package in artifacts/Datumsmith*.nupkg; do
    name=$(basename "$package" | sed -E 's/\.[0-9]+\.[0-9]+\.[0-9]+.*//')
    [[ $name != Datumsmith.Cli* ]] || continue
    project "$name/App.csproj" net10.0 '<PackageReference Include="Newtonsoft.Json" Version="13.0.1" />'
    add "$name/App.csproj" "$name" >log || { cat log; fail "The README's command did not add $name."; }

    project "$name/old/Old.csproj" netstandard2.0
    ! add "$name/old/Old.csproj" "$name" >log 2>&1 && grep -q NU1202 log || fail "$name did not refuse .NET Standard at restore."
done

project framework/Old.csproj net48 '<PackageReference Include="Datumsmith" Version="*" />'
dotnet restore framework -p:AutomaticallyUseReferenceAssemblyPackages=false >log 2>&1 || true
grep -q NU1202 log || fail "Datumsmith did not refuse .NET Framework at restore."

# Both projects have a catalog, and the app sees the library's internals.
project library/Library.csproj net10.0 '<PackageReference Include="Datumsmith" Version="*" /><InternalsVisibleTo Include="App" />'
definitions Library library/maps.datum.yml
project app/App.csproj net10.0 '<ProjectReference Include="../library/Library.csproj" /><PackageReference Include="Datumsmith" Version="*" />'
printf 'version: 1\nnamespace: App\nimports: [EPSG:2263]\n' >app/own.datum.yaml
definitions Stray app/stray.yaml
echo "title: 'Another tool''s file', \$(with) @(signs) %(of) MSBuild; \"(" >"app/it's other.yml"
echo 'class Uses { object[] All => [Library.AmersfoortRdNew.Route, Datumsmith.ProjectCatalog.Instance]; }' >app/Uses.cs
dotnet build app >log || { cat log; fail "A *.datum.yml file was not compiled."; }
grep -q 'stray.yaml.*warning DS021' log || fail "Definitions under another name drew no warning."
! grep CS0436 log || fail "A project's own catalog drew a warning."

project other/Other.fsproj net10.0 '<PackageReference Include="Datumsmith" Version="*" /><Compile Include="Other.fs" />'
echo 'module Other' >other/Other.fs
definitions Other other/maps.datum.yaml
dotnet build other >log || { cat log; fail "The F# project did not build."; }
grep -q 'maps.datum.yaml.*warning DS022' log || fail "Definitions in an F# project drew no warning."
