#!/usr/bin/env bash
# Builds the tool for machines that have no .NET: an archive for each platform that is named, or for all four.
# It needs tar, and zip for Windows.
set -euo pipefail
cd "$(dirname "$0")/.."
platforms=("$@")
[ $# -gt 0 ] || platforms=(win-x64 osx-arm64 osx-x64 linux-x64)

mkdir -p artifacts
artifacts=$PWD/artifacts
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for platform in "${platforms[@]}"; do
    folder=$work/$platform/datumsmith
    dotnet publish src/Datumsmith.Cli -c Release -r "$platform" --self-contained -o "$folder" \
        -p:PublishSingleFile=true -p:PublishReadyToRunComposite=false \
        -p:EnableSingleFileAnalyzer=false -p:RunAnalyzers=false -v quiet
    rm "$folder"/*.pdb
    cp LICENSE NOTICE.md README.md "$folder"
    cp -r docs "$folder"
    mkdir "$folder/samples"
    cp samples/*.csv "$folder/samples"

    archive=$artifacts/datumsmith-$platform
    if [[ $platform == win-* ]]; then
        mv "$folder/Datumsmith.Cli.exe" "$folder/datumsmith.exe"
        rm -f "$archive.zip"
        (cd "$work/$platform" && zip -qr "$archive.zip" datumsmith)
    else
        mv "$folder/Datumsmith.Cli" "$folder/datumsmith"
        tar -czf "$archive.tar.gz" -C "$work/$platform" datumsmith
    fi
    ls "$archive".*
done
