using Datumsmith.Methods;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Runtime;

/// <summary>
/// The limits of each method's range, and the small terms that show only near those or on other shapes.
/// </summary>
public class MethodEdgeTests
{
    private static readonly Ellipsoid Earth = Gda94.Ellipsoid;

    private static readonly Dictionary<string, Step> Steps = new()
    {
        ["transverse Mercator"] = Step.Forward(new TransverseMercator(Earth, 0, 0, 1, 0, 0)),
        ["Redfearn"] = Step.Forward(new Redfearn(Earth, 0, 0, 1, 0, 0)),
        ["map grid"] = Step.Forward(new NewZealandMapGrid()),
        ["Molodensky"] = Step.Forward(new Molodensky(Earth, Earth, [1, 2, 3], abridged: false)),
        ["height offset"] = Step.Forward(new HeightOffset(1)),
        ["from geocentric"] = Step.Inverse(new GeocentricConversion(Earth)),
    };

    [Theory]
    [InlineData("transverse Mercator", 0, 55, PointStatus.Ok)]
    [InlineData("transverse Mercator", 0, 60, PointStatus.OutsideDomain)]
    [InlineData("Redfearn", 89.85, 9.9, PointStatus.Ok)]
    [InlineData("Redfearn", 89.95, 0, PointStatus.OutsideDomain)]
    [InlineData("Redfearn", 0, 10.1, PointStatus.OutsideDomain)]
    [InlineData("map grid", -52.9, 158.1, PointStatus.Ok)]
    [InlineData("map grid", -53.1, 173, PointStatus.OutsideDomain)]
    [InlineData("map grid", -41, 157.9, PointStatus.OutsideDomain)]
    [InlineData("Molodensky", 88.9, 0, PointStatus.Ok)]
    [InlineData("Molodensky", 89.1, 0, PointStatus.OutsideDomain)]
    [InlineData("height offset", 90.1, 0, PointStatus.LatitudeOutOfRange)]
    [InlineData("from geocentric", 650e3, 0, PointStatus.Ok)]
    [InlineData("from geocentric", 630e3, 0, PointStatus.OutsideDomain)]
    public void A_point_is_refused_just_past_the_documented_range(
        string method,
        double first,
        double second,
        PointStatus status
    ) => Assert.Equal(status, Run(Steps[method], first, second).Status);

    [Fact]
    public void A_cone_refuses_the_plane_beyond_its_pole_and_in_its_cut()
    {
        var albers = new AlbersEqualArea(Earth, 0, 40, [40], 0, 0);
        PointStatus Back(double easting, double northing) => Run(Step.Inverse(albers), easting, northing).Status;

        var pole = Run(Step.Forward(albers), 90, 0).Point;
        Assert.Equal(PointStatus.Ok, Back(0, pole.Second - 100));
        Assert.Equal(PointStatus.OutsideDomain, Back(0, pole.Second + 100));

        // The cut runs east and a little north from the apex, so the gap lies north of it.
        var onCut = Run(Step.Forward(albers), 40, 180).Point;
        Assert.Equal(PointStatus.Ok, Back(onCut.First, onCut.Second - 100));
        Assert.Equal(PointStatus.OutsideDomain, Back(onCut.First, onCut.Second + 100));
    }

    // On a sphere, Redfearn's series is Taylor's series of the closed formulas in Snyder 1987, chapter 8.
    [Fact]
    public void Redfearns_last_terms_are_those_of_the_sphere()
    {
        const double Radius = 6_371_000;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(45));
        var (sinLambda, cosLambda) = Math.SinCos(double.DegreesToRadians(9.9));
        var grid = Run(Step.Forward(new Redfearn(new(Radius, 0), 0, 0, 1, 0, 0)), 45, 9.9).Point;
        Assert.Equal(Radius * Math.Atanh(cos * sinLambda), grid.First, 0.002);
        Assert.Equal(Radius * Math.Atan2(sin, cos * cosLambda), grid.Second, 0.0002);
    }

    [SkippableTheory]
    [InlineData("flat transverse Mercator", "+proj=tmerc +a=6378137 +rf=110", 85, 2, Micrometre)]
    [InlineData("Redfearn", "+proj=tmerc +ellps=GRS80", 15, 0, 0.0005)]
    [InlineData("narrow cone", "+proj=lcc +lat_0=40 +lat_1=40 +lat_2=40.05 +ellps=GRS80", 30, 10, 0.0001)]
    [InlineData("map grid", "+proj=nzmg +ellps=intl", -52.9, 173, Micrometre)]
    public void Small_terms_agree_with_proj_where_they_show(
        string method,
        string definition,
        double latitude,
        double longitude,
        double tolerance
    )
    {
        Outside.NeedProj();
        var step = method switch
        {
            "flat transverse Mercator" => Step.Forward(new TransverseMercator(new(6378137, 110), 0, 0, 1, 0, 0)),
            "narrow cone" => Step.Forward(new LambertConformalConic(Earth, 0, 40, [40, 40.05], 1, 0, 0)),
            _ => Steps[method],
        };
        using var proj = Proj.Create(definition);
        var (x, y, _, _) = proj.Transform(double.DegreesToRadians(longitude), double.DegreesToRadians(latitude));
        Near((x, y, 0), Run(step, latitude, longitude).Point, tolerance);
    }

    [Fact]
    public void Offsets_and_affine_maps_are_undone_by_their_inverses()
    {
        var offset = new GeographicOffset(0.25, -0.5);
        Assert.Equal((10.25, 19.5, 0), Run(Step.Forward(offset), 10, 20).Point);
        Assert.Equal((10, 20, 0), Run(Step.Inverse(offset), 10.25, 19.5).Point);

        var affine = new PlaneAffine([2, 1, 3, 2], [100, 200]);
        Assert.Equal((140, 270, 0), Run(Step.Forward(affine), 10, 20).Point);
        Assert.Equal((10, 20, 0), Run(Step.Inverse(affine), 140, 270).Point);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1e-8, -1e-8)]
    [InlineData(0, 1e-8)]
    public void The_apex_of_a_cone_is_the_pole_despite_rounding(double east, double north)
    {
        var cone = new LambertConformalConic(Earth, 10, 90, [45, 55], 1, 0, 0);
        var (status, point) = Run(Step.Inverse(cone), east, north);
        Assert.Equal(PointStatus.Ok, status);
        Assert.Equal(90, point.First, 1e-12);
    }

    [Fact]
    public void Regional_sets_are_weighted_by_the_inverse_fourth_power_of_distance()
    {
        // On the equator at Greenwich, X is up. The pivots are 10 and 20 km away, so their weights are as 16 to 1.
        var a = Earth.SemiMajorAxis;
        double[] sets = [a, 10e3, 0, 17, 0, 0, 0, 0, 0, 0, a, -20e3, 0, 0, 0, 0, 0, 0, 0, 0];
        var method = new RegionalMolodenskyBadekas(Earth, Earth, RotationConvention.PositionVector, sets);
        Assert.Equal(16, Run(Step.Forward(method), 0, 0).Point.Third, Micrometre);
    }

    [Fact]
    public void An_iterated_inverse_does_not_stop_at_a_change_that_is_small_by_chance()
    {
        // With d = 9.999 - x, the answer has d = 1e-8 + d / 2.
        var point = new Lanes.Point<Lanes.Scalar>(10, 0, 0);
        var shift = default(SteepWhereItLands);
        Lanes.Guard<Lanes.Scalar> guard = default;
        Assert.Equal(PointStatus.Ok, Iteration.Invert(in shift, ref point, point, ref guard));
        Assert.Equal(9.999 - 2e-8, point.First.Value, 1e-12);
    }

    private static (PointStatus Status, (double First, double Second, double Third) Point) Run(
        Step step,
        double first,
        double second
    )
    {
        var point = new Lanes.Point<Lanes.Scalar>(first, second, 0);
        var status = new Pipeline([step]).Apply(ref point, double.NaN);
        return (status, (point.First.Value, point.Second.Value, point.Third.Value));
    }

    /// <summary>Shifts 10 by 0.001, and 9.999 by nearly the same, but is steep around there.</summary>
    private struct SteepWhereItLands : IShift
    {
        readonly PointStatus IShift.ShiftAt<T>(Lanes.Point<T> point, out Lanes.Point<T> shift, ref Lanes.Guard<T> guard)
        {
            var steep = T.Fma(9.999 - point.First, 0.5, 0.001 + 1e-8);
            shift = new(T.IfLess(point.First, 9.9995, steep, 0.001), 0, 0);
            return PointStatus.Ok;
        }
    }
}
