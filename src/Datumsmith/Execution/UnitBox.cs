namespace Datumsmith;

/// <summary>A box of eastings, northings and heights, measured from -1 to 1 along each.</summary>
internal readonly struct UnitBox(Point<double> least, Point<double> most)
{
    private readonly Point<double> _middle = new(
        (least.First + most.First) / 2,
        (least.Second + most.Second) / 2,
        (least.Third + most.Third) / 2
    );
    private readonly Point<double> _scale = new(
        2 / (most.First - least.First),
        2 / (most.Second - least.Second),
        2 / (most.Third - least.Third)
    );

    /// <summary>Measures a point, and returns the lanes that are outside.</summary>
    [MethodImpl(Inline)]
    public int Measure<T>(in Point<T> point, out Point<T> unit)
        where T : struct, ILane<T>
    {
        unit = new(
            (point.First - _middle.First) * _scale.First,
            (point.Second - _middle.Second) * _scale.Second,
            (point.Third - _middle.Third) * _scale.Third
        );
        return T.Outside(unit.First, 1) | T.Outside(unit.Second, 1) | T.Outside(unit.Third, 1);
    }

    public Point<Scalar> PointAt(double x, double y, double z) =>
        new(
            _middle.First + (x / _scale.First),
            _middle.Second + (y / _scale.Second),
            _middle.Third + (z / _scale.Third)
        );
}
