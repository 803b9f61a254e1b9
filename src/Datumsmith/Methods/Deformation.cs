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
    AtEpoch ITimedMethod<AtEpoch>.At(double epoch) => new(ellipsoid, file.Deformation, epoch);

    /// <summary>The model at one epoch.</summary>
    public readonly struct AtEpoch : IMethod, IShift
    {
        private readonly DeformationModel _model;
        private readonly UInt128 _active;
        private readonly double _epoch;
        private readonly double _e2;
        private readonly double _degreesPerMetre;

        internal AtEpoch(Ellipsoid ellipsoid, DeformationModel model, double epoch)
        {
            _model = model;
            _active = model.ActiveAt(epoch);
            _epoch = epoch;
            _e2 = ellipsoid.EccentricitySquared;
            _degreesPerMetre = Degrees / ellipsoid.SemiMajorAxis;
        }

        static Traits IMethod.Traits => Traits.LooksUp;

        [MethodImpl(Inline)]
        PointStatus IMethod.Forward<T>(ref Point<T> point, ref Guard<T> guard) =>
            Iteration.Apply(in this, ref point, ref guard);

        [MethodImpl(Inline)]
        PointStatus IMethod.Inverse<T>(ref Point<T> point, ref Guard<T> guard) =>
            Iteration.Invert(in this, ref point, point, ref guard);

        [MethodImpl(HotLoop)]
        PointStatus IShift.ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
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
