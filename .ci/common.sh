# What .ci/run and .ci/release share: the programs that they install, and their reading of a test log.

# PROJ, GDAL and GeographicLib are the independent programs that results are checked against. Native AOT links with clang.
if ! { command -v projinfo && command -v ogr2ogr && command -v GeoConvert && command -v clang && command -v zip && command -v unzip && test -e /usr/include/proj.h && test -e /usr/include/zlib.h; } >/dev/null; then
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends proj-bin libproj-dev gdal-bin geographiclib-tools clang zlib1g-dev zip unzip
fi

# Debian's GDAL has no Parquet driver, and conda-forge's does.
if ! ogr2ogr --formats | grep Parquet >/dev/null && [ -z "${DATUMSMITH_TEST_PARQUET_GDAL:-}" ] && command -v micromamba >/dev/null; then
    gdal=${XDG_CACHE_HOME:-$HOME/.cache}/datumsmith-gdal
    test -x "$gdal/bin/ogr2ogr" || micromamba create -q -y -p "$gdal" -c conda-forge libgdal-core libgdal-arrow-parquet
    export DATUMSMITH_TEST_PARQUET_GDAL=$gdal/bin
fi

# Point clouds are checked against PDAL and laspy, and drawings against ezdxf. Not every Debian release has those, or LASzip.
if [ -z "${DATUMSMITH_TEST_CLOUD_TOOLS:-}" ] && command -v micromamba >/dev/null; then
    clouds=${XDG_CACHE_HOME:-$HOME/.cache}/datumsmith-clouds
    test -x "$clouds/bin/ezdxf" || micromamba create -q -y -p "$clouds" -c conda-forge libpdal-core laszip laspy lazrs-python pyproj ezdxf
    export DATUMSMITH_TEST_CLOUD_TOOLS=$clouds/bin DATUMSMITH_LASZIP=$clouds/lib/liblaszip.so
fi

# The generator must load in the oldest compiler that it claims.
if [ -z "${DATUMSMITH_TEST_DOTNET8:-}" ] && command -v micromamba >/dev/null; then
    sdk=${XDG_CACHE_HOME:-$HOME/.cache}/datumsmith-dotnet8
    test -x "$sdk/lib/dotnet/dotnet" || micromamba create -q -y -p "$sdk" -c conda-forge dotnet-sdk=8.0.100 dotnet-aspnetcore=8.0.0
    export DATUMSMITH_TEST_DOTNET8=$sdk/lib/dotnet/dotnet
fi

# The compilers and the tests allocate a lot and end soon. Profiling them costs more than it gains, and a first generation
# of 64 MB (the setting is hexadecimal) spares most collections.
export DOTNET_TieredPGO=0 DOTNET_GCgen0size=4000000

log=$(mktemp)
clean_up() {
    rm -f "$log"
    dotnet build-server shutdown >/dev/null
}
trap clean_up EXIT

refuse_skips() {
    if [ -d ../shared ] && grep -Eq 'Skipped: +[1-9]' "$log"; then
        echo "The outside data is present, so no test may be skipped." >&2
        exit 1
    fi
}

print_counts() {
    sed -nE 's/.*Failed: +([0-9]+), Passed: +([0-9]+), Skipped: +([0-9]+).*/\1 \2 \3/p' "$log" |
        awk '{ failed += $1; passed += $2; skipped += $3 } END { print passed " passed, " failed " failed, " skipped " skipped" }'
}
