using Datumsmith.Files.Values;
using SQLitePCL;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>Compiled SQL that runs many times. Parameters and columns are both counted from zero.</summary>
internal sealed class Statement(Database database, sqlite3_stmt handle) : IDisposable
{
    public void BindInteger(int index, long value) => database.Check(raw.sqlite3_bind_int64(handle, index + 1, value));

    public void BindBytes(int index, ReadOnlySpan<byte> value) =>
        database.Check(raw.sqlite3_bind_blob(handle, index + 1, value));

    public void BindValue(int index, object? value) =>
        database.Check(
            value switch
            {
                null => raw.sqlite3_bind_null(handle, index + 1),
                bool truth => raw.sqlite3_bind_int64(handle, index + 1, truth ? 1 : 0),
                int integer => raw.sqlite3_bind_int64(handle, index + 1, integer),
                long integer => raw.sqlite3_bind_int64(handle, index + 1, integer),
                double real => raw.sqlite3_bind_double(handle, index + 1, real),
                byte[] bytes => raw.sqlite3_bind_blob(handle, index + 1, bytes),
                _ => raw.sqlite3_bind_text(handle, index + 1, LayerField.TextOf(value)),
            }
        );

    public void Bind(params object?[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            BindValue(i, values[i]);
        }
    }

    /// <summary>Goes to the next row. After the last, it is ready to run again.</summary>
    public bool Step()
    {
        var status = raw.sqlite3_step(handle);
        database.Check(status);
        if (status == raw.SQLITE_DONE)
        {
            Reset();
        }

        return status == raw.SQLITE_ROW;
    }

    public void Reset() => raw.sqlite3_reset(handle);

    public long Integer(int column) => raw.sqlite3_column_int64(handle, column);

    /// <summary>They last until the next step. A null has none.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(handle, column);

    public object?[] Values(int firstColumn = 0)
    {
        var values = new object?[raw.sqlite3_column_count(handle) - firstColumn];
        for (var i = 0; i < values.Length; i++)
        {
            var column = firstColumn + i;
            values[i] = raw.sqlite3_column_type(handle, column) switch
            {
                raw.SQLITE_INTEGER => Integer(column),
                raw.SQLITE_FLOAT => raw.sqlite3_column_double(handle, column),
                raw.SQLITE_TEXT => Definitions.SavedText.DecodeNarrow(Bytes(column)),
                raw.SQLITE_BLOB => Bytes(column).ToArray(),
                _ => null,
            };
        }

        return values;
    }

    public void Dispose() => handle.Dispose();
}
