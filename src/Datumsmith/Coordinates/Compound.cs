using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>A horizontal position with a gravity-related height.</summary>
/// <typeparam name="TPosition">A geographic or projected position.</typeparam>
/// <typeparam name="TVertical">The height's datum.</typeparam>
public readonly partial record struct Compound<TPosition, TVertical> : ICoordinate<Compound<TPosition, TVertical>>
    where TPosition : struct, IPosition<TPosition>
    where TVertical : struct, IVerticalDatum
{
    private readonly double _first;
    private readonly double _second;
    private readonly double _metres;

    /// <summary>All zeros, for a database mapper to fill in.</summary>
    public Compound() { }

    /// <summary>Joins a position, whose ellipsoidal height is dropped, to a height.</summary>
    public Compound(TPosition position, Height<TVertical> height)
    {
        Position = position;
        Height = height;
    }

    /// <summary>The horizontal position. Its ellipsoidal height is not known, and reads zero.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public TPosition Position
    {
        get => TPosition.Create(_first, _second, 0);
        init => (_first, _second, _) = value.Values;
    }

    /// <summary>The gravity-related height.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public Height<TVertical> Height
    {
        get => new(_metres);
        init => _metres = value.Metres;
    }

    static CoordinateForm ICoordinate<Compound<TPosition, TVertical>>.Form => Form;

    static GeometryForm ICoordinate<Compound<TPosition, TVertical>>.GeometryForm =>
        TPosition.GeometryForm.WithHeights(TVertical.Epsg);

    private static CoordinateForm Form => TPosition.Form with { VerticalId = TVertical.Id };

    Point<double> ICoordinate<Compound<TPosition, TVertical>>.Values => Values;

    private Point<double> Values => new(_first, _second, _metres);

    static Compound<TPosition, TVertical> ICoordinate<Compound<TPosition, TVertical>>.Create(
        double first,
        double second,
        double third
    ) => new(TPosition.Create(first, second, 0), new(third));
}

/// <summary>Makes horizontal transforms carry gravity-related heights.</summary>
public static class Compound
{
    /// <summary>
    /// The same horizontal transform for points with heights on <paramref name="vertical"/>, which it leaves unchanged.
    /// </summary>
    public static Transform<Compound<TFrom, TVertical>, Compound<TTo, TVertical>> With<TFrom, TTo, TVertical>(
        this Transform<TFrom, TTo> transform,
        TVertical vertical
    )
        where TFrom : struct, IPosition<TFrom>
        where TTo : struct, IPosition<TTo>
        where TVertical : struct, IVerticalDatum =>
        transform.KeepingHeight<Compound<TFrom, TVertical>, Compound<TTo, TVertical>>();
}
