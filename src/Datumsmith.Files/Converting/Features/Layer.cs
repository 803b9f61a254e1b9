using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>A converted shape, and a value for each field of its layer.</summary>
internal sealed record LayerRow(Shape? Shape, object?[] Values);

/// <summary>
/// Converted features on their way from one format to another. They wait on disk until the last is in, so that a
/// writer knows every type, width and kind of shape before it starts.
/// </summary>
internal sealed class Layer(string name, Converter converter) : IDisposable
{
    private readonly BinaryWriter _spool = new(ScratchFile.Create());
    private readonly ByteBuffer _wkb = new();
    private Extent _extent = new();

    public string Name => name;

    public Converter Converter => converter;

    /// <summary>A reader may add more as it finds them.</summary>
    public List<LayerField> Fields { get; } = [];

    /// <summary>Whether it was a table, and so has its coordinates among its fields too.</summary>
    public bool WasTable { get; init; }

    public long Count { get; private set; }

    public HashSet<ShapeKind> Kinds { get; } = [];

    public bool HasZ { get; private set; }

    public bool HasM { get; private set; }

    public bool HasCurves { get; private set; }

    public Extent Extent => _extent;

    /// <summary>The layers' names, made to fit a format, and to differ in any letter case.</summary>
    public static IEnumerable<string> NamesOf(List<Layer> layers, Func<string, string> fit)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var layer in layers)
        {
            var stem = fit(layer.Name);
            var unique = stem;
            for (var number = 2; !taken.Add(unique); number++)
            {
                unique = $"{stem}_{number}";
            }

            yield return unique;
        }
    }

    /// <summary>The layer that <paramref name="fill"/> makes, which is closed again if that fails.</summary>
    public Layer Filled(Action<Layer> fill)
    {
        try
        {
            fill(this);
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Add(Shape? shape, ReadOnlySpan<object?> values)
    {
        Count++;
        _wkb.Length = 0;
        if (shape is not null)
        {
            Kinds.Add(shape.Kind);
            HasZ |= shape.HasZ;
            HasM |= shape.HasM;
            HasCurves |= !shape.IsSimple;
            _extent.Add(shape);
            Wkb.Write(_wkb, shape);
        }

        WriteBytes(_wkb.Written);
        _spool.Write7BitEncodedInt(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            _spool.Write((byte)LayerField.TypeOf(values[i]));
            if (values[i] is { } value)
            {
                Fields[i].Admit(value);
                WriteValue(value);
            }
        }
    }

    /// <summary>Each value has its own type, and <see cref="LayerField.Widened"/> gives it its field's.</summary>
    public IEnumerable<LayerRow> Rows(Job job)
    {
        _spool.Flush();
        _spool.BaseStream.Position = 0;
        var reader = new BinaryReader(_spool.BaseStream);
        for (long row = 0; row < Count; row++)
        {
            var feature = new Feature();
            Wkb.Read(ReadBytes(reader), feature);
            var values = new object?[Fields.Count];
            var count = reader.Read7BitEncodedInt();
            for (var i = 0; i < count; i++)
            {
                values[i] = ReadValue(reader);
            }

            if (row % ShapeConverter.BatchSize == 0)
            {
                var written = row;
                job.Terminal.Progress(() => $"writing {Name}, {100 * written / Count}%");
            }

            yield return new(feature.Shape, values);
        }
    }

    public void RefuseCurves(Job job)
    {
        if (HasCurves)
        {
            throw new FileException(
                $"{Name} has curves or surfaces, which {job.OutputFormat.Family} cannot hold. Write a GeoPackage."
            );
        }
    }

    /// <summary>The fields' names, made to differ from each other and from some more, in any letter case.</summary>
    /// <param name="job">Is told of each change.</param>
    /// <param name="reserved">Names that the format uses itself.</param>
    /// <param name="fit">Makes a name with a suffix fit the format.</param>
    public string[] FieldNames(Job job, IEnumerable<string> reserved, Func<string, string, string>? fit = null)
    {
        fit ??= (stem, suffix) => stem + suffix;
        var own = reserved.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var taken = new HashSet<string>(own, StringComparer.OrdinalIgnoreCase);
        var names = new string[Fields.Count];
        foreach (var (i, field) in Fields.Index())
        {
            var stem = field.Name.Length == 0 ? $"field_{i + 1}" : field.Name;
            stem = own.Contains(stem) ? "input_" + stem : stem;
            names[i] = fit(stem, "");
            for (var number = 2; !taken.Add(names[i]); number++)
            {
                names[i] = fit(stem, $"_{number}");
            }

            if (field.Name.Length > 0 && names[i] != field.Name)
            {
                job.Note($"note: the field '{field.Name}' is written as '{names[i]}'.");
            }
        }

        return names;
    }

    public void Dispose() => _spool.Dispose();

    private static byte[] ReadBytes(BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    private static object? ReadValue(BinaryReader reader) =>
        (FieldType)reader.ReadByte() switch
        {
            FieldType.Unknown => null,
            FieldType.Boolean => reader.ReadBoolean(),
            FieldType.Integer => reader.ReadInt64(),
            FieldType.Real => reader.ReadDouble(),
            FieldType.Date => DateOnly.FromDayNumber(reader.ReadInt32()),
            FieldType.DateTime => DateTime.FromBinary(reader.ReadInt64()),
            FieldType.Json => new JsonText(reader.ReadString()),
            FieldType.Blob => ReadBytes(reader),
            _ => reader.ReadString(),
        };

    private void WriteBytes(ReadOnlySpan<byte> bytes)
    {
        _spool.Write7BitEncodedInt(bytes.Length);
        _spool.Write(bytes);
    }

    private void WriteValue(object value)
    {
        switch (value)
        {
            case bool truth:
                _spool.Write(truth);
                break;
            case long integer:
                _spool.Write(integer);
                break;
            case double real:
                _spool.Write(real);
                break;
            case DateOnly date:
                _spool.Write(date.DayNumber);
                break;
            case DateTime time:
                _spool.Write(time.ToBinary());
                break;
            case byte[] bytes:
                WriteBytes(bytes);
                break;
            default:
                _spool.Write(LayerField.TextOf(value));
                break;
        }
    }
}
