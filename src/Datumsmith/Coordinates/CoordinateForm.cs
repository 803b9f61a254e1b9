namespace Datumsmith;

/// <summary>What a point's values are.</summary>
internal enum CoordinateAxes
{
    Geographic,
    Projected,
    Geocentric,

    /// <summary>A gravity-related height alone, which is the third value.</summary>
    Height,
}

/// <summary>What a coordinate type is, for code that is not generic over it.</summary>
/// <param name="Axes">What its values are.</param>
/// <param name="Id">Its datum or grid.</param>
/// <param name="Epsg">That system's code in this form, or zero.</param>
internal readonly record struct CoordinateForm(CoordinateAxes Axes, string Id, int Epsg)
{
    public double MetresPerUnit { get; init; } = 1;

    /// <summary>The datum of its heights, or null if they are ellipsoidal.</summary>
    public string? VerticalId { get; init; }
}
