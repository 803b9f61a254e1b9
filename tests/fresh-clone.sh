#!/usr/bin/env bash
# Runs the README's main job and its tests in a clone of the last commit, where no outside data can be found.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone -q "file://$root" "$work/clone"
cd "$work/clone"
unset "${!DATUMSMITH_@}"

# The checkout's own build runs the analyzers, which are slow.
export RunAnalyzers=false
eval "$(grep -m1 '^dotnet run' README.md)"
eval "$(grep -m1 '^dotnet test' README.md)"
