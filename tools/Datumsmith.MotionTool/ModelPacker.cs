using System.IO.Compression;
using Datumsmith.GroundMotion;

namespace Datumsmith.MotionTool;

/// <summary>
/// Samples a field on the runtime's lattice, and writes the text that <see cref="MotionModel.Unpack"/> reads.
/// </summary>
internal static class ModelPacker
{
    /// <summary>Cells of 7 km.</summary>
    private const int MaxLevel = 5;

    /// <summary>Cells of 56 km, where no station could show anything finer.</summary>
    private const int MaxLevelWithoutStations = 2;

    /// <summary>How much greater a deviation may be than the lattice would make it.</summary>
    private const double MaxUnderstatement = 1.5;

    /// <param name="field">The model.</param>
    /// <param name="isWanted">Whether a tile is to be as fine as it needs. A test spares itself the others.</param>
    public static string Pack(VelocityField field, Func<int, bool> isWanted)
    {
        var occupied = field.Stations.Select(station => TileOf(station.Place)).ToHashSet();
        var levels = new byte[MotionLattice.Tiles];
        Parallel.For(
            0,
            levels.Length,
            tile =>
                levels[tile] = isWanted(tile)
                    ? LevelOf(field, tile, occupied.Contains(tile) ? MaxLevel : MaxLevelWithoutStations)
                    : (byte)0
        );

        List<int[]> corrections = [];
        _ = new MotionLattice(
            levels,
            (latitude, longitude, values) => corrections.Add(Correct(values, field.At(latitude, longitude)))
        );

        var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new DeflateStream(packed, CompressionLevel.SmallestSize)))
        {
            writer.Write(levels);
            writer.Write(corrections.Count);
            for (var band = 0; band < MotionLattice.Bands; band++)
            {
                var coded = corrections.ConvertAll(node => (node[band] << 1) ^ (node[band] >> 31));
                writer.Write([.. coded.Select(value => (byte)value)]);
                writer.Write([.. coded.Select(value => (byte)(value >> 8))]);
            }
        }

        return Convert
                .ToBase64String(packed.ToArray(), Base64FormattingOptions.InsertLineBreaks)
                .ReplaceLineEndings("\n") + "\n";
    }

    public static int TileOf(Place place) =>
        ((int)((place.Latitude + 90) / MotionLattice.TileDegrees) * MotionLattice.TileColumns)
        + ((int)((place.Longitude + 540) / MotionLattice.TileDegrees) % MotionLattice.TileColumns);

    /// <summary>What the lattice may lose is small beside what the field does not know.</summary>
    private static double ToleranceOf(FieldValue value) => Math.Max(0.3, 0.25 * value.HorizontalDeviation);

    /// <summary>Halves a tile's cells until the next nodes would add nothing.</summary>
    private static byte LevelOf(VelocityField field, int tile, int maxLevel)
    {
        var (tileRow, tileColumn) = Math.DivRem(tile, MotionLattice.TileColumns);
        var south = (tileRow * MotionLattice.TileDegrees) - 90;
        var west = (tileColumn * MotionLattice.TileDegrees) - 180;
        bool Holds(int level)
        {
            var side = (2 << level) + 1;
            var step = (double)MotionLattice.TileDegrees / (side - 1);
            FieldValue Node(int row, int column) => field.At(south + (row * step), west + (column * step));
            bool IsPredicted(int row, int column)
            {
                var (up, across) = (row % 2, column % 2);
                FieldValue[] around =
                [
                    Node(row - up, column - across),
                    Node(row - up, column + across),
                    Node(row + up, column - across),
                    Node(row + up, column + across),
                ];
                var own = Node(row, column);
                var velocity = around.Aggregate(default(Vector), (sum, other) => sum + other.Velocity) * 0.25;
                var deviation = Math.Exp(around.Average(other => Math.Log(other.HorizontalDeviation)));
                return (own.Velocity - velocity).Length <= ToleranceOf(own)
                    && own.HorizontalDeviation <= MaxUnderstatement * deviation;
            }

            return Enumerable.Range(0, side * side).All(i => IsPredicted(i / side, i % side));
        }

        // A volcano may lie between the nodes of a coarse level, which would then seem to hold.
        var isDisturbed = field.Stations.Any(station =>
            TileOf(station.Place) == tile && IsRestlessAlone(field, station)
        );
        return (byte)(isDisturbed ? maxLevel : Enumerable.Range(0, maxLevel).FirstOrDefault(Holds, maxLevel));
    }

    private static bool IsRestlessAlone(VelocityField field, Station station) =>
        !station.Setting.IsDeforming && field.At(station.Place.Latitude, station.Place.Longitude).IsDeforming;

    /// <summary>Brings a node's values near the field's, and returns the steps that this took in each band.</summary>
    private static int[] Correct(Span<float> values, FieldValue wanted)
    {
        double[] targets =
        [
            wanted.Velocity.X,
            wanted.Velocity.Y,
            wanted.Velocity.Z,
            Math.Log(wanted.HorizontalDeviation),
            Math.Log(wanted.VerticalDeviation),
            wanted.IsDeforming ? 1 : 0,
        ];
        var steps = new int[MotionLattice.Bands];
        for (var band = 0; band < steps.Length; band++)
        {
            // Where the field is vague, a small correction is not worth its bytes.
            var miss = targets[band] - values[band];
            var isIdle = band < MotionLattice.HorizontalDeviation && Math.Abs(miss) < 0.1 * wanted.HorizontalDeviation;
            steps[band] = isIdle ? 0 : (int)Math.Round(miss / MotionModel.Quanta[band]);
            values[band] += steps[band] * MotionModel.Quanta[band];
        }

        return steps;
    }
}
