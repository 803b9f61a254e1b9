using System.Buffers.Binary;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Shows a cloud to the converter.</summary>
internal static class CloudSource
{
    private const int PointsAtOnce = 1024;

    public static Converter Prepare(Job job, LasInput input)
    {
        var label = LasLabel.Read(input, job);
        var isDated =
            job.Request.Epoch is not null || (job.Request.From is { } from && DatedName.Read(from).Epoch != default);
        var source = ColumnConverter.Source(input.Name, label, () => Vertices(input)) with
        {
            Sketches = () =>
                Vertices(input).Take(PointsAtOnce).Select(vertex => new Shape(ShapeKind.Point) { Vertices = [vertex] }),
            HasTimes = !isDated && input.Header is { HasStandardTime: true, TimeOffset: not null },
        };
        var converter = job.Prepare(source);
        if (converter.ReadsEpochs)
        {
            job.Note(CloudNotices.EpochsFromTime());
        }

        if (input.Header.HasWaveforms && converter.MovesPoints)
        {
            job.Note(CloudNotices.WaveformsStay());
        }

        return converter;
    }

    /// <summary>Each record in turn, in a buffer that the next one replaces.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Records(LasInput input)
    {
        var length = input.Header.PointLength;
        var buffer = new byte[PointsAtOnce * length];
        using var reader = input.OpenPoints();
        for (var left = input.Count; left > 0; left -= PointsAtOnce)
        {
            var count = (int)Math.Min(left, PointsAtOnce);
            reader.Read(buffer.AsSpan(0, count * length));
            for (var i = 0; i < count; i++)
            {
                yield return buffer.AsMemory(i * length, length);
            }
        }
    }

    public static Vertex VertexOf(ReadOnlySpan<byte> record, AxisCoding[] codings) =>
        new(
            codings[0].Decode(BinaryPrimitives.ReadInt32LittleEndian(record)),
            codings[1].Decode(BinaryPrimitives.ReadInt32LittleEndian(record[4..])),
            codings[2].Decode(BinaryPrimitives.ReadInt32LittleEndian(record[8..]))
        );

    /// <summary>
    /// The decimal year of a record, to within a day. Its time is the seconds from 6 January 1980, less 10^9.
    /// </summary>
    public static double EpochOf(ReadOnlySpan<byte> record, int timeOffset)
    {
        const double SecondsOfYear = 365.25 * 86_400;

        // A time of zero, in 2011, is one that was never filled in.
        var time = BinaryPrimitives.ReadDoubleLittleEndian(record[timeOffset..]);
        return time == 0 ? double.NaN : 1980 + ((time + 1e9 + (5 * 86_400)) / SecondsOfYear);
    }

    private static IEnumerable<Vertex> Vertices(LasInput input)
    {
        var codings = input.Header.Codings;
        return Records(input).Select(record => VertexOf(record.Span, codings));
    }
}
