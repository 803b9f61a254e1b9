namespace Datumsmith.Methods;

/// <summary>A point of the unit sphere, along the east, north and up of a projection's centre.</summary>
[method: MethodImpl(Inline)]
internal readonly struct LocalVector<T>(T east, T north, T up)
{
    public readonly T East = east;
    public readonly T North = north;
    public readonly T Up = up;
}

/// <summary>Turns a sphere so that a point on its central meridian is on top.</summary>
internal readonly struct Tilt(double sinCentre, double cosCentre)
{
    // With the centre's latitude c, and a point's latitude phi and longitude lambda:
    //   east = cos phi sin lambda
    //   north = cos c sin phi - sin c cos phi cos lambda
    //   up = sin c sin phi + cos c cos phi cos lambda
    public double SinCentre => sinCentre;

    public double CosCentre => cosCentre;

    /// <summary>The longitude is in degrees, from -180 to 180.</summary>
    [MethodImpl(Inline)]
    public LocalVector<T> FromGlobe<T>(T sin, T cos, T longitude)
        where T : struct, ILane<T>
    {
        SinCosDegrees(longitude, out var sinLambda, out var cosLambda);
        var forwards = cos * cosLambda;
        return new(
            cos * sinLambda,
            T.Fma(sin, cosCentre, forwards * -sinCentre),
            T.Fma(sin, sinCentre, forwards * cosCentre)
        );
    }

    [MethodImpl(Inline)]
    public void ToGlobe<T>(LocalVector<T> vector, out T sin, out T cos, out T longitude)
        where T : struct, ILane<T>
    {
        var forwards = T.Fma(vector.Up, cosCentre, vector.North * -sinCentre);
        sin = T.Fma(vector.Up, sinCentre, vector.North * cosCentre);
        cos = Hypot(forwards, vector.East);
        longitude = Atan2(vector.East, forwards) * Degrees;
    }

    /// <summary>
    /// The same pair, for a sine, a cosine and a longitude that pass between two halves of a formula.
    /// </summary>
    [MethodImpl(Inline)]
    public LocalVector<T> FromGlobe<T>(in Halfway<T> onSphere)
        where T : struct, ILane<T>
    {
        var (sin, cos, longitude) = onSphere;
        return FromGlobe(sin, cos, longitude);
    }

    [MethodImpl(Inline)]
    public void ToGlobe<T>(LocalVector<T> vector, ref Halfway<T> onSphere)
        where T : struct, ILane<T>
    {
        ToGlobe(vector, out var sin, out var cos, out var longitude);
        onSphere.Keep(sin, cos, longitude);
    }

    /// <summary>1 + up, which keeps its digits opposite the centre.</summary>
    [MethodImpl(Inline)]
    public static T AboveAntipode<T>(LocalVector<T> vector)
        where T : struct, ILane<T>
    {
        var sine2 = T.Fma(vector.East, vector.East, vector.North * vector.North);
        return T.IfLess(vector.Up, 0, sine2 / (1 - vector.Up), vector.Up + 1);
    }
}
