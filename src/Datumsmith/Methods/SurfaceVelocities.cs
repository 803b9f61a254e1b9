using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>Velocities east, north and up, interpolated in a surface.</summary>
internal readonly struct SurfaceVelocities(SurfaceFile file) : IVelocities
{
    public static bool AreLocal => true;

    [MethodImpl(Inline)]
    public PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        file.Open(SurfaceKind.Velocities)
            .Interpolate(new Bilinear<T>(), place.First, place.Second, out velocity, ref guard);

    [MethodImpl(HotLoop)]
    public ulong At<T>(in Block places, ulong wanted, in Block velocities)
        where T : struct, ILane<T>
    {
        if (T.Count > 1 && SurfaceWindow.TryFind(file.Open(SurfaceKind.Velocities), places, out var window))
        {
            wanted &= InWindow<T>(window, places, velocities);
        }

        ulong refused = 0;
        for (var index = 0; index < places.Length && wanted >> index != 0; index += T.Count)
        {
            var lanes = Run.LanesOf<T>(wanted, index);
            if (lanes != 0)
            {
                var guard = new Guard<T> { Refused = Guard<T>.AllLanes & ~lanes };
                var status = At(places.LoadFromColumns<T>(index), out var velocity, ref guard);
                SetLanes(ref velocity, ~lanes, velocities.LoadFromColumns<T>(index));
                velocities.StoreInColumns(index, velocity);
                refused |= (ulong)(status == PointStatus.Ok ? lanes & guard.Refused : lanes) << index;
            }
        }

        return refused;
    }

    /// <summary>Returns the places that are outside the window, or beside a gap.</summary>
    [MethodImpl(HotLoop)]
    private static ulong InWindow<T>(in SurfaceWindow window, in Block places, in Block velocities)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out HalfwayScratch forCells);
        ref var cell = ref forCells.First<T>();
        ulong left = 0;
        for (var index = 0; index < places.Length; index += T.Count, cell = ref Unsafe.Add(ref cell, 1))
        {
            Guard<T> guard = default;
            window.FindCells(places.LoadFromColumns<T>(index), ref cell, ref guard);
            left |= (ulong)guard.Refused << index;
        }

        cell = ref forCells.First<T>();
        for (var index = 0; index < places.Length; index += T.Count, cell = ref Unsafe.Add(ref cell, 1))
        {
            var (up, right) = cell;
            var velocity = Bilinear<T>.OfThreeBands(window.Lattice, cell.Indexes, up, right);
            velocities.StoreInColumns(index, velocity);
            left |= (ulong)T.Outside(velocity.First + velocity.Second + velocity.Third, double.MaxValue) << index;
        }

        return left;
    }
}
