namespace Datumsmith.Surfaces;

/// <summary>One band's values at the corners of a cell.</summary>
internal struct Cell<T>
{
    public T SouthWest;
    public T SouthEast;
    public T NorthWest;
    public T NorthEast;
}

internal static class Cell
{
    /// <summary>Bilinear: along the southern and northern edges, then between them. Up and right are in cells.</summary>
    [MethodImpl(Inline)]
    public static T At<T>(in Cell<T> cell, T up, T right)
        where T : struct, ILane<T> =>
        Lerp(Lerp(cell.SouthWest, cell.SouthEast, right), Lerp(cell.NorthWest, cell.NorthEast, right), up);

    /// <summary>As in PROJ, the corners that have data share the weight of those that have none.</summary>
    public static double AroundGaps(in Cell<double> cell, double up, double right)
    {
        ReadOnlySpan<double> corners = [cell.SouthWest, cell.SouthEast, cell.NorthWest, cell.NorthEast];
        double sum = 0;
        double total = 0;
        for (var corner = 0; corner < corners.Length; corner++)
        {
            var (row, column) = Math.DivRem(corner, 2);
            var weight = (column == 1 ? right : 1 - right) * (row == 1 ? up : 1 - up);
            if (double.IsFinite(corners[corner]))
            {
                sum += corners[corner] * weight;
                total += weight;
            }
        }

        return total > 0 ? sum / total : double.NaN;
    }
}
