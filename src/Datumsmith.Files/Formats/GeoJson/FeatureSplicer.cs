using System.Buffers;
using System.Runtime.InteropServices;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>Copies a feature's bytes, with the results in place of its old numbers.</summary>
/// <param name="batch">Has the feature and its bytes.</param>
/// <param name="converter">That of the file's own system.</param>
/// <param name="text">Writes numbers.</param>
/// <param name="output">Takes the new feature.</param>
/// <param name="flush">Empties the output, which is called between the numbers of a large feature.</param>
internal sealed class FeatureSplicer(
    JsonBatch batch,
    Converter converter,
    ShapeText text,
    ByteBuffer output,
    Action flush
)
{
    private static readonly SearchValues<byte> AfterNumber = SearchValues.Create(",] \t\r\n/"u8);

    /// <summary>
    /// A crs to add and new values of properties, each with what it replaces, in the order of the file.
    /// </summary>
    private readonly Queue<(Range Old, string New)> _insertions = new();

    private int _position;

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
        if (crs is not null || feature.Extras.Length > 0)
        {
            PlanInsertions(feature, crs);
        }

        var lost = hasFailed && feature.Geometry.End.Value > 0 ? feature.Geometry : (Range?)null;
        foreach (ref readonly var edit in CollectionsMarshal.AsSpan(batch.Edits)[feature.Edits])
        {
            if (edit.Start >= lost?.Start.Value)
            {
                DropGeometry(ref lost);
            }

            if (edit.Start >= _position)
            {
                Replace(edit, hasFailed);
            }
        }

        DropGeometry(ref lost);
        CopyUpTo(feature.End);
    }

    private void PlanInsertions(JsonFeature feature, string? crs)
    {
        var insertions = JsonProperties.Replacements(feature, batch.Bytes, converter.Extras);
        if (crs is not null && feature.TypeEnd > 0)
        {
            insertions.Add((feature.TypeEnd..feature.TypeEnd, $",{crs}"));
        }

        insertions.Sort((one, other) => one.Old.Start.Value - other.Old.Start.Value);
        insertions.ForEach(_insertions.Enqueue);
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
        var old = batch.Bytes[edit.Start..edit.End];
        if (edit.Kind == EditKind.Leaf)
        {
            ReplaceNumbers(old, edit.Shape!.Vertices);
        }
        else if (edit.Kind == EditKind.Box)
        {
            var box = new BoundingBox(old, converter);
            box.Add(hasFailed ? null : edit.Shape);
            box.Write(output, text);
        }
    }

    /// <summary>
    /// The positions have been parsed, so they hold nothing but brackets, commas, numbers, nulls and comments.
    /// </summary>
    private void ReplaceNumbers(ReadOnlySpan<byte> positions, Vertex[] vertices)
    {
        // A height that stays keeps its digits, and so does any ordinate after it.
        var replaced = converter.Heights.KeepsZ ? 2 : 3;
        int vertex = 0,
            ordinate = 0,
            copied = 0;
        for (var i = 0; i < positions.Length; i++)
        {
            var sign = positions[i];
            if (sign == ']')
            {
                vertex += ordinate > 0 ? 1 : 0;
                ordinate = 0;
            }
            else if (sign is (byte)'-' or (>= (byte)'0' and <= (byte)'9') or (byte)'n')
            {
                var start = i;
                i += positions[(i + 1)..].IndexOfAny(AfterNumber);

                if (ordinate < replaced && sign != 'n')
                {
                    output.Add(positions[copied..start]);
                    copied = i + 1;
                    AddOrdinate(vertices[vertex], ordinate);
                }

                ordinate++;
            }
            else if (sign == '/')
            {
                i +=
                    positions[i + 1] == '*'
                        ? positions[(i + 2)..].IndexOf("*/"u8) + 3
                        : positions[i..].IndexOfAny("\r\n"u8);
            }
        }

        output.Add(positions[copied..]);
    }

    private void AddOrdinate(in Vertex vertex, int ordinate)
    {
        if (ordinate == 2)
        {
            text.AddZ(output, vertex.Z);
            return;
        }

        text.AddXOrY(output, ordinate == 0 ? vertex.X : vertex.Y);
        if (output.Length > 4 * ShapeConverter.BatchBytes)
        {
            flush();
        }
    }

    private void CopyUpTo(int end)
    {
        var bytes = batch.Bytes;
        while (_insertions.TryPeek(out var next) && next.Old.Start.Value <= end)
        {
            output.Add(bytes[_position..next.Old.Start]);
            output.Add(_insertions.Dequeue().New);
            _position = next.Old.End.Value;
        }

        output.Add(bytes[_position..end]);
        _position = end;
    }
}
