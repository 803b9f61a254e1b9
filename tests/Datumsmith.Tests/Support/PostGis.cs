using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Datumsmith.Tests;

/// <summary>Asks a real PostGIS, through psql.</summary>
internal sealed class PostGis(string connection)
{
    private const string Setup = """
        SET client_min_messages = error;
        CREATE EXTENSION IF NOT EXISTS postgis;
        CREATE FUNCTION pg_temp.attempt(point geometry, srid int) RETURNS geometry LANGUAGE plpgsql AS
        $$ BEGIN RETURN ST_Transform(point, srid); EXCEPTION WHEN OTHERS THEN RETURN NULL; END $$;
        """;

    public List<int> Srids() => [.. Run("SELECT srid FROM spatial_ref_sys ORDER BY srid;").Select(int.Parse)];

    /// <summary>ST_Transform of each point to its target. One that fails there is null.</summary>
    public List<Point> Transform(IEnumerable<(Point Point, int Target)> jobs)
    {
        var queries = jobs.Select(job =>
            $"SELECT coalesce(pg_temp.attempt('SRID={job.Point.SRID};POINT({job.Point.X} {job.Point.Y} {job.Point.Z})', {job.Target})::text, '-');"
        );
        return
        [
            .. Run(string.Join('\n', queries))
                .Select(hex => hex == "-" ? null : (Point)new WKBReader().Read(WKBReader.HexToBytes(hex))),
        ];
    }

    private string[] Run(string sql)
    {
        using var folder = new TempFolder();
        var script = folder.Write("ask.sql", Setup + sql);
        return Shell
            .Run(folder.Path, "psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-d", connection, "-f", script)
            .Succeeded()
            .Lines;
    }
}
