namespace Datumsmith.Lanes;

/// <summary>
/// Untyped coordinates in the library's one order: latitude, longitude (degrees) and height;
/// easting, northing and height; or X, Y and Z.
/// </summary>
internal struct Point<T>
{
    public T First;
    public T Second;
    public T Third;

    [MethodImpl(Inline)]
    public Point(T first, T second, T third)
    {
        First = first;
        Second = second;
        Third = third;
    }

    [MethodImpl(Inline)]
    public readonly void Deconstruct(out T first, out T second, out T third)
    {
        first = First;
        second = Second;
        third = Third;
    }
}
