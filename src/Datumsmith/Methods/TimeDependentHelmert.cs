namespace Datumsmith.Methods;

/// <summary>Seven parameters and their yearly rates (IOGP 7-2, methods 1053 and 1056).</summary>
/// <param name="source">The source datum's ellipsoid.</param>
/// <param name="target">The target datum's ellipsoid.</param>
/// <param name="convention">The sign of the rotations.</param>
/// <param name="translation">Metres.</param>
/// <param name="rotation">Arc-seconds.</param>
/// <param name="scale">Parts per million.</param>
/// <param name="translationRate">Metres a year.</param>
/// <param name="rotationRate">Arc-seconds a year.</param>
/// <param name="scaleRate">Parts per million a year.</param>
/// <param name="referenceEpoch">The decimal year at which the seven parameters hold.</param>
public readonly struct TimeDependentHelmert(
    Ellipsoid source,
    Ellipsoid target,
    RotationConvention convention,
    ReadOnlySpan<double> translation,
    ReadOnlySpan<double> rotation,
    double scale,
    ReadOnlySpan<double> translationRate,
    ReadOnlySpan<double> rotationRate,
    double scaleRate,
    double referenceEpoch
) : ITimedMethod<Helmert>
{
    // At the epoch t, each parameter P of Helmert is P(t0) + (dP / dt) (t - t0), where t0 is the reference epoch.
    private readonly Parameters _values = Parameters.Of(translation, rotation, scale, convention);
    private readonly Parameters _rates = Parameters.Of(translationRate, rotationRate, scaleRate, convention);

    Step ITimedMethod<Helmert>.AsStep() =>
        new TimedStep<Formula, Forwards>(new(source, target, _values, _rates, referenceEpoch));

    /// <summary>In the units of <see cref="Similarity{T}"/>.</summary>
    private readonly record struct Parameters(
        double Tx,
        double Ty,
        double Tz,
        double Rx,
        double Ry,
        double Rz,
        double Scale
    )
    {
        public static Parameters Of(
            ReadOnlySpan<double> metres,
            ReadOnlySpan<double> arcSeconds,
            double ppm,
            RotationConvention convention
        )
        {
            var turn = Similarity.RadiansPerSecond(convention);
            return new(
                metres[0],
                metres[1],
                metres[2],
                arcSeconds[0] * turn,
                arcSeconds[1] * turn,
                arcSeconds[2] * turn,
                ppm * Similarity.PerMillion
            );
        }
    }

    /// <summary>The short path is a <see cref="SmallMove"/>. The whole formula goes through geocentric coordinates.</summary>
    private readonly struct Formula(
        Ellipsoid source,
        Ellipsoid target,
        Parameters values,
        Parameters rates,
        double referenceEpoch
    ) : ITimedFormula
    {
        private readonly SmallMove _onwards = new(source, target);
        private readonly SmallMove _back = new(target, source);
        private readonly GeocentricConversion _source = new(source);
        private readonly GeocentricConversion _target = new(target);

        public static bool HasShortPath => true;

        [MethodImpl(HotLoop)]
        public ulong TryShortPath<TDirection, T>(in Run run, in BlockEpochs epochs)
            where TDirection : struct
            where T : struct, ILane<T>
        {
            Unsafe.SkipInit(out HalfwayScratch forSites);
            Unsafe.SkipInit(out Scratch forMoves);
            ref var sites = ref forSites.First<T>();
            var moves = forMoves.Columns(run.Given.Length);
            ref readonly var small = ref typeof(TDirection) == typeof(Forwards) ? ref _onwards : ref _back;
            small.FindSites(run.Given, ref sites);
            FindMoves<TDirection, T>(small, run.Given, epochs, ref sites, moves);
            return Arrive(small, run, ref sites, moves);
        }

        [MethodImpl(HotLoop)]
        public PointStatus Apply<TDirection, T>(ref Point<T> point, in T epoch, ref Guard<T> guard)
            where TDirection : struct
            where T : struct, ILane<T>
        {
            var (from, to) = typeof(TDirection) == typeof(Forwards) ? (_source, _target) : (_target, _source);
            var status = from.ToGeocentricApart(ref point, ref guard);
            var (dx, dy, dz) = MoveAt<TDirection, T>(point, epoch);
            point = new(point.First + dx, point.Second + dy, point.Third + dz);
            return status == PointStatus.Ok ? to.ToGeographic(ref point, ref guard) : status;
        }

        [MethodImpl(HotLoop)]
        private static ulong Arrive<T>(in SmallMove small, in Run run, ref Halfway<T> site, in Block moves)
            where T : struct, ILane<T>
        {
            ulong refused = 0;
            for (nint index = 0; index < moves.Length; index += T.Count, site = ref Unsafe.Add(ref site, 1))
            {
                var point = run.Given.LoadFromColumns<T>(index);
                refused |=
                    (ulong)small.Shift(point, site, moves.LoadFromColumns<T>(index), out var shift) << (int)index;
                run.Points.Store<T>(
                    index,
                    new(point.First + shift.First, WrapDegrees(point.Second + shift.Second), point.Third + shift.Third)
                );
            }

            return refused;
        }

        [MethodImpl(HotLoop)]
        private void FindMoves<TDirection, T>(
            in SmallMove small,
            in Block points,
            in BlockEpochs epochs,
            ref Halfway<T> site,
            in Block moves
        )
            where TDirection : struct
            where T : struct, ILane<T>
        {
            for (nint index = 0; index < moves.Length; index += T.Count, site = ref Unsafe.Add(ref site, 1))
            {
                var position = small.Position(site, T.Load(ref Unsafe.Add(ref points.Third, index)));
                var move = MoveAt<TDirection, T>(position, epochs.Load<T>(index));
                moves.StoreInColumns(index, SmallMove.AxesOf(site).ToLocal(move));
            }
        }

        [MethodImpl(Inline)]
        private Point<T> MoveAt<TDirection, T>(Point<T> position, T epoch)
            where TDirection : struct
            where T : struct, ILane<T>
        {
            T years = epoch - referenceEpoch;
            var now = new Similarity<T>(
                new(
                    T.Fma(years, rates.Tx, values.Tx),
                    T.Fma(years, rates.Ty, values.Ty),
                    T.Fma(years, rates.Tz, values.Tz)
                ),
                new(
                    T.Fma(years, rates.Rx, values.Rx),
                    T.Fma(years, rates.Ry, values.Ry),
                    T.Fma(years, rates.Rz, values.Rz)
                ),
                T.Fma(years, rates.Scale, values.Scale)
            );
            var move = now.MoveFrom(position);
            return typeof(TDirection) == typeof(Forwards) ? move : now.Undo(move);
        }
    }
}
