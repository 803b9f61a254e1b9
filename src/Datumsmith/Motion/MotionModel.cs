using System.Buffers.Text;
using System.IO.Compression;

namespace Datumsmith.GroundMotion;

/// <summary>How well the built-in model knows a place.</summary>
/// <param name="Horizontal">
/// The standard deviation of its velocity along each horizontal axis, in metres a year.
/// </param>
/// <param name="Vertical">The same upwards.</param>
/// <param name="IsDeforming">Whether it lies in a zone that has earthquakes.</param>
internal readonly record struct MotionQuality(double Horizontal, double Vertical, bool IsDeforming);

/// <summary>
/// The built-in model: the ground's velocity in ITRF2014, anywhere on Earth. docs/motion.md has its method.
/// </summary>
internal static class MotionModel
{
    public const double MetresPerMillimetre = 0.001;

    private static MotionLattice? _lattice;

    /// <summary>The step in which each band's corrections are counted.</summary>
    public static ReadOnlySpan<float> Quanta => [0.25f, 0.25f, 0.25f, 0.2f, 0.3f, 0.5f];

    /// <summary>Unpacked on first use. Two threads may both do that, and they get the same values.</summary>
    public static MotionLattice Lattice => _lattice ??= Unpack(PackedMotion.Text);

    /// <summary>Metres a year along X, Y and Z.</summary>
    public static Point<double> VelocityAt(double latitude, double longitude)
    {
        var velocity = VelocityAt<Scalar>(latitude, longitude);
        return AsScalar(ref velocity);
    }

    [MethodImpl(Inline)]
    public static Point<T> VelocityAt<T>(in T latitude, in T longitude)
        where T : struct, ILane<T>
    {
        Lattice.At(latitude, longitude, firstBand: 0, out var millimetres);
        return InMetres(millimetres);
    }

    [MethodImpl(Inline)]
    public static Point<T> InMetres<T>(Point<T> millimetres)
        where T : struct, ILane<T> =>
        new(
            millimetres.First * MetresPerMillimetre,
            millimetres.Second * MetresPerMillimetre,
            millimetres.Third * MetresPerMillimetre
        );

    /// <summary>East, north and up, in a frame that drifts against ITRF2014 by some rates.</summary>
    public static Velocity VelocityIn(in Methods.Displacement rates, double latitude, double longitude)
    {
        var (x, y, z) = VelocityAt(latitude, longitude);
        return Velocity.FromGeocentric(x, y, z).Plus(rates, latitude, longitude);
    }

    public static MotionQuality QualityAt(double latitude, double longitude)
    {
        var (horizontal, vertical, deforming) = Lattice.At(latitude, longitude, MotionLattice.HorizontalDeviation);
        return new(
            Math.Exp(horizontal) * MetresPerMillimetre,
            Math.Exp(vertical) * MetresPerMillimetre,
            deforming > 0.5
        );
    }

    /// <summary>
    /// The text is base 64 of deflated bytes. Inside are the tiles' levels, the count of free nodes, and then band by
    /// band a 16-bit correction for each of them: first all the low bytes, and then the high ones. The lowest bit is
    /// the sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static MotionLattice Unpack(ReadOnlySpan<byte> text)
    {
        var packed = new byte[text.Length];
        Base64.DecodeFromUtf8(text, packed, out _, out var length);
        using var reader = new BinaryReader(
            new DeflateStream(new MemoryStream(packed, 0, length), CompressionMode.Decompress)
        );
        var levels = reader.ReadBytes(MotionLattice.Tiles);
        var count = reader.ReadInt32();
        var bytes = reader.ReadBytes(2 * MotionLattice.Bands * count);

        var node = 0;
        void Correct(double latitude, double longitude, Span<float> values)
        {
            for (var band = 0; band < values.Length; band++)
            {
                var coded = bytes[(2 * band * count) + node] | (bytes[(((2 * band) + 1) * count) + node] << 8);
                values[band] += ((coded >> 1) ^ -(coded & 1)) * Quanta[band];
            }

            node++;
        }

        return new(levels, Correct);
    }
}
