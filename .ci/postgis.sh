# Starts a PostGIS of the tests' own, which listens only on a socket in a temporary folder and ends with the script.
if [ -z "${DATUMSMITH_TEST_POSTGIS:-}" ]; then
    if ! compgen -G '/usr/share/postgresql/*/extension/postgis.control' >/dev/null; then
        sudo=$([ "$(id -u)" = 0 ] || echo sudo)
        $sudo apt-get update -qq
        $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends postgresql postgresql-postgis postgresql-postgis-scripts
    fi

    version=$(compgen -G '/usr/share/postgresql/*/extension/postgis.control' | cut -d/ -f5 | sort -n | tail -1)
    database=$(mktemp -d)

    # PostgreSQL does not run as root.
    postgres() {
        local program=/usr/lib/postgresql/$version/bin/$1
        shift
        if [ "$(id -u)" = 0 ]; then (cd "$database" && runuser -u postgres -- "$program" "$@"); else "$program" "$@"; fi
    }
    [ "$(id -u)" != 0 ] || chown postgres "$database"

    postgres initdb --auth=trust --username=tests -D "$database/data" >/dev/null
    postgres pg_ctl start --wait -D "$database/data" -l "$database/log" -o "-k $database -c listen_addresses=" >/dev/null
    trap 'postgres pg_ctl stop -D "$database/data" -m immediate >/dev/null; rm -rf "$database"; clean_up' EXIT
    export DATUMSMITH_TEST_POSTGIS="host=$database user=tests dbname=postgres"
fi
