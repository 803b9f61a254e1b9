using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>
/// A converted shape, and a value for each field of its layer. Messages call it by its record's number.
/// </summary>
internal sealed record LayerRow(long Record, Shape? Shape, object?[] Values);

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

    /// <summary>What each field holds, if it was a table.</summary>
    public List<OutputColumn> Columns { get; } = [];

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

    /// <summary>Converts some features and adds them, with any of their attributes that are converted too.</summary>
    /// <param name="features">They are still in the source system.</param>
    /// <param name="valuesOf">Gives one's values, in the order of the fields.</param>
    /// <param name="shapes">Converts them.</param>
    /// <param name="fraction">How much of the input has been read, if that is known.</param>
    public void Add<T>(IReadOnlyList<T> features, Func<T, object?[]> valuesOf, ShapeConverter shapes, double? fraction)
        where T : Feature
    {
        var values = features.Select(valuesOf).ToList();
        foreach (var (feature, own) in converter.Extras.Count > 0 ? features.Zip(values) : [])
        {
            feature.Extras = [.. converter.Extras.Select(extra => own.ElementAtOrDefault(extra.Index))];
        }

        shapes.Convert(features, fraction);
        foreach (var (feature, own) in features.Zip(values))
        {
            for (var i = 0; i < feature.Extras.Length && own.Length > 0; i++)
            {
                own[converter.Extras[i].Index] = feature.Extras[i];
            }

            Add(feature.Number, feature.Shape, own);
        }
    }

    public void Add(long record, Shape? shape, ReadOnlySpan<object?> values)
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

        _spool.Write7BitEncodedInt64(record);
        ValueSpool.WriteBytes(_spool, _wkb.Written);
        _spool.Write7BitEncodedInt(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            ValueSpool.Write(_spool, values[i]);
            if (values[i] is { } value)
            {
                Fields[i].Admit(value);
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
            var record = reader.Read7BitEncodedInt64();
            Wkb.Read(ValueSpool.ReadBytes(reader), feature);
            var values = new object?[Fields.Count];
            var count = reader.Read7BitEncodedInt();
            for (var i = 0; i < count; i++)
            {
                values[i] = ValueSpool.Read(reader);
            }

            if (row % ShapeConverter.BatchSize == 0)
            {
                var written = row;
                job.Terminal.Progress(() => $"writing {Name}, {100 * written / Count}%");
            }

            yield return new(record, feature.Shape, values);
        }
    }

    /// <summary>A value as its field's type, for a format whose real numbers are doubles.</summary>
    public object? Typed(LayerRow row, int field)
    {
        var value = Fields[field].Widened(row.Values[field]);
        if (value is not ExactNumber exact)
        {
            return value;
        }

        Report(
            row,
            field,
            $"{exact.Text} has more digits than a real number keeps, "
                + $"and is written as {LayerField.TextOf(exact.Nearest)}"
        );
        return exact.Nearest;
    }

    /// <summary>Says that a value could not be written as it was.</summary>
    public void Report(LayerRow row, int field, string fate) =>
        converter.Report.EnterValue(row.Record, Fields[field].Name, fate);

    /// <summary>A value as text for XML, which has no way to write most control characters.</summary>
    public string XmlText(LayerRow row, int field)
    {
        var text = LayerField.TextOf(row.Values[field]);
        var safe = XmlSafeText.Of(text);
        if (safe != text)
        {
            Report(row, field, "it has a control character, which XML cannot hold, and which is written as U+FFFD");
        }

        return safe;
    }

    /// <summary>Names the fields that are not text, and that a format writes as text.</summary>
    public void NoteTexts(Job job, Func<LayerField, bool> isWrittenAsText)
    {
        foreach (var field in Fields.Where(field => field.Holds is not null && isWrittenAsText(field)))
        {
            job.Note(FormatNotices.FieldAsText(field.Name, field.Holds!, job.OutputFormat.Family));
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
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (i, field) in Fields.Index())
        {
            var stem = field.Name.Length == 0 ? $"field_{i + 1}" : field.Name;
            stem = own.Contains(stem) ? "input_" + stem : stem;
            names[i] = fit(stem, "");

            // Counting goes on from the last field of the same name, or many of those would take quadratic time.
            var first = names[i];
            while (!taken.Add(names[i]))
            {
                numbers[first] = numbers.GetValueOrDefault(first, 1) + 1;
                names[i] = fit(stem, $"_{numbers[first]}");
            }

            if (field.Name.Length > 0 && names[i] != field.Name)
            {
                job.Note(FormatNotices.FieldRenamed(field.Name, names[i]));
            }
        }

        return names;
    }

    public void Dispose() => _spool.Dispose();
}
