using static Datumsmith.BoxSearch;

namespace Datumsmith;

/// <summary>
/// Finds the box around the image of that part of another which can be computed, at zero height. The part has no known
/// shape, so it is found on a lattice, and each side is then followed to its furthest reach.
/// </summary>
internal sealed class PartialBoxSearch(BoxSearch whole, bool toDegrees)
{
    private const int Cells = 256;

    /// <summary>Each round halves the lattice's step, so the last is about 1e-14 of the box.</summary>
    private const int Rounds = 40;
    private const int StepsEachWay = 8;

    /// <summary>Longitudes are counted from this one, which is chosen so that the part does not cross its opposite.</summary>
    private double _middle;

    public Sides Around(Sides box)
    {
        try
        {
            return whole.Around(box);
        }
        catch (TransformException)
        {
            var samples = Lattice().ToList();
            if (samples.Count == 0)
            {
                throw;
            }

            return Around(samples);
        }
    }

    /// <summary>Opposite the widest gap between the longitudes.</summary>
    private static double MiddleOf(IEnumerable<double> longitudes)
    {
        var sorted = longitudes.Order().ToList();
        var (start, end) = sorted.Zip(sorted.Skip(1).Append(sorted[0] + 360)).MaxBy(gap => gap.Second - gap.First);
        return ((start + end) / 2) + 180;
    }

    private Sides Around(List<Sample> samples)
    {
        _middle = toDegrees ? MiddleOf(samples.Select(sample => sample.X)) : 0;
        var result = new Sides(
            -Furthest(samples, sample => -Unwrapped(sample.X)),
            -Furthest(samples, sample => -sample.Y),
            Furthest(samples, sample => Unwrapped(sample.X)),
            Furthest(samples, sample => sample.Y)
        );
        return toDegrees ? whole.OnGlobe(result) : result;
    }

    private double Unwrapped(double x) => toDegrees ? _middle + Math.IEEERemainder(x - _middle, 360) : x;

    private IEnumerable<Sample> Lattice() => Near(0.5, 0.5, step: 1.0 / Cells, stepsEachWay: Cells / 2);

    private double Furthest(List<Sample> samples, Func<Sample, double> reach)
    {
        var best = samples.MaxBy(reach);
        var step = 1.0 / Cells;
        for (var round = 0; round < Rounds; round++)
        {
            step /= 2;
            best = Near(best.Across, best.Up, step, StepsEachWay).Prepend(best).MaxBy(reach);
        }

        return reach(best);
    }

    private IEnumerable<Sample> Near(double across, double up, double step, int stepsEachWay)
    {
        for (var row = -stepsEachWay; row <= stepsEachWay; row++)
        {
            for (var column = -stepsEachWay; column <= stepsEachWay; column++)
            {
                var nearAcross = Math.Clamp(across + (column * step), 0, 1);
                var nearUp = Math.Clamp(up + (row * step), 0, 1);
                if (whole.ImageAt(nearAcross, nearUp) is var (x, y))
                {
                    yield return new(nearAcross, nearUp, x, y);
                }
            }
        }
    }

    /// <summary>A place at fractions of the box's width and height, and its image.</summary>
    private readonly record struct Sample(double Across, double Up, double X, double Y);
}
