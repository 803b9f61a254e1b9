using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>
/// A deformation model in PROJ's master-file format: the sum of its components, each a surface times a function of
/// time.
/// </summary>
/// <param name="ellipsoid">The ellipsoid on which metres become degrees.</param>
/// <param name="file">The master file.</param>
public readonly struct Deformation(Ellipsoid ellipsoid, SurfaceFile file) : ITimedMethod<Deformation.AtEpoch>
{
    // With f_i the time function of a component and d_i its interpolated surface, at the epoch t:
    //   (east, north, up) = sum of f_i(t) d_i(phi, lambda)
    //   dphi = north / rho        dlambda = east / (nu cos phi)        dh = up
    // The radii of curvature are nu = a / w and rho = a (1 - e^2) / w^3, where w^2 = 1 - e^2 sin^2 phi.
    //
    // The published direction starts from a point's coordinates on the datum, which do not change. It adds the move, and
    // gives where the ground was at t. Iteration has the inverse.
    Step ITimedMethod<AtEpoch>.AsStep() => new TimedStep<AtEpoch, Forwards>(new(ellipsoid, file));

    /// <summary>The model at each point's epoch.</summary>
    public readonly struct AtEpoch : IMethod, ITimedFormula
    {
        private readonly Ellipsoid _ellipsoid;
        private readonly SurfaceFile _file;

        internal AtEpoch(Ellipsoid ellipsoid, SurfaceFile file)
        {
            _ellipsoid = ellipsoid;
            _file = file;
        }

        static bool ITimedFormula.HasShortPath => false;

        [MethodImpl(Inline)]
        PointStatus ITimedFormula.Apply<TDirection, T>(ref Point<T> point, in T epoch, ref Guard<T> guard)
        {
            var dated = new Dated<T>(_ellipsoid, _file.Deformation, epoch);
            if (typeof(TDirection) == typeof(Backwards))
            {
                return Iteration.Search(dated, ref point, point, ref guard);
            }

            var status = dated.ShiftAt(point, out var shift, ref guard);
            return status == PointStatus.Ok ? Iteration.Add(ref point, shift, ref guard) : status;
        }
    }

    [method: MethodImpl(Inline)]
    private readonly struct Dated<T>(Ellipsoid ellipsoid, DeformationModel model, T epoch) : IShift<T>
        where T : struct, ILane<T>
    {
        private readonly DeformationModel _model = model;
        private readonly T _epoch = epoch;
        private readonly UInt128 _active = model.ActiveAt(epoch);
        private readonly double _e2 = ellipsoid.EccentricitySquared;
        private readonly double _degreesPerMetre = Degrees / ellipsoid.SemiMajorAxis;

        [MethodImpl(HotLoop)]
        public PointStatus ShiftAt(in Point<T> point, out Point<T> shift, ref Guard<T> guard)
        {
            var status = _model.Displace(point.First, point.Second, _epoch, _active, out var move, ref guard);
            T north = move.Second;
            T east = move.First;
            if (_model.InMetres)
            {
                SinCos(point.First * Radians, out var sin, out var cos);
                var w2 = T.Fma(sin * sin, -_e2, 1);
                var perMetre = T.Sqrt(w2) * _degreesPerMetre;
                north *= perMetre * w2 * (1 / (1 - _e2));
                east *= perMetre / cos;
            }

            shift = new(north, east, move.Third);
            return status;
        }
    }
}
