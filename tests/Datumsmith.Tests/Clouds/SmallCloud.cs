using System.Text;

namespace Datumsmith.Tests.Clouds;

/// <summary>Writes and reads LAS 1.2 of point format 1, straight from the specification's tables.</summary>
internal static class SmallCloud
{
    public const int HeaderSize = 227;
    public const int PointLength = 28;

    /// <param name="keys">GeoTIFF keys and their codes, in turn.</param>
    /// <param name="scale">That of x and y. Z is in thousandths.</param>
    /// <param name="points">X, y, z and adjusted standard GPS time.</param>
    public static byte[] Of(int[] keys, double scale, params (double X, double Y, double Z, double Time)[] points)
    {
        using var stream = new MemoryStream();
        using var file = new BinaryWriter(stream);
        void Shorts(params IEnumerable<int> values) => values.ToList().ForEach(value => file.Write((ushort)value));
        void Doubles(params double[] values) => Array.ForEach(values, file.Write);

        int[] directory =
        [
            1,
            1,
            0,
            keys.Length / 2,
            .. keys.Chunk(2).SelectMany(key => new[] { key[0], 0, 1, key[1] }),
        ];
        var (east, north) = (Math.Round(points[0].X), Math.Round(points[0].Y));
        file.Write([.. "LASF"u8, 0, 0, 1, 0, .. new byte[16], 1, 2, .. new byte[68]]);
        Shorts(HeaderSize);
        file.Write(HeaderSize + 54 + (2 * directory.Length));
        file.Write([1, 0, 0, 0, 1, PointLength, 0]);
        file.Write(points.Length);
        file.Write(new byte[20]);
        Doubles(scale, scale, 0.001, east, north, 0);
        Doubles(
            points.Max(p => p.X),
            points.Min(p => p.X),
            points.Max(p => p.Y),
            points.Min(p => p.Y),
            points.Max(p => p.Z),
            points.Min(p => p.Z)
        );

        file.Write([0, 0, .. Encoding.ASCII.GetBytes("LASF_Projection\0")]);
        Shorts(34735, 2 * directory.Length);
        file.Write(new byte[32]);
        Shorts(directory);
        foreach (var (x, y, z, time) in points)
        {
            Array.ForEach(
                [(x - east) / scale, (y - north) / scale, z * 1000],
                value => file.Write((int)Math.Round(value))
            );
            file.Write(new byte[8]);
            file.Write(time);
        }

        return stream.ToArray();
    }

    /// <summary>X, y and z of one point.</summary>
    public static double[] Point(string path, int index)
    {
        var bytes = File.ReadAllBytes(path);
        var start = BitConverter.ToInt32(bytes, 96) + (index * BitConverter.ToUInt16(bytes, 105));
        return
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis =>
                    (BitConverter.ToInt32(bytes, start + (4 * axis)) * BitConverter.ToDouble(bytes, 131 + (8 * axis)))
                    + BitConverter.ToDouble(bytes, 155 + (8 * axis))
                ),
        ];
    }
}
