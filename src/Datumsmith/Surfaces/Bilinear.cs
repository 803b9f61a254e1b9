using System.Runtime.Intrinsics;

namespace Datumsmith.Surfaces;

/// <summary>A rule for the value between a lattice's nodes. It takes two bands at once.</summary>
internal interface IInterpolation
{
    /// <summary>How many rows it reads, and how many columns.</summary>
    static abstract int Nodes { get; }

    /// <summary>Whether the nodes that have data stand in for those that have none.</summary>
    static abstract bool BridgesGaps { get; }

    /// <summary>The first of the rows or columns that it reads, for a place away from the edges.</summary>
    static abstract T First<T>(T index)
        where T : struct, ILane<T>;

    /// <summary>At some cells up and right of the south-western node.</summary>
    static abstract Vector128<double> At(Patch patch, double up, double right);
}

/// <summary>The nodes from a south-western one, with the steps to the next in each direction.</summary>
internal readonly ref struct Patch
{
    private readonly ref float _corner;
    private readonly nint _north;
    private readonly nint _east;

    /// <summary>Nothing is checked: the caller has clamped the corner so that every node is in the lattice.</summary>
    [MethodImpl(Inline)]
    public Patch(ref float corner, nint north, nint east)
    {
        _corner = ref corner;
        _north = north;
        _east = east;
    }

    /// <summary>Two bands. The second means nothing after the last.</summary>
    [MethodImpl(Inline)]
    public Vector128<double> Node(int row, int column) =>
        Vector128.WidenLower(Vector128.LoadUnsafe(ref Unsafe.Add(ref _corner, (row * _north) + (column * _east))));
}

/// <summary>Along a cell's southern and northern edges, then between them.</summary>
internal readonly struct Bilinear : IInterpolation
{
    public static int Nodes => 2;

    public static bool BridgesGaps => true;

    [MethodImpl(Inline)]
    public static T First<T>(T index)
        where T : struct, ILane<T> => T.Round(index - 0.5);

    [MethodImpl(Inline)]
    public static Vector128<double> At(Patch patch, double up, double right) =>
        Line(Line(patch.Node(0, 0), patch.Node(0, 1), right), Line(patch.Node(1, 0), patch.Node(1, 1), right), up);

    [MethodImpl(Inline)]
    public static Vector128<double> Line(Vector128<double> f0, Vector128<double> f1, double x) =>
        Vector128.MultiplyAddEstimate(f1 - f0, Vector128.Create(x), f0);

    /// <summary>One band. As in PROJ, the corners that have data share the weight of those that have none.</summary>
    public static double AroundGaps(Patch patch, double up, double right)
    {
        double sum = 0;
        double total = 0;
        for (var corner = 0; corner < 4; corner++)
        {
            var (row, column) = Math.DivRem(corner, 2);
            var value = patch.Node(row, column)[0];
            var weight = (column == 1 ? right : 1 - right) * (row == 1 ? up : 1 - up);
            if (double.IsFinite(value))
            {
                sum += value * weight;
                total += weight;
            }
        }

        return total > 0 ? sum / total : double.NaN;
    }
}

/// <summary>Parabolas along three rows, then across their results (NOAA memorandum NOS NGS 84).</summary>
internal readonly struct Biquadratic : IInterpolation
{
    public static int Nodes => 3;

    public static bool BridgesGaps => false;

    /// <summary>The middle node is the nearest. Half way between two, that is the lower.</summary>
    [MethodImpl(Inline)]
    public static T First<T>(T index)
        where T : struct, ILane<T>
    {
        var nearest = T.Round(index);
        return nearest - T.IfLess(-0.5, index - nearest, 1, 2);
    }

    [MethodImpl(Inline)]
    public static Vector128<double> At(Patch patch, double up, double right) =>
        Parabola(Along(patch, 0, right), Along(patch, 1, right), Along(patch, 2, right), up);

    [MethodImpl(Inline)]
    private static Vector128<double> Along(Patch patch, int row, double right) =>
        Parabola(patch.Node(row, 0), patch.Node(row, 1), patch.Node(row, 2), right);

    /// <summary>f0 + x (f1 - f0) + x (x - 1) (f2 - 2 f1 + f0) / 2.</summary>
    [MethodImpl(Inline)]
    private static Vector128<double> Parabola(
        Vector128<double> f0,
        Vector128<double> f1,
        Vector128<double> f2,
        double x
    ) =>
        Vector128.MultiplyAddEstimate(
            f2 - f1 - (f1 - f0),
            Vector128.Create(x * (x - 1) * 0.5),
            Bilinear.Line(f0, f1, x)
        );
}
