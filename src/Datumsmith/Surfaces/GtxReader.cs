namespace Datumsmith.Surfaces;

/// <summary>
/// NOAA's GTX: a big-endian header of origin, steps and counts, then one float a node from the south-west.
/// </summary>
internal static class GtxReader
{
    private const int HeaderBytes = 40;
    private const float NoData = -88.8888f;

    public static Surface Read(BinaryFile file, SurfaceKind kind)
    {
        if (kind != SurfaceKind.Heights)
        {
            throw file.Damaged("a GTX file holds heights, but horizontal shifts are needed.");
        }

        file.BigEndian = true;
        ReadOnlySpan<byte> header = file.Read(0, HeaderBytes, "the header");
        var shape = new LatticeShape(
            file.Double(header),
            file.Double(header[8..]),
            file.Double(header[16..]),
            file.Double(header[24..]),
            file.Int32(header[32..]),
            file.Int32(header[36..])
        );
        if (!shape.IsSound)
        {
            throw file.Damaged("its header does not describe a GTX grid on the globe.");
        }

        var lattice = file.ReadLattice(
            HeaderBytes,
            shape,
            nodeBytes: sizeof(float),
            bands: 1,
            (bytes, values) => Decode(file, bytes, values)
        );
        file.RefuseZeroFill(HeaderBytes, shape, nodeBytes: sizeof(float));
        return new([new(lattice, Parent: null)], file);
    }

    private static void Decode(BinaryFile file, ReadOnlySpan<byte> bytes, Span<float> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            // Some publishers mark gaps with a huge value instead.
            var value = file.Single(bytes[(sizeof(float) * i)..]);
            values[i] = value == NoData || Math.Abs(value) > 1000 ? float.NaN : value;
        }
    }
}
