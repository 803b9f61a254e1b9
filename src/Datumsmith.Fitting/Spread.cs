namespace Datumsmith.Fitting;

/// <summary>
/// The RMS distance of some points from their middle, along their best line and across it, in metres.
/// </summary>
internal readonly record struct Spread(double Along, double Across)
{
    public bool IsNearlyLine => Across < 0.05 * Along;

    /// <summary>These are the singular values of the centred points.</summary>
    public static Spread Of(IReadOnlyCollection<PlanePoint> plane)
    {
        var centre = new PlanePoint(plane.Average(point => point.X), plane.Average(point => point.Y));
        var qr = new Solving.RunningQr(2);
        foreach (var point in plane)
        {
            qr.Add([point.X - centre.X, point.Y - centre.Y]);
        }

        var spreads = qr.Fold().Svd(computeVectors: false).S / Math.Sqrt(plane.Count);
        return new(spreads[0], spreads[1]);
    }
}
