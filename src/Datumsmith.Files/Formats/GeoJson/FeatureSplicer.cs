using System.Runtime.InteropServices;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Copies a feature's bytes, with the results in place of its old numbers.</summary>
internal sealed class FeatureSplicer(GeoJsonReader reader, Converter converter, ShapeText text, ByteBuffer output)
{
    private int _position;
    private int _crsPlace;
    private string? _crs;

    /// <param name="feature">It has been converted.</param>
    /// <param name="crs">A member to give it, or null.</param>
    public void Write(JsonFeature feature, string? crs)
    {
        var hasFailed = feature.Problem is not null;
        if (hasFailed && feature.IsBare)
        {
            output.Add("""{"type":"Feature","properties":null,"geometry":null}"""u8);
            return;
        }

        _position = feature.Start;
        _crs = feature.TypeEnd > 0 ? crs : null;
        _crsPlace = feature.TypeEnd;
        var lost = hasFailed && feature.Geometry.End.Value > 0 ? feature.Geometry : (Range?)null;
        foreach (ref readonly var edit in CollectionsMarshal.AsSpan(reader.Edits)[feature.Edits])
        {
            if (edit.Start >= lost?.Start.Value)
            {
                DropGeometry(ref lost);
            }

            // A height that stays keeps its digits.
            if (edit.Start >= _position && !(edit.Kind == EditKind.Z && converter.KeepsHeights))
            {
                Replace(edit, hasFailed);
            }
        }

        DropGeometry(ref lost);
        CopyUpTo(feature.End);
    }

    private void DropGeometry(ref Range? geometry)
    {
        if (geometry is { } range)
        {
            CopyUpTo(range.Start.Value);
            output.Add("null"u8);
            _position = range.End.Value;
            geometry = null;
        }
    }

    private void Replace(in Edit edit, bool hasFailed)
    {
        CopyUpTo(edit.Start);
        _position = edit.End;
        switch (edit.Kind)
        {
            case EditKind.X:
                text.AddXOrY(output, edit.Shape!.Vertices[edit.Vertex].X);
                break;
            case EditKind.Y:
                text.AddXOrY(output, edit.Shape!.Vertices[edit.Vertex].Y);
                break;
            case EditKind.Z:
                text.AddZ(output, edit.Shape!.Vertices[edit.Vertex].Z);
                break;
            case EditKind.Box:
                var box = new BoundingBox(reader.Window.Bytes[edit.Start..edit.End], converter);
                box.Add(hasFailed ? null : edit.Shape);
                box.Write(output, text);
                break;
        }
    }

    private void CopyUpTo(int end)
    {
        var bytes = reader.Window.Bytes;
        if (_crs is not null && _crsPlace <= end)
        {
            output.Add(bytes[_position.._crsPlace]);
            output.Add($",{_crs}");
            _position = _crsPlace;
            _crs = null;
        }

        output.Add(bytes[_position..end]);
        _position = end;
    }
}
