using Datumsmith.NetTopologySuite;
using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Datumsmith.ApiTests;

public class GeometryTests
{
    private const string Mixed = """
        GEOMETRYCOLLECTION ZM (
          POINT ZM (497720.408 7814115.806 487.71 7), POINT ZM EMPTY,
          MULTIPOLYGON ZM (((497000 7814000 0 1, 498000 7814000 0 2, 498000 7815000 0 3, 497000 7814000 0 1),
            (497700 7814100 0 4, 497900 7814300 0 5, 497900 7814100 0 6, 497700 7814100 0 4))),
          MULTILINESTRING ZM ((497000 7814000 1 8, 497001 7814001 2 9)), MULTIPOINT ZM ((497000 7814000 1 10)))
        """;

    private static readonly GeometryFactory Amg = NtsGeometryServices.Instance.CreateGeometryFactory(20352);
    private static readonly Transform<Projected<Amg84Zone52>, Projected<Mga94Zone52>> ToMga =
        Amg84Zone52ToMga94Zone52.Instance;

    [Fact]
    public void Parcels_keep_a_shared_corner_in_separate_calls_whatever_their_other_vertices()
    {
        var random = new Random(4);
        for (var i = 0; i < 200; i++)
        {
            var corner = new Coordinate(random.Between(3e5, 7e5), random.Between(7e6, 8e6));
            Polygon Parcel(int vertices, double reach) =>
                Amg.CreatePolygon([
                    corner,
                    .. Enumerable
                        .Range(0, vertices)
                        .Select(_ => new Coordinate(
                            corner.X + random.Between(0, reach),
                            corner.Y - random.Between(0, reach)
                        )),
                    corner,
                ]);

            var small = ToMga.Apply(Parcel(2, 100)).Coordinates;
            var vast = ToMga.Apply(Parcel(40, 2e6)).Coordinates;
            Assert.All(
                [small[^1], vast[0], vast[^1]],
                vertex => Assert.Equal((small[0].X, small[0].Y), (vertex.X, vertex.Y))
            );
        }
    }

    [Fact]
    public void Every_part_and_its_factory_have_the_targets_srid()
    {
        var old = new WKTReader().Read("SRID=20352;" + Mixed);
        var before = old.Copy();
        var route = Amg84Zone52ToMga94Zone52.Route;
        foreach (
            var moved in (Geometry[])
                [ToMga.Apply(old), route.Transform(old), ToMga.ApplyAll([old])[0], route.TransformAll([old])[0]]
        )
        {
            Assert.All(Parts(moved), part => Assert.Equal((28352, 28352), (part.SRID, part.Factory.SRID)));
            Assert.Equal(
                Parts(old).Select(part => (part.GeometryType, part.NumPoints)),
                Parts(moved).Select(part => (part.GeometryType, part.NumPoints))
            );
            Assert.Equal(old.GetOrdinates(Ordinate.M), moved.GetOrdinates(Ordinate.M));
            Assert.Equal(28352, moved.GetGeometryN(2).Centroid.SRID);

            // The station of Featherstone, Galloway, Goulding and Reit.
            Ground.Near(
                (497854.015, 7814281.676, 494.388),
                (moved.Coordinate.X, moved.Coordinate.Y, moved.Coordinate.Z),
                0.003
            );
        }

        Assert.True(old.EqualsExact(before));
        Assert.Equal(20352, old.SRID);
    }

    [Fact]
    public void X_is_the_longitude_and_a_precision_in_metres_is_not_kept_for_degrees()
    {
        var millimetres = new GeometryFactory(new PrecisionModel(1000), 28352);
        var point = Mga94Zone52.Unprojection.Apply(millimetres.CreatePoint(new Coordinate(500000, 10000000)));

        Assert.Equal((129, 0, 4283), (Math.Round(point.X, 10), Math.Round(point.Y, 10), point.SRID));
        Assert.True(point.Factory.PrecisionModel.IsFloating);
        Assert.True(double.IsNaN(point.Z));
    }

    [Fact]
    public void A_list_keeps_its_order_nulls_and_user_data()
    {
        List<Polygon> parcels = [.. Enumerable.Range(0, 2000).Select(i => i == 700 ? null : Parcel(i))];
        var moved = ToMga.ApplyAll(parcels);

        Assert.Equal(parcels.Select(parcel => parcel?.UserData), moved.Select(parcel => parcel?.UserData));
        Assert.All(
            parcels.Zip(moved).Where(pair => pair.First is not null),
            pair => Assert.True(ToMga.Apply(pair.First).EqualsExact(pair.Second, Ground.Micrometre))
        );
    }

    [Fact]
    public void A_wrong_srid_or_a_bad_vertex_names_its_geometry()
    {
        List<Geometry> features = [.. Enumerable.Range(0, 1000).Select(Parcel), new Point(1, 2) { SRID = 4326 }];
        Assert.Contains(
            "index 1000: The geometry has SRID 4326",
            Assert.Throws<ArgumentException>(() => ToMga.ApplyAll(features)).Message
        );

        features[1000] = new Point(1e12, 2);
        Assert.Contains("index 1000", Assert.Throws<TransformException>(() => ToMga.ApplyAll(features)).Message);
    }

    [Fact]
    public void A_vertex_costs_no_memory_but_its_own_numbers()
    {
        const int Lines = 1000;
        static long Cost(int vertices)
        {
            List<LineString> lines =
            [
                .. Enumerable
                    .Range(0, Lines)
                    .Select(line =>
                        Amg.CreateLineString([
                            .. Enumerable.Range(0, vertices).Select(i => new Coordinate(497000 + i, 7814000 + line)),
                        ])
                    ),
            ];
            return Memory.Allocated(() => ToMga.ApplyAll(lines));
        }

        // X and Y take 16 bytes, and the least object 24.
        Assert.InRange((Cost(110) - Cost(10)) / (100.0 * Lines), 15, 17);
    }

    private static Polygon Parcel(int index)
    {
        var parcel = (Polygon)Amg.ToGeometry(new(497000 + index, 497001 + index, 7814000, 7814020));
        parcel.UserData = index;
        return parcel;
    }

    private static IEnumerable<Geometry> Parts(Geometry geometry) =>
        geometry switch
        {
            GeometryCollection collection => [geometry, .. collection.Geometries.SelectMany(Parts)],
            Polygon polygon => [geometry, polygon.Shell, .. polygon.Holes],
            _ => [geometry],
        };
}
