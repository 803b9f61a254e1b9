using Datumsmith.GroundMotion;

namespace Datumsmith.Methods;

/// <summary>Moves a point from its own epoch to another, by the built-in model's velocity.</summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="toEpoch">
/// The decimal year of the results. The inverse leads from there to the epoch of the call.
/// </param>
/// <param name="translationRate">From ITRF2014 to the points' frame, in metres a year.</param>
/// <param name="rotationRate">The same in arc-seconds a year, in the position vector convention.</param>
/// <param name="scaleRate">The same in parts per million a year.</param>
public readonly struct ModelledMotion(
    Ellipsoid source,
    Ellipsoid target,
    double toEpoch,
    ReadOnlySpan<double> translationRate,
    ReadOnlySpan<double> rotationRate,
    double scaleRate
) : ITimedMethod<VelocityOffset>
{
    private readonly Displacement _rates = Displacement.Of(
        translationRate,
        rotationRate,
        scaleRate,
        RotationConvention.PositionVector
    );

    Step ITimedMethod<VelocityOffset>.AsStep() =>
        new TimedStep<Drift<Velocities>, Forwards>(new(default, _rates, source, target, toEpoch));

    private readonly struct Velocities : IVelocities
    {
        public static bool AreLocal => false;

        [MethodImpl(Inline)]
        public PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
            where T : struct, ILane<T>
        {
            velocity = MotionModel.VelocityAt(place.First, place.Second);
            return PointStatus.Ok;
        }

        [MethodImpl(HotLoop)]
        public ulong At<T>(in Block places, ulong wanted, in Block velocities)
            where T : struct, ILane<T>
        {
            // The three stages of MotionLattice.At each wait on a look-up, so each has a loop.
            Unsafe.SkipInit(out HalfwayScratch forCells);
            var lattice = MotionModel.Lattice;
            ref var first = ref forCells.First<T>();
            for (var index = 0; index < places.Length; index += T.Count)
            {
                var (latitude, longitude, _) = places.LoadFromColumns<T>(index);
                MotionLattice.FindTiles(latitude, longitude, ref Unsafe.Add(ref first, index / T.Count));
            }

            for (var group = 0; group < places.Length / T.Count; group++)
            {
                lattice.FindCells(ref Unsafe.Add(ref first, group));
            }

            for (var index = 0; index < places.Length; index += T.Count)
            {
                var millimetres = lattice.Interpolate(Unsafe.Add(ref first, index / T.Count), firstBand: 0);
                velocities.StoreInColumns(index, MotionModel.InMetres(millimetres));
            }

            return 0;
        }
    }
}
