using System.Text.Json;

namespace Datumsmith.Tests.Clouds;

/// <summary>How a converted cloud stands to its input, as laspy reads both.</summary>
/// <param name="SameAttributes">Whether every byte of every point is the same, but for X, Y and Z.</param>
/// <param name="SameRecords">Whether the records that are not about the system or the packing are.</param>
/// <param name="Code">EPSG's code for the output's horizontal system.</param>
/// <param name="Miss">The furthest that x or y is from PROJ's, in units of its scale, less 10 nm, by which two programs may differ.</param>
/// <param name="TrueBounds">Whether the header's bounds are those of the points.</param>
internal sealed record CloudComparison(bool SameAttributes, bool SameRecords, int? Code, double Miss, bool TrueBounds);

/// <summary>Runs laspy, with pyproj for the right coordinates.</summary>
internal static class Laspy
{
    private const string Imports = "import sys, json, laspy, pyproj, numpy as np\n";

    public static void NeedLaszip() => Skip.IfNot(Files.Formats.Las.Laszip.IsInstalled, "LASzip is not installed.");

    /// <summary>Writes a cloud on MGA94 for each point format, whose attributes and extra bytes are random.</summary>
    public static void WriteEveryFormat(string folder) =>
        Run(
            """
            for form in range(11):
                header = laspy.LasHeader(point_format=form, version="1.2" if form < 4 else "1.3" if form < 6 else "1.4")
                header.add_extra_dim(laspy.ExtraBytesParams("amplitude", "u2"))
                header.add_crs(pyproj.CRS(28356))
                header.vlrs.append(laspy.VLR("acme", 7, "before", b"kept"))
                header.scales, header.offsets = [0.001] * 3, [334000, 6250000, 0]
                random = np.random.default_rng(form)
                points = np.frombuffer(random.bytes(60000 * header.point_format.size), header.point_format.dtype()).copy()
                cloud = laspy.LasData(header, laspy.PackedPointRecord(points, header.point_format))
                cloud.X, cloud.Y, cloud.Z = random.integers(0, 2000000, (3, 60000))
                if form >= 6:
                    cloud.evlrs = laspy.vlrs.vlrlist.VLRList([laspy.VLR("acme", 8, "after", b"kept too")])
                cloud.write(f"{sys.argv[1]}/{form}.las")
            """,
            folder
        );

    /// <param name="from">The input's horizontal system.</param>
    /// <param name="to">The output's.</param>
    /// <param name="paths">Inputs and outputs in turn.</param>
    public static CloudComparison[] Compare(string from, string to, params string[] paths) =>
        JsonSerializer.Deserialize<CloudComparison[]>(
            Run(
                """
                route = pyproj.Transformer.from_crs(sys.argv[1], sys.argv[2], always_xy=True)
                def rest(cloud):
                    return np.frombuffer(cloud.points.array.tobytes(), "u1").reshape(len(cloud.points), -1)[:, 12:]
                def records(cloud):
                    own = ("LASF_Projection", "liblas", "copc", "laszip encoded")
                    return [(r.user_id, r.record_id, r.record_data_bytes()) for r in [*cloud.vlrs, *(cloud.evlrs or [])] if r.user_id not in own]
                def compare(old, new):
                    x, y = route.transform(np.array(old.x), np.array(old.y))
                    system, xyz = new.header.parse_crs(), np.array([new.x, new.y, new.z])
                    system = system.sub_crs_list[0] if system.is_compound else system
                    return dict(
                        SameAttributes=np.array_equal(rest(old), rest(new)),
                        SameRecords=records(old) == records(new),
                        Code=(system.source_crs if system.is_bound else system).to_epsg(),
                        Miss=((abs(xyz[:2] - [x, y]) - (1e-13 if system.is_geographic else 1e-8)).max(axis=1) / new.header.scales[:2]).max(),
                        TrueBounds=np.allclose([xyz.min(axis=1), xyz.max(axis=1)], [new.header.mins, new.header.maxs], rtol=0, atol=1e-6))
                print(json.dumps([compare(laspy.read(a), laspy.read(b)) for a, b in zip(sys.argv[3::2], sys.argv[4::2])]))
                """,
                [from, to, .. paths]
            )
        );

    private static string Run(string script, params string[] arguments) =>
        Shell.Run(".", Outside.CloudTool("python"), ["-c", Imports + script, .. arguments]).Succeeded().Output;
}
