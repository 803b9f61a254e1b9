using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using SQLitePCL;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>
/// A SQLite file. It is used through SQLite's own calls, since ADO.NET's would take longer than converting a feature.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly sqlite3 _handle;
    private readonly string _name;
    private readonly bool _isOutput;

    private Database(string path, string name, string uriOptions, bool isOutput)
    {
        Batteries_V2.Init();
        _name = name;
        _isOutput = isOutput;
        var escaped = Path.GetFullPath(path).Replace("%", "%25").Replace("?", "%3f").Replace("#", "%23");
        var access = isOutput ? raw.SQLITE_OPEN_READWRITE : raw.SQLITE_OPEN_READONLY;
        var flags = access | raw.SQLITE_OPEN_URI | raw.SQLITE_OPEN_NOMUTEX;
        Check(raw.sqlite3_open_v2($"file:{escaped}?{uriOptions}", out _handle, flags, null));

        // A file's own triggers would change more than coordinates, and call functions that only a GIS has.
        Check(raw.sqlite3_db_config(_handle, raw.SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, out _));
    }

    /// <summary>Edits that a GIS still has in a side file are read too. Without one, none is made.</summary>
    public static Database OpenInput(string path)
    {
        // SQLite would read a last page that is cut short as if it ended in zeros.
        using var file = InputFile.OpenFile(path);
        if (file.Length % PageSizeOf(file) != 0)
        {
            throw new FileException($"{path} is cut short, or is no GeoPackage: it does not end with a whole page.");
        }

        var isInUse = GeoPackageFormat.SideFilesOf(path).Any(File.Exists);
        return new(path, path, isInUse ? "" : "immutable=1", isOutput: false);
    }

    /// <summary>
    /// The job's output, empty or as a copy of another, in a transaction that <see cref="Commit"/> ends.
    /// </summary>
    public static Database CreateOutput(Job job, Database? original = null)
    {
        var name = job.Request.Output;
        var path = job.Outputs.CreatePath(name);
        Array.ForEach(GeoPackageFormat.SideFilesOf(name), job.Outputs.Remove);
        original?.CopyTo(path, name);

        // The file has no name until it is complete, so it needs no journal.
        var output = new Database(path, name, "nolock=1", isOutput: true);
        output.RunScript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF; BEGIN");
        return output;
    }

    /// <summary>The only way that a name from a file or a user gets into SQL.</summary>
    public static string Quote(string name) => $"\"{name.Replace("\"", "\"\"").Replace('\0', '\uFFFD')}\"";

    public Statement Prepare(string sql)
    {
        Check(raw.sqlite3_prepare_v2(_handle, sql, out var handle));
        return new(this, handle);
    }

    public void RunScript(string sql) => Check(raw.sqlite3_exec(_handle, sql));

    public void Run(string sql, params object?[] values) => Query(sql, values);

    public List<object?[]> Query(string sql, params object?[] values)
    {
        using var statement = Prepare(sql);
        statement.Bind(values);
        List<object?[]> rows = [];
        while (statement.Step())
        {
            rows.Add(statement.Values());
        }

        return rows;
    }

    public bool HasTable(string name) =>
        Query("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE", name).Count > 0;

    public bool HasColumn(string table, string column) =>
        Query("SELECT 1 FROM pragma_table_info(?) WHERE name = ? COLLATE NOCASE", table, column).Count > 0;

    public void Commit() => RunScript("COMMIT");

    public void Check(int status)
    {
        if (status is raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE)
        {
            return;
        }

        // SQLite ends its own message with the name of the table or the column, if one is at fault.
        var subject = raw.sqlite3_errmsg(_handle).utf8_to_string().Split(": ") is [_, .., var name]
            ? $", at {name}"
            : "";
        throw status switch
        {
            raw.SQLITE_FULL or raw.SQLITE_IOERR when _isOutput => new IOException(
                $"{_name} cannot be written. The disk may be full."
            ),
            raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB when !_isOutput => new FileException(
                $"{_name} is damaged or cut short, or is no GeoPackage."
            ),
            raw.SQLITE_CORRUPT => new FileException($"{_name} cannot be written, since its input is damaged."),
            raw.SQLITE_BUSY or raw.SQLITE_LOCKED => new FileException($"{_name} is locked by another program."),
            raw.SQLITE_CONSTRAINT => new FileException(
                $"{_name} cannot be written: a rule of the table refuses the new values{subject}."
            ),
            _ => new FileException(
                $"{_name} cannot be {(_isOutput ? "written" : "read")}: its tables are not as a GeoPackage has them{subject}."
            ),
        };
    }

    public void Dispose() => _handle.Dispose();

    /// <summary>The header has it at byte 16, with 1 for 65,536.</summary>
    private static int PageSizeOf(FileStream file)
    {
        var header = new byte[18];
        file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        return Math.Max(512, (header[16] << 8) | (header[17] << 16));
    }

    private void CopyTo(string path, string name)
    {
        using (var copy = new Database(path, name, "nolock=1", isOutput: true))
        {
            copy.RunScript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
            using var backup = raw.sqlite3_backup_init(copy._handle, "main", _handle, "main");
            var status = raw.sqlite3_backup_step(backup, -1);
            raw.sqlite3_backup_finish(backup);
            copy.Check(status);
        }

        // These two bytes of the header say whether the file has a write-ahead log, which the copy does not.
        const int FormatVersions = 18;
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        RandomAccess.Write(file, [1, 1], FormatVersions);
    }
}
