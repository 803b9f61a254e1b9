using NetTopologySuite.Geometries;

namespace Datumsmith.NetTopologySuite;

/// <summary>A geometry that could not be transformed.</summary>
/// <param name="Index">Its place among those that were given.</param>
/// <param name="Error">
/// What it would have thrown alone: a <see cref="TransformException"/> for a vertex, a <see cref="RouteException"/> for its
/// SRID or its route, a <see cref="Surfaces.SurfaceException"/> for a file, or an <see cref="ArgumentException"/>.
/// </param>
public sealed record GeometryFailure(int Index, Exception Error);

/// <summary>What became of many geometries.</summary>
/// <typeparam name="TGeometry">Their type.</typeparam>
/// <param name="Geometries">The results in the same order. One that failed, or was null, is null.</param>
/// <param name="Failures">Each failure, in order.</param>
public sealed record GeometryResults<TGeometry>(
    IReadOnlyList<TGeometry?> Geometries,
    IReadOnlyList<GeometryFailure> Failures
)
    where TGeometry : Geometry?;
