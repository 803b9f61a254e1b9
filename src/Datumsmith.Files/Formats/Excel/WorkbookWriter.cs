using Datumsmith.Files.Converting;
using Datumsmith.Files.Values;
using SpreadCheetah;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>
/// Writes other formats' layers as the sheets of a new workbook. Text is stored as text, whatever it starts with.
/// </summary>
internal static class WorkbookWriter
{
    private const int MostCharacters = 32_767;

    /// <summary>Excel allows 31, and some are kept for a number that tells two names apart.</summary>
    private const int MostNameLength = 27;

    /// <summary>Excel keeps 15 digits, and shows zeros for the rest.</summary>
    private const long MostExactInteger = 999_999_999_999_999;

    // The library has only asynchronous calls. On the pool they cannot wait for a caller's own thread.
    public static void Write(Job job, List<Layer> layers) =>
        Task.Run(() => WriteAsync(job, layers)).GetAwaiter().GetResult();

    private static async Task WriteAsync(Job job, List<Layer> layers)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(job.OpenOutput());
        foreach (var (layer, name) in layers.Zip(Layer.NamesOf(layers, Fit)))
        {
            var table = new FlatLayer(job, layer);
            if (layer.Count >= CellAddress.MostRows || table.Headings.Length > CellAddress.MostColumns)
            {
                throw new FileException(
                    $"{layer.Name} has {layer.Count} rows and {table.Headings.Length} columns, which is more than a "
                        + "sheet can hold. Write a .csv or a GeoPackage."
                );
            }

            await workbook.StartWorksheetAsync(name);
            layer.NoteTexts(
                job,
                field =>
                    field.Type is FieldType.Json or FieldType.Blob or FieldType.Time
                    || (field.Type == FieldType.DateTime && field.HasZonedTimes)
            );
            await workbook.AddRowAsync(
                Array.ConvertAll(table.Headings, heading => new DataCell(CellText.Encoded(heading)))
            );
            foreach (var row in table.Rows())
            {
                await workbook.AddRowAsync(row.Values.Select((_, column) => CellOf(row, column, layer)).ToArray());
            }
        }

        await workbook.FinishAsync();
    }

    private static string Fit(string name)
    {
        var allowed = name.Take(MostNameLength).Select(c => @"/\?*[]:'".Contains(c) || char.IsControl(c) ? '_' : c);
        return string.IsNullOrWhiteSpace(name) ? "Sheet" : new([.. allowed]);
    }

    private static DataCell CellOf(LayerRow row, int column, Layer layer)
    {
        var field = layer.Fields.ElementAtOrDefault(column);
        var isTime = field is { Type: FieldType.Date or FieldType.DateTime, HasZonedTimes: false };
        var value = isTime ? field!.Widened(row.Values[column]) : row.Values[column];
        if (Typed(value) is { } cell)
        {
            return cell;
        }

        var text = field is null ? LayerField.TextOf(value) : layer.XmlText(row, column);
        if (text.Length > MostCharacters)
        {
            throw new FileException(
                $"{layer.Name}, record {row.Record}: {(field is null ? "its shape" : $"the field '{field.Name}'")} has "
                    + $"more than the {MostCharacters} characters that a cell can hold. Write a .csv or a GeoPackage."
            );
        }

        if (field is not null && (isTime || value is long or double or ExactNumber))
        {
            layer.Report(row, column, $"Excel cannot hold {text} as it is, so it is written as text");
        }

        return new(CellText.Encoded(text));
    }

    /// <summary>Null for a value that a cell can hold only as text.</summary>
    private static DataCell? Typed(object? value) =>
        value switch
        {
            null => default(DataCell),
            bool truth => new(truth),
            long integer and >= -MostExactInteger and <= MostExactInteger => new(integer),
            double real when double.IsFinite(real) => new(real),
            DateOnly { Year: > 1900 } date => new(date.ToDateTime(TimeOnly.MinValue)),
            DateTime { Year: > 1900, Kind: DateTimeKind.Unspecified } time => new(time),
            _ => null,
        };
}
