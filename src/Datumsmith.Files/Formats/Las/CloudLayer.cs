using System.Buffers.Binary;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Reads a cloud as a layer of points, for another format.</summary>
internal static class CloudLayer
{
    public static Layer Read(Job job, LasInput input)
    {
        var converter = CloudSource.Prepare(job, input);
        var header = input.Header;
        var codings = header.Codings;
        string[] names =
        [
            "intensity",
            "classification",
            .. header.TimeOffset is null ? Array.Empty<string>() : ["gps_time"],
        ];
        job.Note(CloudNotices.OnlySomeAttributes(names));

        Point PointOf(ReadOnlyMemory<byte> memory, int index)
        {
            var record = memory.Span;
            object?[] values =
            [
                (long)BinaryPrimitives.ReadUInt16LittleEndian(record[12..]),
                header.HasExtendedPoints ? record[16] : record[15] & 0x1FL,
                .. header.TimeOffset is { } at
                    ? [BinaryPrimitives.ReadDoubleLittleEndian(record[at..])]
                    : Array.Empty<object>(),
            ];
            return new(values)
            {
                Number = index + 1L,
                Shape = new(ShapeKind.Point) { Vertices = [CloudSource.VertexOf(record, codings)], HasZ = true },
                Epoch = converter.ReadsEpochs ? CloudSource.EpochOf(record, header.TimeOffset!.Value) : null,
            };
        }

        var shapes = new ShapeConverter(converter);
        return new Layer(FileNames.StemOf(input.Name), converter).Filled(layer =>
        {
            layer.Fields.AddRange(names.Select(name => new LayerField(name)));
            foreach (var batch in CloudSource.Records(input).Select(PointOf).Chunk(ShapeConverter.BatchSize))
            {
                layer.Add(batch, point => point.Values, shapes, (double)layer.Count / input.Count);
            }
        });
    }

    private sealed class Point(object?[] values) : Feature
    {
        public object?[] Values => values;
    }
}
