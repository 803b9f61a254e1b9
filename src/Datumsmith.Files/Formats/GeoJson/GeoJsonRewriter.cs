using System.Text.Unicode;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Writes converted features as a collection or one after another, with all that was around them.</summary>
internal sealed class GeoJsonRewriter
{
    private readonly Job _job;
    private readonly GeoJsonReader _reader;
    private readonly Converter _converter;
    private readonly ByteBuffer _output = new();
    private readonly JsonBatch _batch = new();
    private readonly ShapeText _text;
    private readonly FeatureSplicer _splicer;
    private readonly Stream _stream;
    private readonly bool _asLines;
    private readonly bool _asCollection;
    private readonly string? _crs;
    private readonly BoundingBox? _box;

    /// <summary>Where in the output a feature starts that stands alone, while it is being written.</summary>
    private int? _featureStart;

    /// <param name="job">The conversion.</param>
    /// <param name="reader">It has read the head of the file.</param>
    /// <param name="converter">That of the file's own system.</param>
    /// <param name="box">The collection's old bbox, wherever it stands.</param>
    /// <param name="hasZ">Whether its first features have heights.</param>
    public GeoJsonRewriter(Job job, GeoJsonReader reader, Converter converter, RootMember? box, bool hasZ)
    {
        _job = job;
        _reader = reader;
        _converter = converter;
        _text = new(job.Request.Style, converter.TargetAxes.IsGeographic);
        _splicer = new(_batch, converter, _text, _output, Flush);
        _asLines = job.OutputFormat == GeoJsonFormat.Lines;
        _asCollection = !_asLines && (reader.IsCollection || job.InputFormat == GeoJsonFormat.Lines);
        _box = box is null ? null : new(box.Value, converter);

        var label = new TargetLabel(converter, job);
        _crs = _asLines ? CrsMember.OfEachLine(label, hasZ, job) : CrsMember.Of(label, hasZ);
        _stream = job.OpenOutput();
        if (_asCollection)
        {
            WriteHead();
        }
    }

    /// <summary>Writes each batch on another core while the next is read, and then the end of the file.</summary>
    public void Write(IEnumerable<List<JsonFeature>> batches)
    {
        var writing = Task.CompletedTask;
        try
        {
            foreach (var features in batches)
            {
                writing.GetAwaiter().GetResult();

                // The last window needs no other thread, and one with a large feature is not worth a copy.
                var isAside = !_reader.Window.AtEnd && _reader.Window.Bytes.Length <= 2 * ShapeConverter.BatchBytes;
                _batch.Take(features, _reader, copies: isAside);
                if (isAside)
                {
                    writing = Task.Run(WriteBatch);
                }
                else
                {
                    WriteBatch();
                }
            }
        }
        finally
        {
            // The output must not be closed under it.
            writing.GetAwaiter().GetResult();
        }

        Finish();
    }

    private void WriteBatch()
    {
        foreach (var feature in _batch.Features)
        {
            _box?.Add(feature.Shape);
            if (_asCollection)
            {
                WriteInCollection(feature);
            }
            else
            {
                WriteAlone(feature);
            }
        }

        Flush();
    }

    /// <summary>The collection's bbox goes last, since only then is it known.</summary>
    private void Finish()
    {
        if (_asCollection)
        {
            _output.Add("\n]"u8);
            foreach (var member in Copied(_reader.Tail))
            {
                _output.Add(",\n"u8);
                WriteMember(member);
            }

            if (_box is not null)
            {
                _output.Add(",\n\"bbox\": "u8);
                _box.Write(_output, _text);
            }

            _output.Add("\n}\n"u8);
        }
        else if (
            _reader.IsCollection
            && Copied(_reader.Head.Concat(_reader.Tail)).Where(member => member.Key != "type").ToList() is [_, ..] lost
        )
        {
            _job.Note(FormatNotices.MembersLeftOut(lost.Select(member => member.Key)));
        }

        Flush();
    }

    private static IEnumerable<RootMember> Copied(IEnumerable<RootMember> members) =>
        members.Where(member => member.Key is not (CrsMember.Name or "bbox"));

    private void WriteHead()
    {
        _output.Add("{\n"u8);
        foreach (
            var member in _reader.IsCollection
                ? Copied(_reader.Head)
                : [new("type", [.. "\"type\""u8], [.. "\"FeatureCollection\""u8])]
        )
        {
            WriteMember(member);
            _output.Add(",\n"u8);
        }

        _output.Add($"{_crs},\n\"features\": [");
    }

    private void WriteMember(RootMember member)
    {
        _output.Add(member.QuotedKey);
        _output.Add(": "u8);
        _output.Add(member.Value);
    }

    private void WriteInCollection(JsonFeature feature)
    {
        if (_reader.IsCollection)
        {
            _output.Add(_batch.Bytes[feature.GapStart..feature.Start]);
        }
        else
        {
            _output.Add(feature.Number == 1 ? "\n"u8 : ",\n"u8);
        }

        var needsFeature = !_reader.IsCollection && feature is { IsBare: true, Problem: null };
        if (needsFeature)
        {
            _output.Add("""{"type":"Feature","properties":null,"geometry":"""u8);
        }

        _splicer.Write(feature, crs: null);
        if (needsFeature)
        {
            _output.Add((byte)'}');
        }
    }

    private void WriteAlone(JsonFeature feature)
    {
        if (_batch.HasRecordSeparators)
        {
            _output.Add(0x1E);
        }

        _featureStart = _output.Length;
        _splicer.Write(feature, _crs);
        JoinLines();
        _featureStart = null;
        _output.Add((byte)'\n');
    }

    /// <summary>JSON has line breaks only between its values.</summary>
    private void JoinLines()
    {
        if (_asLines && _featureStart is { } start)
        {
            _output.Written[start..].Replace((byte)'\n', (byte)' ');
            _output.Written[start..].Replace((byte)'\r', (byte)' ');
            _featureStart = 0;
        }
    }

    /// <summary>GeoJSON is UTF-8, whatever the input was saved as.</summary>
    private void Flush()
    {
        JoinLines();
        if (!Utf8.IsValid(_output.Written))
        {
            var text = SavedText.DecodeNarrow(_output.Written);
            _output.Length = 0;
            _output.Add(text);
        }

        _output.MoveTo(_stream);
    }
}
