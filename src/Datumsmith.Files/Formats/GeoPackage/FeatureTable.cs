using System.Globalization;
using System.Text.RegularExpressions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;
using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>A row of a feature table. Its number is its id.</summary>
internal sealed class StoredFeature : Feature
{
    public object?[] Values { get; init; } = [];
}

/// <summary>Reads one layer of a GeoPackage.</summary>
internal sealed class FeatureTable
{
    private readonly Database _database;
    private readonly List<Column> _columns;

    private FeatureTable(Database database, object?[] entry)
    {
        _database = database;
        Name = $"{entry[0]}";
        Geometry = $"{entry[1]}";
        Kind = Enum.TryParse<ShapeKind>($"{entry[2]}", ignoreCase: true, out var kind) ? kind : null;
        System = entry[3] as long? ?? 0;
        IsView = !database.HasTable(Name);
        _columns = database
            .Query("SELECT name, upper(type), \"notnull\", pk FROM pragma_table_info(?)", Name)
            .ConvertAll(row => new Column($"{row[0]}", $"{row[1]}", row[2] is 1L, row[3] is 1L));
    }

    public string Name { get; }

    /// <summary>The name of its column of geometries.</summary>
    public string Geometry { get; }

    /// <summary>The kind of its geometries, if it has only one.</summary>
    public ShapeKind? Kind { get; }

    public long System { get; }

    public bool IsView { get; }

    public bool NeedsGeometry => _columns.Exists(column => IsGeometry(column) && column.IsRequired);

    /// <summary>The SQL for a feature's id.</summary>
    public string Key =>
        _columns.Find(column => column is { IsKey: true, Type: "INTEGER" }) is { } key ? Quote(key.Name) : "_rowid_";

    /// <summary>A key called fid only counts the rows. Under any other name it may mean something.</summary>
    private IEnumerable<Column> Attributes =>
        _columns.Where(column => !IsGeometry(column) && column is not { IsKey: true, Name: "fid" });

    public static List<FeatureTable> AllOf(Database database) =>
        database.HasTable("gpkg_geometry_columns")
            ? database
                .Query("SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns")
                .ConvertAll(entry => new FeatureTable(database, entry))
            : [];

    public List<LayerField> Fields() => [.. Attributes.Select(column => column.AsField())];

    /// <summary>The features in the order of their ids. A batch lasts until the next is asked for.</summary>
    /// <param name="fields">The places of the attributes that are wanted.</param>
    public IEnumerable<List<StoredFeature>> Batches(IReadOnlyList<int> fields)
    {
        var all = Attributes.ToList();
        var attributes = fields.Select(index => all[index]).ToList();
        var withValues = attributes.Count > 0;

        // With its table before it, a name that is no column is an error, and is not taken for text.
        var names = attributes.Select(column => column.Name).Prepend(Geometry).Select(name => $"t.{Quote(name)}");
        var id = IsView ? "row_number() OVER ()" : Key;
        using var rows = _database.Prepare(
            $"SELECT {id}, {string.Join(", ", names)} FROM {Quote(Name)} AS t{(IsView ? "" : " ORDER BY 1")}"
        );

        List<StoredFeature> batch = [];
        var bytes = 0;
        while (rows.Step())
        {
            var feature = new StoredFeature
            {
                Number = rows.Integer(0),
                Values = withValues ? [.. attributes.Zip(rows.Values(2), (column, value) => column.Typed(value))] : [],
            };
            var blob = rows.Bytes(1);
            GeometryBlob.Read(blob, feature);
            bytes += blob.Length;
            batch.Add(feature);
            if (batch.Count == ShapeConverter.BatchSize || bytes > ShapeConverter.BatchBytes)
            {
                yield return batch;
                batch.Clear();
                bytes = 0;
            }
        }

        yield return batch;
    }

    public IEnumerable<Shape?> Shapes() => Batches([]).SelectMany(batch => batch).Select(feature => feature.Shape);

    /// <summary>
    /// Makes a column of whole numbers in a copy of the file one of reals. Its stored values need no change.
    /// </summary>
    public void AllowFractions(string column, Database copy)
    {
        var type = _columns.Find(each => each.Name == column)!.Type;
        if (!type.Contains("INT", StringComparison.Ordinal))
        {
            return;
        }

        var declaration = new Regex(
            $@"(?<=[(,]\s*[""'`\[]?{Regex.Escape(column.Replace("\"", "\"\""))}[""'`\]]?\s+){Regex.Escape(type)}",
            RegexOptions.IgnoreCase
        );
        var sql =
            $"{copy.Query("SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE", Name)[0][0]}";
        if (declaration.Count(sql) != 1 || Key == Quote(column))
        {
            throw new FileException($"'{column}' in {Name} holds whole numbers, and cannot be made to hold fractions.");
        }

        copy.RunScript("PRAGMA writable_schema = ON");
        copy.Run(
            "UPDATE sqlite_master SET sql = ? WHERE type = 'table' AND name = ? COLLATE NOCASE",
            declaration.Replace(sql, "REAL"),
            Name
        );
        copy.RunScript("PRAGMA writable_schema = RESET");
    }

    /// <summary>The ids of the systems that its geometries themselves name.</summary>
    public HashSet<int> SystemsOfShapes()
    {
        using var rows = _database.Prepare($"SELECT t.{Quote(Geometry)} FROM {Quote(Name)} AS t");
        HashSet<int> systems = [];
        while (rows.Step())
        {
            if (GeometryBlob.SystemOf(rows.Bytes(0)) is { } system)
            {
                systems.Add(system);
            }
        }

        return systems;
    }

    private bool IsGeometry(Column column) => column.Name.Equals(Geometry, StringComparison.OrdinalIgnoreCase);

    private sealed record Column(string Name, string Type, bool IsRequired, bool IsKey)
    {
        public FieldType FieldType { get; } =
            Type.Split('(')[0] switch
            {
                "BOOLEAN" => FieldType.Boolean,
                "TINYINT" or "SMALLINT" or "MEDIUMINT" or "INT" or "INTEGER" => FieldType.Integer,
                "FLOAT" or "DOUBLE" or "REAL" => FieldType.Real,
                "DATE" => FieldType.Date,
                "DATETIME" => FieldType.DateTime,
                "TEXT" => FieldType.Text,
                "BLOB" => FieldType.Blob,
                _ => FieldType.Unknown,
            };

        public LayerField AsField() =>
            new(Name, FieldType)
            {
                DeclaredBits = Type switch
                {
                    "TINYINT" or "SMALLINT" => 16,
                    "MEDIUMINT" or "FLOAT" => 32,
                    _ => 64,
                },
                DeclaredLength =
                    Type.Split('(', ')') is ["TEXT", var length, _]
                    && ushort.TryParse(length, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : 0,
                HasTimesAsText = FieldType is FieldType.Date or FieldType.DateTime,
            };

        /// <summary>SQLite has truths as numbers, and every real number in double precision.</summary>
        public object? Typed(object? value) =>
            value switch
            {
                0L or 1L when FieldType == FieldType.Boolean => value is 1L,
                double real when Type == "FLOAT" && (float)real == real => LayerField.FromSingle((float)real),
                _ => value,
            };
    }
}
