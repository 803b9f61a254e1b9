#!/usr/bin/env bash
# Adds the public members that PublicAPI.*.txt lack. The analyzer's own code fix cannot reach generated classes.
set -euo pipefail
cd "$(dirname "$0")/.."
log=$(dotnet build tests/Datumsmith.Tests -c Release --no-incremental -p:TreatWarningsAsErrors=false -clp:NoSummary)
for file in src/*/PublicAPI.Unshipped.txt; do
    project=$(basename "$(dirname "$file")")
    sed -nE "s/.*RS0016: Symbol '(.*)' is not part of .*\/$project\.csproj(::[^]]*)?\]/\1/p" <<<"$log" | LC_ALL=C sort -u >>"$file"
done
