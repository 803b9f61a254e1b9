using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>
/// A box in degrees, or in a grid's eastings and northings. In degrees, a box across 180° has a greater
/// <paramref name="West"/> than <paramref name="East"/>, as in GeoJSON.
/// </summary>
/// <typeparam name="TPosition">The positions that it holds.</typeparam>
/// <param name="West">The western longitude, or the least easting.</param>
/// <param name="South">The least latitude or northing.</param>
/// <param name="East">The eastern longitude, or the greatest easting.</param>
/// <param name="North">The greatest latitude or northing.</param>
public readonly record struct BoundingBox<TPosition>(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double West,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double South,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double East,
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double North
)
    where TPosition : struct, IPosition<TPosition>;

/// <summary>Transforms boxes.</summary>
public static class BoundingBoxes
{
    /// <summary>
    /// The least box around the transformed one, whose edges may curve. One that holds a pole has every longitude.
    /// </summary>
    /// <exception cref="TransformException">Part of the box cannot be computed.</exception>
    public static BoundingBox<TTo> ApplyToBox<TFrom, TTo>(this Transform<TFrom, TTo> transform, BoundingBox<TFrom> box)
        where TFrom : struct, IPosition<TFrom>
        where TTo : struct, IPosition<TTo> => transform.ApplyToBox(box, partial: false);

    /// <summary>
    /// The same, but with <paramref name="partial"/> a box that reaches beyond the transform's range gives the box of the
    /// part that can be computed. A part narrower than a 256th of the box may be missed.
    /// </summary>
    /// <exception cref="TransformException">No part can be computed, or without partial some part cannot.</exception>
    public static BoundingBox<TTo> ApplyToBox<TFrom, TTo>(
        this Transform<TFrom, TTo> transform,
        BoundingBox<TFrom> box,
        bool partial
    )
        where TFrom : struct, IPosition<TFrom>
        where TTo : struct, IPosition<TTo>
    {
        var search = new BoxSearch(transform.Pipeline, transform.Epoch, TFrom.Form.Axes, TTo.Form.Axes);
        var sides = new BoxSearch.Sides(box.West, box.South, box.East, box.North);
        var (west, south, east, north) = partial ? search.AroundPart(sides) : search.Around(sides);
        return new(west, south, east, north);
    }
}
