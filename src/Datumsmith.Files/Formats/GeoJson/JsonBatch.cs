using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Converted features with the bytes that they came from, for as long as it takes to write them.</summary>
internal sealed class JsonBatch
{
    private readonly ByteBuffer _copy = new();
    private JsonWindow? _window;

    public List<JsonFeature> Features { get; } = [];

    public List<Edit> Edits { get; } = [];

    public ReadOnlySpan<byte> Bytes => _window is null ? _copy.Written : _window.Bytes;

    public bool HasRecordSeparators { get; private set; }

    /// <summary>With a copy of the window's bytes, the reader may go on while this is written.</summary>
    public void Take(List<JsonFeature> features, GeoJsonReader reader, bool copies)
    {
        Features.Clear();
        Features.AddRange(features);
        Edits.Clear();
        Edits.AddRange(reader.Edits);
        HasRecordSeparators = reader.Window.HasRecordSeparators;
        _window = copies ? null : reader.Window;
        _copy.Length = 0;
        _copy.Add(copies ? reader.Window.Bytes : []);
    }
}
