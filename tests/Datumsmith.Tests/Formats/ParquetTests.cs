using System.Text.Json.Nodes;
using DuckDB.NET.Data;

namespace Datumsmith.Tests.Formats;

/// <summary>
/// DuckDB writes the inputs and reads the results. The point is Flinders Peak, from the GDA Technical Manual.
/// </summary>
public sealed class ParquetTests : IDisposable
{
    private const string ToGrid = "--from Gda94 --to Mga94Zone55";
    private const string Latitude = "-37.95103341666667";
    private const string Longitude = "144.42486788888889";
    private const double Easting = 273741.297;
    private const double Northing = 5796489.777;

    private const string ManyTypes = """
        i, lpad(i::VARCHAR, 3, '0') AS code, (i / 7)::DECIMAL(30, 9) AS price, md5(i::VARCHAR)::UUID AS key,
        TIMESTAMP '2020-01-02 03:04:05.678' AS seen, DATE '2020-01-02' AS day, i % 2 = 0 AS even, 'ab'::BLOB AS bytes,
        CASE WHEN i % 3 > 0 THEN range(i % 5) END AS list, {'a': i, 'b': NULL::VARCHAR} AS struct
        """;

    private readonly TempFolder _folder = new();
    private readonly DuckDBConnection _duck = new("DataSource=:memory:");

    public ParquetTests()
    {
        _duck.Open();
        Query("SET autoinstall_known_extensions = false");
    }

    private string Input => $"'{_folder["in.parquet"]}'";

    private string Output => $"'{_folder["out.parquet"]}'";

    public void Dispose()
    {
        _duck.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("DOUBLE")]
    [InlineData("DECIMAL(18, 12)")]
    [InlineData("VARCHAR")]
    public void Columns_are_converted_by_row_group_and_all_others_are_copied(string type)
    {
        Save(
            $"SELECT {ManyTypes}, [[i, NULL], []] AS deep, MAP {{'k': i}} AS map, ({Latitude})::{type} AS pickup_latitude, "
                + $"({Longitude})::{type} AS pickup_longitude FROM range(5000) t(i)",
            ", ROW_GROUP_SIZE 2048, COMPRESSION zstd"
        );
        Transform(ToGrid).Succeeded().Says("5000 points converted");

        Numbers($"SELECT min(pickup_easting), max(pickup_northing) FROM {Output}").Near(0.001, Easting, Northing);
        const string Others = "SELECT COLUMNS(name -> name NOT LIKE 'pickup%') FROM";
        Assert.Empty(Query($"{Others} {Input} EXCEPT ALL {Others} {Output}"));
        Assert.Equal(Query($"DESCRIBE {Others} {Input}"), Query($"DESCRIBE {Others} {Output}"));
        const string Groups = "SELECT DISTINCT row_group_id, row_group_num_rows, compression FROM parquet_metadata";
        Assert.Equal(Query($"{Groups}({Input}) ORDER BY 1"), Query($"{Groups}({Output}) ORDER BY 1"));
    }

    [Fact]
    public void A_row_without_a_position_fails_and_one_without_a_height_does_not()
    {
        Save($"FROM (VALUES (NULL, NULL, 5.0), ({Latitude}, {Longitude}, NULL)) t(lat, lon, h)");
        Assert.Equal(1, Transform(ToGrid).Says("row 1: the latitude is empty", "1 point converted").Status);
        Assert.Equal(["1|0"], Query($"SELECT count(easting), count(height) FROM {Output}"));
    }

    [Fact]
    public void Standard_deviations_are_numbers_and_null_where_unknown()
    {
        Save($"SELECT {Latitude} AS lat, {Longitude} AS lon, 0.25 AS sd_e, 0.5 AS sd_n");
        Transform($"{ToGrid} --uncertainty").Succeeded();
        Numbers($"SELECT sd_e, sd_n, count(sd_h) FROM {Output} GROUP BY ALL").Near(0.001, 0.25, 0.5, 0);
    }

    [Fact]
    public void A_level_and_a_zone_keep_their_types()
    {
        Save($"SELECT 55 AS zone, {Easting} AS e, {Northing} AS n, 25.000::DECIMAL(6, 3) AS RL");
        Transform("--from Mga94Zone55 --to Mga2020Zone54").Succeeded();
        Assert.Equal(["55|25.000"], Query($"SELECT zone + 1, RL::VARCHAR FROM {Output}"));
    }

    [Theory]
    [InlineData("text::GEOMETRY", "--from Wgs84")]
    [InlineData("text::GEOMETRY", "")]
    [InlineData("ST_AsWKB(text::GEOMETRY)", "--from Wgs84")]
    public void Well_known_binary_is_converted_and_described(string shape, string from)
    {
        Save($"SELECT {shape} AS geom FROM (VALUES ('POINT ({Longitude} {Latitude})'), (NULL)) t(text)");
        Transform($"{from} --to EPSG:28355").Succeeded().Says("1 feature converted");

        var text = Query($"SELECT ST_AsText(geom) FROM {Output} WHERE geom NOT NULL").Single();
        new GdalFeature([], text).Numbers.Near(0.001, Easting, Northing);
        var column = GeoOf(Output)["columns"]["geom"];
        Assert.Equal(28355, (int)column["crs"]["id"]["code"]);
        column["bbox"].AsArray().GetValues<double>().ToArray().Near(0.001, Easting, Northing, Easting, Northing);
    }

    [Fact]
    public void Each_rows_box_follows_its_geometry()
    {
        Save(
            $"SELECT 'POINT ({Longitude} {Latitude})'::GEOMETRY AS geometry, "
                + "{'xmin': 144.4::FLOAT, 'ymin': -38::FLOAT, 'xmax': 144.5::FLOAT, 'ymax': -37.9::FLOAT} AS bbox"
        );
        Transform("--to EPSG:28355").Succeeded();
        var box = Numbers($"SELECT bbox.* FROM {Output}");
        box.Near(0.5, Easting, Northing, Easting, Northing);
        Assert.InRange(Northing, box[1], box[3]);
    }

    [Fact]
    public void Parquets_own_geometry_is_on_wgs84_unless_the_user_says_otherwise()
    {
        Save($"SELECT 'POINT ({Longitude} {Latitude})'::GEOMETRY AS place", ", GEOPARQUET_VERSION 'NONE'");
        Transform("--to EPSG:28355").Succeeded().Says("so it is WGS 84");
        Transform(ToGrid).Succeeded();
        Assert.Equal("place", (string)GeoOf(Output)["primary_column"]);
    }

    [Fact]
    public void Every_type_reaches_another_format()
    {
        Save($"SELECT {ManyTypes}, {Latitude} AS lat, {Longitude} AS lon FROM range(2, 3) t(i)");
        Tool.Run($"transform {ToGrid} {_folder["in.parquet"]} -o {_folder["a.csv"]}").Succeeded();
        Assert.StartsWith(
            "2,002,0.285714286,c81e728d-9d4c-2f63-6f06-7f89cc14862c,2020-01-02T03:04:05.678,2020-01-02,true,6162,"
                + "\"[0,1]\",2,,273741.29",
            File.ReadAllLines(_folder["a.csv"])[1],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Partitions_keep_their_folders()
    {
        Query(
            $"COPY (SELECT 2020 + i AS year, {Latitude} AS lat, {Longitude} AS lon FROM range(2) t(i)) "
                + $"TO '{_folder["in"]}' (FORMAT parquet, PARTITION_BY year)"
        );
        var inputs = Directory.GetFiles(_folder["in"], "*.parquet", SearchOption.AllDirectories);
        Tool.Run($"transform {ToGrid} {string.Join(' ', inputs)} -o {_folder["out"]}").Succeeded();
        Numbers($"SELECT sum(year)::DOUBLE, avg(easting) FROM '{_folder["out"]}/*/*.parquet'")
            .Near(0.001, 4041, Easting);
    }

    private JsonNode GeoOf(string file) =>
        JsonNode.Parse(Query($"SELECT decode(value) FROM parquet_kv_metadata({file}) WHERE key = 'geo'").Single());

    private void Save(string query, string options = "") =>
        Query($"COPY ({query}) TO {Input} (FORMAT parquet{options})");

    private Outcome Transform(string options) =>
        Tool.Run($"transform {options} {_folder["in.parquet"]} -o {_folder["out.parquet"]}");

    private double[] Numbers(string sql) => Array.ConvertAll(Query(sql).Single().Split('|'), double.Parse);

    /// <summary>Each row as its values between bars.</summary>
    private List<string> Query(string sql)
    {
        using var command = _duck.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        List<string> rows = [];
        while (reader.Read())
        {
            rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
        }

        return rows;
    }
}
