using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace Datumsmith.Benchmarks;

/// <summary>The routes between AGD84, GDA94 and their zone 52, as ProjNET makes them.</summary>
internal static class ProjNetPeers
{
    /// <summary>In metres. ProjNET's series are short, and it takes heights as zero on a grid.</summary>
    public const double Tolerance = 0.1;

    private const string Degrees = """PRIMEM["Greenwich",0],UNIT["degree",0.017453292519943295]]""";
    private const string Old =
        $"""GEOGCS["AGD84",DATUM["AGD84",SPHEROID["ANS",6378160,298.25],TOWGS84[-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191]],{Degrees}""";
    private const string New =
        $"""GEOGCS["GDA94",DATUM["GDA94",SPHEROID["GRS 1980",6378137,298.257222101],TOWGS84[0,0,0,0,0,0,0]],{Degrees}""";

    public static MathTransform Projection => Peer(New, Grid(New));

    public static MathTransform Unprojection => Peer(Grid(New), New);

    public static MathTransform Shift => Peer(Old, New);

    public static MathTransform AmgToMga => Peer(Grid(Old), Grid(New));

    private static string Grid(string geographic) =>
        $"""
            PROJCS["Zone 52",{geographic},PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",129],
            PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",10000000],UNIT["metre",1]]
            """.ReplaceLineEndings("");

    private static MathTransform Peer(string from, string to) =>
        new CoordinateTransformationFactory()
            .CreateFromCoordinateSystems(
                new CoordinateSystemFactory().CreateFromWkt(from),
                new CoordinateSystemFactory().CreateFromWkt(to)
            )
            .MathTransform;
}
