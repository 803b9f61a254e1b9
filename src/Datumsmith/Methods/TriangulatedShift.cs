using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// An affine map in each triangle of a network (PROJ's tinshift): exact at the vertices, continuous, and refused
/// outside unless its file names a fallback.
/// </summary>
/// <param name="file">The triangulation.</param>
/// <param name="geographic">
/// Whether its x and y are longitude and latitude in degrees, not easting and northing.
/// </param>
public readonly struct TriangulatedShift(SurfaceFile file, bool geographic) : IMethod
{
    // In the triangle with corners A, B and C, a point P = A + u (B - A) + v (C - A) goes to A' + u (B' - A') + v (C' -
    // A'). The inverse is the same with the two sets of corners exchanged. TriangleMesh finds the triangle, and u and
    // v.
    static Traits IMethod.Traits => Traits.LooksUp;

    [MethodImpl(Inline)]
    PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
        Apply(file.Triangulation.Forward, ref point, ref guard);

    [MethodImpl(Inline)]
    PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
        Apply(file.Triangulation.Inverse, ref point, ref guard);

    [MethodImpl(Inline)]
    private PointStatus Apply<T>(TriangleMesh mesh, ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        var off = 0;
        for (var lane = 0; lane < T.Count; lane++)
        {
            ref var first = ref ValueIn(ref point.First, lane);
            ref var second = ref ValueIn(ref point.Second, lane);
            ref var third = ref ValueIn(ref point.Third, lane);
            var status = geographic
                ? mesh.ApplyToDegrees(ref first, ref second, ref third)
                : mesh.Apply(ref first, ref second, ref third);
            off |= status == PointStatus.Ok ? 0 : 1 << lane;
        }

        return guard.Refuse(off) ? PointStatus.Ok : PointStatus.OffSurface;
    }
}
