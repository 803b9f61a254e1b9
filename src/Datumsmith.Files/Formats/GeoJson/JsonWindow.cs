using System.Text;
using System.Text.Json;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>The stretch of a JSON file that is in memory, as UTF-8, and how far it has been read.</summary>
internal sealed class JsonWindow
{
    /// <summary>The limit on one feature.</summary>
    private const int MostBytes = 1 << 29;

    /// <summary>RFC 8142 starts each feature with this. JSON takes it for an error.</summary>
    private const byte RecordSeparator = 0x1E;

    public static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
    };

    private readonly string _name;
    private readonly Stream _stream;
    private byte[] _buffer;
    private JsonReaderState _state = new(Lenient);
    private int _length;

    /// <summary>The most that it has had to hold, which a large feature then gets at once.</summary>
    private int _longest;

    /// <summary>Starts at the beginning of the file, which must be seekable.</summary>
    /// <param name="input">The file.</param>
    /// <param name="earlier">A window on it that is done with, and whose memory this one takes over.</param>
    public JsonWindow(InputFile input, JsonWindow? earlier)
    {
        _buffer = earlier?._buffer ?? new byte[ShapeConverter.BatchBytes];
        _longest = earlier?._longest ?? 0;
        _name = input.Name;
        input.Rewind();
        var start = new byte[4];
        var wide = SavedText.WideEncoding(
            start.AsSpan(0, input.Stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false))
        );
        input.Rewind();
        _stream = wide is null
            ? input.Stream
            : Encoding.CreateTranscodingStream(input.Stream, wide, Encoding.UTF8, leaveOpen: true);
        Refill();
        Position = Bytes.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
    }

    public ReadOnlySpan<byte> Bytes => _buffer.AsSpan(0, _length);

    /// <summary>Where in <see cref="Bytes"/> the next reader starts.</summary>
    public int Position { get; private set; }

    /// <summary>Whether it reaches the end of the file.</summary>
    public bool AtEnd { get; private set; }

    public bool HasRecordSeparators { get; private set; }

    /// <summary>Whether it starts with a large feature, which it may not hold whole.</summary>
    public bool HasGrown => Position == 0 && !AtEnd && _length > 2 * ShapeConverter.BatchBytes;

    public Utf8JsonReader Reader() => new(Bytes[Position..], AtEnd, _state);

    /// <summary>Makes the next reader start where this one is.</summary>
    public void Advance(in Utf8JsonReader reader)
    {
        Position += (int)reader.BytesConsumed;
        _state = reader.CurrentState;
    }

    /// <summary>Whether some bytes occur anywhere in the rest of the file. That uses the window up.</summary>
    public bool Finds(ReadOnlySpan<byte> text)
    {
        while (Bytes[Position..].IndexOf(text) < 0)
        {
            if (AtEnd)
            {
                return false;
            }

            Position = _length - text.Length;
            Refill();
        }

        return true;
    }

    /// <summary>Drops what has been read, and reads on. The window grows if that frees little of it.</summary>
    public void Refill()
    {
        if (AtEnd)
        {
            throw new JsonException("It ends too soon.");
        }

        var unread = Bytes[Position..];
        if (unread.Length >= MostBytes)
        {
            throw new FileException($"{_name} has a feature larger than the limit of {MostBytes >> 20} MB.");
        }

        // Memory is taken only as it is filled. So the buffer grows in few steps, and each fill adds half to what it
        // holds.
        if (unread.Length > _buffer.Length / 2 && _buffer.Length < MostBytes)
        {
            _buffer = GC.AllocateUninitializedArray<byte>((int)Math.Min(MostBytes, 20L * _buffer.Length));
        }

        unread.CopyTo(_buffer);
        var wanted =
            unread.Length < ShapeConverter.BatchBytes / 2
                ? ShapeConverter.BatchBytes - unread.Length
                : Math.Max(Math.Max(ShapeConverter.BatchBytes, unread.Length / 2), _longest - unread.Length);
        var room = _buffer.AsSpan(unread.Length, Math.Min(_buffer.Length - unread.Length, wanted));
        var read = _stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
        HasRecordSeparators |= room[..read].Contains(RecordSeparator);
        room[..read].Replace(RecordSeparator, (byte)' ');
        Position = 0;
        _length = unread.Length + read;
        AtEnd = read < room.Length;
        _longest = Math.Max(_longest, _length + (AtEnd ? 1 : 0));

        // The end-of-file mark of old DOS programs.
        _length -= AtEnd && Bytes is [.., 0x1A] ? 1 : 0;
    }
}
