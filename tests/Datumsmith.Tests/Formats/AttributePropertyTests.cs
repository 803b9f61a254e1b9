using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Datumsmith.Tests.Formats;

/// <summary>
/// GDAL writes a layer with every type of field and seeded awkward values. It goes to every other format, and GDAL
/// reads both. Each value arrives as it was, or its record and field are reported; each type stays, or its field is
/// named.
/// </summary>
public sealed class AttributePropertyTests : IDisposable
{
    private const int Rows = 24;

    private static readonly string[] Formats = ["shp", "gpkg", "geojson", "geojsonl", "parquet", "xlsx", "csv"];

    private static readonly string[] AwkwardText =
    [
        "007",
        "1e5",
        "=1+1",
        "a,b",
        "say \"hi\"",
        "it's",
        "two\nlines",
        "tab\there",
        "<b>&amp;",
        "NULL",
        "back\\slash",
        "12,75",
    ];

    private static readonly double[] AwkwardReals = [0, 12.5, -0.1, 1.0 / 3, 1234.5678, 1e-7, 123456789.125, 1e15, 5];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData(1, "shp", "UTF-8", "Zürich Москва 東京 😀")]
    [InlineData(2, "shp", "CP1251", "Москва")]
    [InlineData(3, "shp", "LDID/3", "Zürich €")]
    [InlineData(4, "shp", "LDID/200", "Łódź")]
    [InlineData(5, "shp", "CP932", "東京 表")]
    [InlineData(6, "shp", "LDID/2", "Ålesund ß")]
    [InlineData(7, "gpkg", null, "Zürich Москва 東京 😀")]
    [InlineData(8, "geojson", null, "Zürich Москва 東京 😀")]
    [InlineData(9, "geojsonl", null, "Zürich Москва")]
    [InlineData(10, "parquet", null, "Zürich Москва 東京 😀")]
    [InlineData(11, "xlsx", null, "Zürich Москва 東京")]
    [InlineData(12, "csv", null, "Zürich Москва 東京")]
    public void Every_value_arrives_or_is_reported(int seed, string format, string encoding, string letters)
    {
        var input = WriteWithGdal(new Random(seed), format, encoding, letters.Split(' '));
        var before = Read(input);
        foreach (var other in Formats.Where(other => other != format))
        {
            var output = _folder[$"out.{other}"];
            var notes = Tool.Run($"transform --from Wgs84 --to Wgs84 {input} -o {output}").Succeeded().Error;
            var after = Read(output);
            Assert.Equal(Rows, after.Rows.Count);

            // A table's first row is its header, and a GeoPackage's ids start at one, as our count of features does.
            var firstRecord = format is "csv" or "xlsx" ? 2 : 1;
            foreach (var (field, kind) in before.Kinds.Where(each => each.Key is not ("latitude" or "longitude")))
            {
                var place = $"{format} to {other}, {field}";
                var isNamed = notes.Contains($"field '{field}'", StringComparison.Ordinal);

                // Text has no types, and GDAL guesses those of a sheet and of JSON from their values.
                var keepsKind =
                    after.Kinds[field] == kind
                    || other is "csv" or "xlsx"
                    || format == "csv"
                    || (other.StartsWith("geo", StringComparison.Ordinal) && kind == "String");
                Assert.True(
                    keepsKind || isNamed || IsKeptOtherwise(kind, after.Kinds[field], field),
                    $"{place}: {kind} became {after.Kinds[field]}. {notes}"
                );
                foreach (
                    var row in Enumerable
                        .Range(0, Rows)
                        .Where(row =>
                            !notes.Contains($" {row + firstRecord}, field '{field}'", StringComparison.Ordinal)
                        )
                )
                {
                    var (was, now) = (Plain(before.Rows[row][field], field), Plain(after.Rows[row][field], field));
                    Assert.True(was == now, $"{place}, row {row}: {was} became {now}. {notes}");
                }
            }
        }
    }

    /// <summary>
    /// Older GDALs read dBASE's truths as the signs T, F and ?, and a sheet's whole reals as integers.
    /// </summary>
    private static bool IsKeptOtherwise(string was, string now, string field) =>
        field == "truth" || (was, now) is ("Real", "Integer") or ("Integer", "Real") && field is "big";

    /// <summary>One spelling of a value, whether GDAL has it as text or with a type.</summary>
    private static string Plain(JsonNode value, string field)
    {
        var text = value?.ToString() ?? "";
        return field switch
        {
            _ when text.Length == 0 || (field, text) is ("truth", "?") => "",
            "truth" => $"{text is "true" or "T" or "1"}",
            "single" => $"{float.Parse(text, CultureInfo.InvariantCulture)}",
            "real" or "fixed" => $"{double.Parse(text, CultureInfo.InvariantCulture)}",
            "day" or "moment" or "zoned" =>
                $"{DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).UtcDateTime:O}",
            _ => text,
        };
    }

    private string WriteWithGdal(Random random, string format, string encoding, string[] letters)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var start = new DateTime(1971, 1, 1);
        DateTime Moment() => start.AddSeconds(random.NextInt64(3_000_000_000));

        (string Name, string Type, Func<object> Value)[] fields =
        [
            ("small", "Integer(Int16)", () => Any(0, -32767, 32767, random.Next(100))),
            ("whole", "Integer", () => Any(0, -99_999_999, 999_999_999, random.Next(1000))),
            (
                "big",
                "Integer64",
                () => Any(4_200_000_001, -9_007_199_254_740_993, 999_999_999_999_999_999, random.NextInt64(1L << 50))
            ),
            ("real", "Real", () => Any([.. AwkwardReals, random.NextDouble() * 1000])),
            ("fixed", "Real(10.3)", () => Math.Round((random.NextDouble() - 0.5) * 1e4, 3)),
            ("single", "Real(Float32)", () => Any(0.1f, 1.5f, random.NextSingle())),
            ("truth", "Integer(Boolean)", () => random.Next(2)),
            ("day", "Date", () => $"{Moment():yyyy-MM-dd}"),
            ("moment", "DateTime", () => $"{Moment():s}"),
            ("zoned", "DateTime", () => $"{Moment():s}{Any("Z", "+10:00", "-03:30")}"),
            ("clock", "Time", () => $"{Moment():HH:mm:ss}"),
            ("short", "String(20)", () => Any(letters)),
            ("text", "String", () => Any([.. AwkwardText, .. letters, new string('w', 200)])),
        ];

        // A shapefile has no field for a time.
        fields = Array.FindAll(fields, field => format != "shp" || field.Type is not ("DateTime" or "Time"));
        string Cell(Func<object> value, int row) =>
            row > 0 && random.Next(8) == 0
                ? ""
                : $"\"{Convert.ToString(value(), CultureInfo.InvariantCulture).Replace("\"", "\"\"")}\"";
        var rows = Enumerable
            .Range(0, Rows)
            .Select(row => $"-33.5,151.25,{string.Join(',', fields.Select(field => Cell(field.Value, row)))}\n");
        _folder.Write(
            "made.csv",
            $"latitude,longitude,{string.Join(',', fields.Select(field => field.Name))}\n{string.Concat(rows)}"
        );
        _folder.Write("made.csvt", $"Real,Real,{string.Join(',', fields.Select(field => field.Type))}");

        string[] geometry = format is "csv" or "xlsx"
            ? []
            :
            [
                "-a_srs",
                "EPSG:4326",
                "-oo",
                "X_POSSIBLE_NAMES=longitude",
                "-oo",
                "Y_POSSIBLE_NAMES=latitude",
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
            ];
        string[] page = encoding is null ? [] : ["-lco", $"ENCODING={encoding}"];
        Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            [$"in.{format}", "made.csv", "-oo", "EMPTY_STRING_AS_NULL=YES", .. geometry, .. page]
        );
        return _folder[$"in.{format}"];
    }

    private (Dictionary<string, string> Kinds, List<JsonNode> Rows) Read(string path)
    {
        string[] headers = ["--config", "OGR_XLSX_HEADERS", "FORCE"];
        var summary = Gdal.Run(_folder.Path, "ogrinfo", ["-ro", "-so", "-al", path, .. headers]);
        var json = Gdal.Run(
            _folder.Path,
            "ogr2ogr",
            ["-f", "GeoJSON", "/vsistdout/", path, "-lco", "SIGNIFICANT_FIGURES=17", .. headers]
        );
        return (
            Regex
                .Matches(summary, @"^([a-z]+): (Integer|Real|String|DateTime|Date|Time)", RegexOptions.Multiline)
                .ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value),
            [.. JsonNode.Parse(json)["features"].AsArray().Select(feature => feature["properties"])]
        );
    }
}
