using Microsoft.Data.Sqlite;

namespace Datumsmith.Tests.Formats;

public sealed class GeoPackageTests : IDisposable
{
    private const string Awkward = "a \"b\"'; DROP TABLE pegs; --";

    private readonly TempFolder _folder = new();

    private string Input => _folder["in #1?.gpkg"];

    private string Output => _folder["out.gpkg"];

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Every_layer_is_converted_and_all_else_is_kept()
    {
        Seed();
        Query(
            Input,
            """
            CREATE TABLE log (what TEXT);
            CREATE TRIGGER audit AFTER UPDATE ON pegs BEGIN INSERT INTO log VALUES ('changed'); END;
            INSERT INTO log VALUES ('made')
            """
        );
        var before = File.ReadAllBytes(Input);
        Transform("--to EPSG:3577").Succeeded().Says("4 features converted");

        Gdal.Run(_folder.Path, "ogr2ogr", "-t_srs", "EPSG:3577", "theirs.gpkg", Input, "pegs", Awkward);
        var ours = Gdal.ReadAll(Output);
        Assert.All(
            Gdal.ReadAll(_folder["theirs.gpkg"]),
            theirs =>
                Gdal.AssertSame(theirs, ours.Single(layer => layer.Name == theirs.Name && layer.Code == 3577), 0.001)
        );
        const string Schema = "SELECT sql FROM sqlite_master ORDER BY name";
        Assert.Equal(Query(Input, Schema), Query(Output, Schema));
        Assert.Equal(["made"], Query(Output, "SELECT what FROM log"));
        Assert.Equal(before, File.ReadAllBytes(Input));

        const string Extents =
            "SELECT printf('%.2f %.2f %d', min_x, max_y, srs_id) FROM gpkg_contents WHERE srs_id > 0";
        Assert.Equal(Query(_folder["theirs.gpkg"], Extents), Query(Output, Extents));
    }

    [SkippableFact]
    public void A_column_for_wkt_2_has_wgs_84_in_it_as_the_standard_requires()
    {
        Seed();
        Transform("--to \"+proj=tmerc +lon_0=151 +lat_0=-34 +datum=WGS84\"").Succeeded();
        var wkt = Query(Output, "SELECT definition_12_063 FROM gpkg_spatial_ref_sys WHERE srs_id = 4326");
        Assert.Matches(@"(?s)^GEOGCRS.*ID\[""EPSG"",4326\]", Assert.Single(wkt));
    }

    [SkippableFact]
    public void One_layer_can_be_picked_and_the_others_are_named()
    {
        Seed();
        Transform("--to EPSG:3577 --layer PEGS").Succeeded().Says("stay in their old systems: a \"b\"");
        Assert.Equal([3577, 4283], Gdal.ReadAll(Output).Select(layer => layer.Code).Order());
        Transform("--to EPSG:3577 --layer posts").Refused("no layer 'posts'");
        Tool.Run($"transform --to Wgs84 \"{Input}\" -o {_folder["a.geojson"]}").Refused("--layer");
    }

    [SkippableFact]
    public void A_view_is_relabelled_with_its_table()
    {
        Seed();
        Query(
            Input,
            """
            CREATE VIEW first AS SELECT fid, geom FROM pegs WHERE fid = 1;
            INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('first', 'features', 28356);
            INSERT INTO gpkg_geometry_columns VALUES ('first', 'geom', 'POINT', 28356, 0, 0)
            """
        );
        Transform("--to EPSG:3577").Succeeded();
        Assert.Equal(3577, Gdal.ReadAll(Output).Single(layer => layer.Name == "first").Code);
    }

    [SkippableFact]
    public void Edits_that_are_still_in_the_log_are_read()
    {
        Seed();
        using var editor = Open(Input);
        Query(editor, "PRAGMA journal_mode = WAL; DELETE FROM pegs WHERE fid = 2");
        _folder.Write("out.gpkg-wal", "an older output's");
        Transform("--to EPSG:3577").Succeeded().Says("3 features converted");
        Assert.Equal([Output], Directory.GetFiles(_folder.Path, "out*"));
        Assert.Equal(["1"], Query(Output, "SELECT count(*) FROM pegs"));
    }

    [SkippableFact]
    public void A_damaged_geometry_fails_alone()
    {
        Seed("-lco", "SPATIAL_INDEX=NO");
        Query(Input, "UPDATE pegs SET geom = substr(geom, 1, 20) WHERE fid = 2");
        Assert.Equal(1, Transform("--to EPSG:3577").Says("pegs in", "feature 2", "3 features converted").Status);
        Assert.Equal(["2"], Query(Output, "SELECT fid FROM pegs WHERE geom IS NULL"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(51)]
    [InlineData(52)]
    [InlineData(3000)]
    [InlineData(270_000)]
    public void The_spatial_index_finds_what_a_scan_finds(int count)
    {
        var random = new Random(count);
        var rows = Enumerable
            .Range(0, count)
            .Select(_ => $"{random.Next(300_000, 400_000)},{random.Next(6_200_000, 6_300_000)}\n");
        var table = _folder.Write("pegs.csv", "e,n\n" + string.Concat(rows));
        Tool.Run($"transform --from Mga94Zone56 --to Mga94Zone56 {table} -o {Output}").Succeeded();

        Assert.Equal(["ok"], Query(Output, "SELECT rtreecheck('rtree_pegs_geom')"));
        Assert.Equal([$"{count}"], Query(Output, "SELECT count(*) FROM rtree_pegs_geom"));
        Assert.Equal(
            Query(Output, "SELECT fid FROM pegs WHERE easting BETWEEN 320000 AND 360000 AND northing <= 6250000"),
            Query(
                Output,
                "SELECT id FROM rtree_pegs_geom WHERE maxx >= 320000 AND minx <= 360000 AND miny <= 6250000 ORDER BY id"
            )
        );
    }

    [SkippableFact]
    public void Awkward_names_are_written_whole_and_a_gis_can_go_on_editing()
    {
        var table = _folder.Write("x'; --.csv", $"\"{Awkward.Replace("\"", "\"\"")}\",fid,e,n\nA,B,334000,6252000\n");
        Tool.Run($"transform --from Mga94Zone56 --to Mga94Zone56 \"{table}\" -o {Output}")
            .Succeeded()
            .Says("input_fid");
        Gdal.Run(_folder.Path, "ogrinfo", Output, "-sql", "INSERT INTO \"x'; --\" (geom) SELECT geom FROM \"x'; --\"");

        var layer = Gdal.Read(Output, "-spat", "333999", "6251999", "334001", "6252001");
        Assert.Equal(("x'; --", 2, "A"), (layer.Name, layer.Features.Count, layer.Features[0].Attributes[Awkward]));
    }

    [SkippableFact]
    public void An_epoch_in_the_label_is_used_and_is_kept_on_a_moving_frame()
    {
        _folder.Write("a.csv", "id,WKT\nA,POINT Z (149 -35 600)\n");
        Gdal.Run(_folder.Path, "ogr2ogr", "-a_srs", "EPSG:9989", "-a_coord_epoch", "2026.5", Input, "a.csv");
        Transform("--to Gda2020 --epoch 2020").Refused("--epoch is 2020", "2026.5");
        Transform("--to Gda2020").Succeeded();

        // PROJ's result.
        Gdal.Read(Output).Features[0].Numbers[..2].Near(9e-9, 148.999998701, -35.000003209);
        Transform("--to Itrf2014").Succeeded();
        Assert.Equal(
            ["2026.5"],
            Query(Output, "SELECT epoch FROM gpkg_spatial_ref_sys JOIN gpkg_contents USING (srs_id)")
        );
    }

    private static SqliteConnection Open(string path)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString()
        );
        connection.Open();
        return connection;
    }

    private static List<string> Query(string path, string sql)
    {
        using var connection = Open(path);
        return Query(connection, sql);
    }

    private static List<string> Query(SqliteConnection connection, string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        List<string> values = [];
        while (reader.Read())
        {
            values.Add($"{reader.GetValue(0)}");
        }

        return values;
    }

    private Outcome Transform(string options) => Tool.Run($"transform {options} \"{Input}\" -o {Output}");

    private void Seed(params string[] options)
    {
        _folder.Write("a.csv", "name,WKT\nA,POINT (334000 6252000)\nB,POINT (335000 6253000)\n");
        _folder.Write(
            "b.csv",
            "name,WKT\nA,\"LINESTRING ZM (151 -33 5 1,152 -34 6 2)\"\nB,\"GEOMETRYCOLLECTION ZM (POINT ZM (151 -33 1 2))\"\n"
        );
        string[] common = ["-select", "name", .. options];
        Gdal.Run(_folder.Path, "ogr2ogr", [.. common, "-a_srs", "EPSG:28356", "-nln", "pegs", Input, "a.csv"]);
        Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            [.. common, "-a_srs", "EPSG:4283", "-nln", Awkward, "-update", Input, "b.csv"]
        );
    }
}
