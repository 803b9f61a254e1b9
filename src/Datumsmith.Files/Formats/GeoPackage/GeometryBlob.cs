using System.Buffers.Binary;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>
/// A header with a system's id and an envelope, and then well-known binary (OGC 12-128, clause 2.1.3).
/// </summary>
internal static class GeometryBlob
{
    private const int HeaderBytes = 8;

    // The flags. The three bits above the first say which envelope follows.
    private const int LittleEndian = 1;
    private const int EnvelopeXy = 1 << 1;
    private const int Empty = 1 << 4;
    private const int Extended = 1 << 5;

    /// <summary>Gives the feature its shape or its problem, unless the cell is null.</summary>
    public static void Read(ReadOnlySpan<byte> blob, Feature feature)
    {
        if (blob.IsEmpty)
        {
            return;
        }

        if (StartOfWkb(blob) is { } start)
        {
            Wkb.Read(blob[start..], feature);
        }
        else
        {
            feature.Problem = "its geometry is damaged, or is not in GeoPackage's standard form";
        }
    }

    public static int? SystemOf(ReadOnlySpan<byte> blob)
    {
        if (StartOfWkb(blob) is null)
        {
            return null;
        }

        return (blob[3] & LittleEndian) != 0
            ? BinaryPrimitives.ReadInt32LittleEndian(blob[4..])
            : BinaryPrimitives.ReadInt32BigEndian(blob[4..]);
    }

    /// <summary>Replaces what the buffer has.</summary>
    public static void Write(ByteBuffer output, Shape shape, in Extent extent, int system)
    {
        var hasEnvelope = !extent.IsEmpty && shape.Kind != ShapeKind.Point;
        output.Length = 0;
        output.Add("GP\0"u8);
        output.Add((byte)(LittleEndian | (hasEnvelope ? EnvelopeXy : 0) | (extent.IsEmpty ? Empty : 0)));
        output.AddInt32(system);
        if (hasEnvelope)
        {
            output.AddDouble(extent.X.Min);
            output.AddDouble(extent.X.Max);
            output.AddDouble(extent.Y.Min);
            output.AddDouble(extent.Y.Max);
        }

        Wkb.Write(output, shape);
    }

    private static int? StartOfWkb(ReadOnlySpan<byte> blob)
    {
        ReadOnlySpan<byte> envelopeBytes = [0, 32, 48, 48, 64];
        if (blob is not [(byte)'G', (byte)'P', 0, var flags, ..] || (flags & Extended) != 0)
        {
            return null;
        }

        var envelope = (flags >> 1) & 7;
        return envelope < envelopeBytes.Length && HeaderBytes + envelopeBytes[envelope] < blob.Length
            ? HeaderBytes + envelopeBytes[envelope]
            : null;
    }
}
