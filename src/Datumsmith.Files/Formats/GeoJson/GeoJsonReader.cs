using System.Text.Json;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>A member of a FeatureCollection other than its features, as the file has it.</summary>
internal sealed record RootMember(string Key, byte[] QuotedKey, byte[] Value);

/// <summary>
/// One pass over GeoJSON, a window at a time: a FeatureCollection, or any number of features and geometries one after
/// another.
/// </summary>
internal sealed class GeoJsonReader
{
    private readonly string _name;
    private readonly List<Vertex> _scratch = [];
    private long _count;

    /// <param name="name">What messages call the file.</param>
    /// <param name="window">At the start of the file.</param>
    public GeoJsonReader(string name, JsonWindow window)
    {
        _name = name;
        Window = window;
        Guard(() =>
        {
            while (!TryReadHead())
            {
                Window.Refill();
            }
        });
    }

    public JsonWindow Window { get; }

    public bool IsCollection { get; private set; }

    /// <summary>Whether each line is read only as far as its first vertex.</summary>
    public bool IsSketch { get; init; }

    /// <summary>The collection's members before its features.</summary>
    public List<RootMember> Head { get; } = [];

    /// <summary>Those after them, which are known once all have been read.</summary>
    public List<RootMember> Tail { get; } = [];

    /// <summary>The edits of the last batch.</summary>
    public List<Edit> Edits { get; } = [];

    /// <summary>A batch's places in the window hold until the next is asked for.</summary>
    public IEnumerable<List<JsonFeature>> Batches()
    {
        List<JsonFeature> batch = [];
        var isDone = false;
        while (true)
        {
            Guard(() => isDone = ReadBatch(batch));
            yield return batch;
            if (isDone)
            {
                break;
            }

            Guard(Window.Refill);
        }

        Guard(() =>
        {
            while (IsCollection && !TryReadTail())
            {
                Window.Refill();
            }
        });
    }

    public RootMember? Member(string key) => Head.Concat(Tail).FirstOrDefault(member => member.Key == key);

    /// <summary>Esri's JSON has features too, but no such type.</summary>
    public void CheckType()
    {
        if (
            IsCollection
            && Member("type") is var type
            && type?.Value.AsSpan().SequenceEqual("\"FeatureCollection\""u8) != true
        )
        {
            throw new FileException(
                $"{_name} is not valid GeoJSON: it has features, but its type is not FeatureCollection."
            );
        }
    }

    private bool ReadBatch(List<JsonFeature> batch)
    {
        batch.Clear();
        Edits.Clear();
        while (true)
        {
            var parser = new FeatureParser(Window, Edits, _scratch, IsSketch);
            if (parser.Read(_count + 1) is not { } feature)
            {
                return !parser.RanOut || (Window.AtEnd && !IsCollection);
            }

            _count++;
            batch.Add(feature);
        }
    }

    /// <summary>
    /// Reads up to the first feature. If the outermost object turns out to be one itself, the window stays where it
    /// was.
    /// </summary>
    private bool TryReadHead()
    {
        var reader = Window.Reader();
        if (!reader.Read())
        {
            return Window.AtEnd ? throw new FileException($"{_name} is empty.") : false;
        }

        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException("It is not an object with a type.");
        }

        if (!TryReadMembers(ref reader, Head))
        {
            return false;
        }

        IsCollection = reader.TokenType == JsonTokenType.StartArray;
        if (IsCollection)
        {
            Window.Advance(reader);
            return true;
        }

        var type = Member("type") ?? throw new JsonException("It is not an object with a type.");
        if (
            !(
                type.Value.AsSpan().SequenceEqual("\"Feature\""u8)
                || Member("coordinates") is not null
                || Member("geometries") is not null
            )
        )
        {
            throw new JsonException("It has no features.");
        }

        return true;
    }

    private bool TryReadTail()
    {
        var reader = Window.Reader();
        if (!TryReadMembers(ref reader, Tail))
        {
            return false;
        }

        if (reader.TokenType == JsonTokenType.StartArray || reader.Read())
        {
            throw new JsonException("More follows its one list of features.");
        }

        return Window.AtEnd;
    }

    /// <summary>
    /// Reads to the end of the object, or to the start of its features. False if the window ends first.
    /// </summary>
    private bool TryReadMembers(ref Utf8JsonReader reader, List<RootMember> members)
    {
        members.Clear();
        var bytes = Window.Bytes[Window.Position..];
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.EndObject)
            {
                return true;
            }

            var quotedKey = bytes.Slice((int)reader.TokenStartIndex, reader.ValueSpan.Length + 2);
            var key = System.Text.Encoding.UTF8.GetString(reader.ValueSpan);
            if (!reader.Read())
            {
                return false;
            }

            if (key == "features" && reader.TokenType == JsonTokenType.StartArray)
            {
                return true;
            }

            var start = (int)reader.TokenStartIndex;
            if (!reader.TrySkip())
            {
                return false;
            }

            // The geometry of a lone feature is read later, and may be too large to copy.
            var isGeometry =
                key is "geometry" or "coordinates" or "geometries"
                && reader.BytesConsumed - start > ShapeConverter.BatchBytes;
            members.Add(
                new(
                    key,
                    quotedKey.ToArray(),
                    isGeometry ? [.. "null"u8] : bytes[start..(int)reader.BytesConsumed].ToArray()
                )
            );
        }

        return false;
    }

    private void Guard(Action read)
    {
        try
        {
            read();
        }
        catch (JsonException error)
        {
            // The parser's own exceptions have a place. Ours have words.
            var cause = error.LineNumber is { } line
                ? $" at line {line + 1}: the JSON breaks off, nests too deeply or is misspelt, "
                    + $"{error.BytePositionInLine + 1} bytes into that line."
                : $": {error.Message}";
            throw new FileException($"{_name} is not valid GeoJSON{cause}");
        }
    }
}
