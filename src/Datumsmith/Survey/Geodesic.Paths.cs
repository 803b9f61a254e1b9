namespace Datumsmith.Survey;

// Lengths and areas of paths whose edges are geodesics. A ring may repeat its first point at its end, or not.
// Each has a form for arrays, since C# 12 cannot choose between a span and a sequence for one.
public readonly partial record struct Geodesic
{
    private enum Measuring
    {
        Line,
        Perimeter,
        Area,
    }

    /// <summary>Metres along a line of points.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Length<TDatum>(ReadOnlySpan<Geographic<TDatum>> line)
        where TDatum : struct, IDatum => Measure(line, Measuring.Line).Length;

    /// <inheritdoc cref="Length{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Length<TDatum>(Geographic<TDatum>[] line)
        where TDatum : struct, IDatum => Length<TDatum>(line.AsSpan());

    /// <inheritdoc cref="Length{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Length<TDatum>(IEnumerable<Geographic<TDatum>> line)
        where TDatum : struct, IDatum => Length(SpanOf(line));

    /// <summary>The same on any ellipsoid, from latitudes and then longitudes in degrees.</summary>
    /// <exception cref="ArgumentException">The two differ in length.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Length(Ellipsoid ellipsoid, ReadOnlySpan<double> latitudes, ReadOnlySpan<double> longitudes) =>
        Measure(ellipsoid, latitudes, longitudes, Measuring.Line).Length;

    /// <summary>Metres round a ring.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Perimeter<TDatum>(ReadOnlySpan<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => Measure(ring, Measuring.Perimeter).Length;

    /// <inheritdoc cref="Perimeter{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Perimeter<TDatum>(Geographic<TDatum>[] ring)
        where TDatum : struct, IDatum => Perimeter<TDatum>(ring.AsSpan());

    /// <inheritdoc cref="Perimeter{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Perimeter<TDatum>(IEnumerable<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => Perimeter(SpanOf(ring));

    /// <summary>The same on any ellipsoid, from latitudes and then longitudes in degrees.</summary>
    /// <exception cref="ArgumentException">The two differ in length.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Perimeter(
        Ellipsoid ellipsoid,
        ReadOnlySpan<double> latitudes,
        ReadOnlySpan<double> longitudes
    ) => Measure(ellipsoid, latitudes, longitudes, Measuring.Perimeter).Length;

    /// <summary>Square metres in a ring, whichever way it runs. It may hold a pole or cross 180°. Of its two sides, the smaller counts.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Area<TDatum>(ReadOnlySpan<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => Math.Abs(Measure(ring, Measuring.Area).SignedArea);

    /// <inheritdoc cref="Area{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Area<TDatum>(Geographic<TDatum>[] ring)
        where TDatum : struct, IDatum => Area<TDatum>(ring.AsSpan());

    /// <inheritdoc cref="Area{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double Area<TDatum>(IEnumerable<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => Area(SpanOf(ring));

    /// <summary>The same on any ellipsoid, from latitudes and then longitudes in degrees.</summary>
    /// <exception cref="ArgumentException">The two differ in length.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double Area(Ellipsoid ellipsoid, ReadOnlySpan<double> latitudes, ReadOnlySpan<double> longitudes) =>
        Math.Abs(Measure(ellipsoid, latitudes, longitudes, Measuring.Area).SignedArea);

    /// <summary>The same area, which is negative if the ring runs clockwise round it.</summary>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double SignedArea<TDatum>(ReadOnlySpan<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => Measure(ring, Measuring.Area).SignedArea;

    /// <inheritdoc cref="SignedArea{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double SignedArea<TDatum>(Geographic<TDatum>[] ring)
        where TDatum : struct, IDatum => SignedArea<TDatum>(ring.AsSpan());

    /// <inheritdoc cref="SignedArea{TDatum}(ReadOnlySpan{Geographic{TDatum}})"/>
    public static double SignedArea<TDatum>(IEnumerable<Geographic<TDatum>> ring)
        where TDatum : struct, IDatum => SignedArea(SpanOf(ring));

    /// <summary>The same on any ellipsoid, from latitudes and then longitudes in degrees.</summary>
    /// <exception cref="ArgumentException">The two differ in length.</exception>
    /// <exception cref="TransformException">A point is not finite, or is past a pole.</exception>
    public static double SignedArea(
        Ellipsoid ellipsoid,
        ReadOnlySpan<double> latitudes,
        ReadOnlySpan<double> longitudes
    ) => Measure(ellipsoid, latitudes, longitudes, Measuring.Area).SignedArea;

    private static ReadOnlySpan<T> SpanOf<T>(IEnumerable<T> points) =>
        points switch
        {
            List<T> list => CollectionsMarshal.AsSpan(list),
            T[] array => array,
            _ => points.ToArray(),
        };

    private static PathMeasure Measure<TDatum>(ReadOnlySpan<Geographic<TDatum>> points, Measuring what)
        where TDatum : struct, IDatum
    {
        var path = new PathMeasure(TDatum.Ellipsoid, wantsArea: what == Measuring.Area);
        foreach (var point in points)
        {
            path.Add(point.LatitudeDegrees, point.LongitudeDegrees);
        }

        return Finished(path, what);
    }

    private static PathMeasure Measure(
        Ellipsoid ellipsoid,
        ReadOnlySpan<double> latitudes,
        ReadOnlySpan<double> longitudes,
        Measuring what
    )
    {
        if (latitudes.Length != longitudes.Length)
        {
            throw new ArgumentException("There must be as many longitudes as latitudes.", nameof(longitudes));
        }

        var path = new PathMeasure(ellipsoid, wantsArea: what == Measuring.Area);
        for (var i = 0; i < latitudes.Length; i++)
        {
            path.Add(latitudes[i], longitudes[i]);
        }

        return Finished(path, what);
    }

    private static PathMeasure Finished(PathMeasure path, Measuring what)
    {
        if (what != Measuring.Line)
        {
            path.Close();
        }

        return path;
    }
}
