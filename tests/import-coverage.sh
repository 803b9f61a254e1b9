#!/usr/bin/env bash
# Imports every transverse Mercator, Lambert conformal conic and Albers system in proj.db, compares each with PROJ,
# and lists those that are refused, with the reasons.
set -euo pipefail
cd "$(dirname "$0")/.."
dotnet test tests/Datumsmith.Tests -c Release --filter ImportCoverageTests --logger "console;verbosity=detailed"
