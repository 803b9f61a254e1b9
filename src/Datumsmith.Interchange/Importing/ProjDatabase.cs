using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Datumsmith.Interchange.Importing;

/// <summary>An authority's name and one of its codes, such as EPSG and 28352.</summary>
internal readonly record struct Key(string Authority, string Code)
{
    public int Epsg => Authority == "EPSG" ? int.Parse(Code, CultureInfo.InvariantCulture) : 0;

    public override string ToString() => $"{Authority}:{Code}";
}

/// <summary>
/// A row of proj.db, in which a reference to another row is a pair of columns: name_auth_name and name_code.
/// </summary>
internal sealed class Row(Dictionary<string, object> values)
{
    /// <summary>How the columns of a method's parameters start, in the tables that number them.</summary>
    public static readonly string[] ParameterColumns = [.. Enumerable.Range(1, 9).Select(number => $"param{number}")];

    public Key Key => new(Text("auth_name")!, Text("code")!);

    public string Name => Text("name") ?? "";

    public string? Text(string column) =>
        values.TryGetValue(column, out var value) ? Convert.ToString(value, CultureInfo.InvariantCulture) : null;

    public double? Number(string column) =>
        values.TryGetValue(column, out var value) ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : null;

    public double Required(string column) =>
        Number(column) ?? throw new InterchangeException($"In proj.db, {Key} has no {column}.");

    public Key Link(string name) => new(Text(name + "_auth_name") ?? "", Text(name + "_code") ?? "");
}

/// <summary>Read-only access to an installed PROJ's copy of the EPSG dataset and other registers.</summary>
internal sealed class ProjDatabase : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    public ProjDatabase(string? path)
    {
        path ??= Surfaces
            .SurfaceStore.ProjFolders.Select(folder => Path.Combine(folder, "proj.db"))
            .FirstOrDefault(File.Exists);
        if (!File.Exists(path))
        {
            var cause = path is null ? "No proj.db was found" : $"There is no {path}";
            throw new InterchangeException(
                $"{cause}. Install PROJ or QGIS and set PROJ_DATA to the file's folder, "
                    + "or import the system's WKT instead."
            );
        }

        _connection = new(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString()
        );
    }

    public string FilePath => _connection.DataSource;

    /// <summary>Runs a query whose $authority and $code are the key's.</summary>
    public List<Row> Query(string sql, Key key)
    {
        try
        {
            _connection.Open();
            if (!_commands.TryGetValue(sql, out var command))
            {
                command = new(sql, _connection);
                _commands[sql] = command;
            }

            command.Parameters.Clear();
            command.Parameters.AddWithValue("$authority", key.Authority ?? "");
            command.Parameters.AddWithValue("$code", key.Code ?? "");

            using var reader = command.ExecuteReader();
            List<Row> rows = [];
            while (reader.Read())
            {
                var filled = Enumerable.Range(0, reader.FieldCount).Where(column => !reader.IsDBNull(column));
                rows.Add(new(filled.ToDictionary(reader.GetName, reader.GetValue)));
            }

            return rows;
        }
        catch (SqliteException error)
        {
            throw new InterchangeException(
                $"{FilePath} cannot be read as the database of PROJ 8 or later: {error.Message}"
            );
        }
    }

    public Row? Find(string table, Key key) =>
        Query($"SELECT * FROM {table} WHERE auth_name = $authority AND code = $code", key).FirstOrDefault();

    public Row Get(string table, Key key) =>
        Find(table, key) ?? throw new InterchangeException($"proj.db has no {table} {key}.");

    public Area? AreaOf(string table, Key key)
    {
        var sql = $"""
            SELECT e.* FROM usage u JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
            WHERE u.object_table_name = '{table}' AND u.object_auth_name = $authority AND u.object_code = $code
                AND e.south_lat IS NOT NULL
            """;
        if (Query(sql, key) is not [var row, ..])
        {
            return null;
        }

        return new(
            row.Required("south_lat"),
            row.Required("north_lat"),
            row.Required("west_lon"),
            row.Required("east_lon"),
            row.Name
        );
    }

    /// <summary>A value in metres, degrees or as a ratio.</summary>
    public double Measure(double value, Key unit)
    {
        const int Degree = 9102;
        const int SuppliersDegree = 9122;
        const int Sexagesimal = 9110;
        const int Grad = 9105;
        const int SurveyFoot = 9003;
        if (unit.Epsg == Sexagesimal)
        {
            // DDD.MMSSsss, taken apart in decimal so that no digit is lost.
            var packed = Math.Abs((decimal)value);
            var minutes = decimal.Truncate(packed % 1 * 100);
            var seconds = packed * 100 % 1 * 100;
            return Math.Sign(value) * (double)((decimal.Truncate(packed) * 3600) + (minutes * 60) + seconds) / 3600;
        }

        var row = Get("unit_of_measure", unit);
        if (unit.Epsg is Degree or SuppliersDegree)
        {
            return value;
        }

        if (unit.Epsg == Grad)
        {
            return (double)((decimal)value * 0.9m);
        }

        if (unit.Epsg == SurveyFoot)
        {
            return value * 1200 / 3937;
        }

        var factor =
            row.Number("conv_factor") ?? throw new InterchangeException($"The unit '{row.Name}' is not supported.");
        return row.Text("type") == "angle" ? value * factor * (180 / Math.PI) : value * factor;
    }

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }
        _connection.Dispose();
    }
}
