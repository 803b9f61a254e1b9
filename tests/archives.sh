#!/usr/bin/env bash
# From a clone of the last commit: builds the archives into the checkout's artifacts folder, and runs the Linux one with no
# .NET to be found.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
fail() { echo "$1" >&2; exit 1; }

git clone -q "file://$root" "$work/clone"
"$work/clone/tools/build-archives.sh" >/dev/null
mkdir -p "$root/artifacts"
cp "$work/clone/artifacts"/datumsmith-* "$root/artifacts"
cd "$work"

# The others cannot run here. Each must have a program of its system's kind, and its three native libraries.
starts_with() { [ "$(od -An -tx1 -N$((${#2} / 2)) "$1" | tr -d ' ')" = "$2" ] || fail "$1 is not a program for its system."; }
unzip -q clone/artifacts/datumsmith-win-x64.zip -d win-x64
starts_with win-x64/datumsmith/datumsmith.exe 4d5a
ls win-x64/datumsmith/{libSkiaSharp,e_sqlite3,ParquetSharpNative}.dll >/dev/null
for platform in osx-arm64 osx-x64; do
    mkdir "$platform"
    tar -xzf "clone/artifacts/datumsmith-$platform.tar.gz" -C "$platform"
    starts_with "$platform/datumsmith/datumsmith" cffaedfe
    ls "$platform"/datumsmith/{libSkiaSharp,libe_sqlite3,ParquetSharpNative}.dylib >/dev/null
done

tar -xzf clone/artifacts/datumsmith-linux-x64.tar.gz
cd datumsmith
bare() { env -i HOME="$work" PATH=/nonexistent DOTNET_ROOT=/nonexistent ./datumsmith "$@"; }

# The README's first result. PROJ's cs2cs gives the same.
eval "bare $(sed -n 's/^\$ datumsmith \(transform .*--point.*\)/\1/p' README.md | head -n 1)" | grep 333491.2299 >/dev/null ||
    fail "The archive did not give the README's point."

# Each native library, on the way to the station of Featherstone, Galloway, Goulding and Reit.
bare transform --from Amg84Zone52 --to Amg84Zone52 samples/amg84.csv -o marks.gpkg
bare transform --to Amg84Zone52 marks.gpkg -o marks.parquet
bare transform --to Mga94Zone52 marks.parquet -o marks.csv --report record.html
grep -E '497854\.01.*7814281\.67' marks.csv >/dev/null || fail "The archive did not give the worked example."
grep 'data:image/png' record.html >/dev/null || fail "The archive's record has no map."

rm libSkiaSharp.so libe_sqlite3.so ParquetSharpNative.so
for lack in 'libSkiaSharp --report r.html' 'e_sqlite3 -o m.gpkg' 'ParquetSharpNative -o m.parquet'; do
    read -r library option file <<<"$lack"
    said=$(bare transform --from Amg84Zone52 --to Mga94Zone52 samples/amg84.csv "$option" "$file" 2>&1) && fail "It ran without $library."
    [[ $said == *"need the native library $library"* ]] || fail "Without $library it said: $said"
done
