namespace Datumsmith.Survey;

/// <summary>Adds up the geodesics from vertex to vertex: their length, and the area that they enclose.</summary>
internal struct PathMeasure(Ellipsoid ellipsoid, bool wantsArea)
{
    private readonly AuxiliarySphere _sphere = new(ellipsoid);
    private readonly double _authalicRadiusSquared = wantsArea
        ? new AuxiliarySphere(ellipsoid).AuthalicRadiusSquared
        : 0;
    private (double Latitude, double Longitude)? _first;
    private (double Latitude, double Longitude) _last;
    private Sum _length;
    private Sum _area;
    private double _eastwardDegrees;

    public readonly double Length => _length.Value;

    /// <summary>Of a closed path: that of the smaller side, which is positive if it lies on the left.</summary>
    public readonly double SignedArea
    {
        get
        {
            // A path once round the axis has measured the band to the equator, and not the cap.
            var whole = 4 * Math.PI * _authalicRadiusSquared;
            var area = _area;
            area.Add(-Math.Round(_eastwardDegrees / 360) * whole / 2);
            return -Math.IEEERemainder(area.Value, whole) + 0.0;
        }
    }

    public void Add(double latitude, double longitude)
    {
        if (_first is null)
        {
            AuxiliarySphere.Check(latitude, longitude);
            _first = (latitude, longitude);
        }
        else
        {
            var edge = new InverseProblem(_sphere, _last.Latitude, _last.Longitude, latitude, longitude);
            _length.Add(edge.Distance);
            _area.Add(wantsArea ? edge.AreaToEquator(_authalicRadiusSquared) : 0);
            _eastwardDegrees += edge.EastwardDegrees;
        }

        _last = (latitude, longitude);
    }

    /// <summary>Returns to the first vertex, which costs nothing if the path is there already.</summary>
    public void Close()
    {
        if (_first is var (latitude, longitude))
        {
            Add(latitude, longitude);
        }
    }

    /// <summary>Neumaier's sum, since each edge's area to the equator dwarfs that of a parcel.</summary>
    private struct Sum
    {
        private double _total;
        private double _lost;

        public readonly double Value => _total + _lost;

        public void Add(double term)
        {
            var total = _total + term;
            _lost += Math.Abs(_total) >= Math.Abs(term) ? _total - total + term : term - total + _total;
            _total = total;
        }
    }
}
