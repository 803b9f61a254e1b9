using Datumsmith.Lanes;

namespace Datumsmith.Tests.Surfaces;

/// <summary>A file for each method that needs one, and a place on it.</summary>
internal static class SampleSurfaces
{
    public static (string File, Point<double> Place) For(string method, TempFolder folder) =>
        method switch
        {
            // Nested grids, with the place at a corner where several meet.
            "distortion-surface" => (Outside.Data("surfaces/au_icsm_A66_National_13_09_01.tif"), new(-36.5, 141, 0)),
            "biquadratic-surface" => (
                Outside.Data("register/surfaces/us_noaa_nadcon5_nad27_nad83_1986_conus.tif"),
                new(49.9, -100, 0)
            ),
            "biquadratic-surface-with-heights" => (WithHeights(folder), new(49.9, -100, 0)),
            "translation-surface" => (Outside.Data("register/surfaces/fr_ign_gr3df97a.tif"), new(51.9, 2, 0)),
            "velocity-surface" or "velocity-offset" or "height-velocity-offset" => (
                Velocities(folder),
                new(51.9, 2, 0)
            ),
            "deformation" => (Outside.Data("surfaces/nz_linz_nzgd2000-20180701.json"), new(-42.4, 173.7, 0)),
            "plane-surface" => (OnPlane(folder), new(500e3, 5500e3, 0)),
            "triangulation" => (Outside.Data("surfaces/fi_nls_ykj_etrs35fin.json"), new(3400e3, 6800e3, 0)),
            "geographic-triangulation" => (
                Written(folder, "net.json", System.Text.Encoding.UTF8.GetBytes(GridFiles.Triangles)),
                new(50, 50, 0)
            ),

            // It circles the globe, and the place is on its seam.
            "geoid" => (Outside.Data("surfaces/us_nga_egm96_15.tif"), new(-20, 179.9, 0)),
            "height-surface" => (
                Written(folder, "gaps.gtx", GridFiles.Gtx(-40, 140, 0.1, 99, 99, WithGaps)),
                new(-35, 145, 0)
            ),
            _ => throw new ArgumentException($"{method} needs a sample surface."),
        };

    private static double WithGaps(double latitude, double longitude) =>
        Math.Sin(9 * latitude * longitude) > 0.2 ? -88.8888 : Math.Cos(latitude);

    /// <summary>NADCON 5's shifts, with one of them again as a change of height.</summary>
    private static string WithHeights(TempFolder folder)
    {
        Outside.Need("gdal_translate");
        var source = Outside.Data("register/surfaces/us_noaa_nadcon5_nad27_nad83_1986_conus.tif");
        Gdal.Run(folder.Path, "gdal_translate", "-of", "VRT", "-b", "1", "-b", "2", "-b", "1", source, "three.vrt");
        var path = Path.Combine(folder.Path, "three.vrt");
        var text = File.ReadAllText(path);
        var third = text.LastIndexOf("<VRTRasterBand", StringComparison.Ordinal);
        File.WriteAllText(
            path,
            text[..third]
                + text[third..].Replace("latitude_offset", "ellipsoidal_height_offset").Replace("arc-second", "metre")
        );
        Gdal.Run(folder.Path, "gdal_translate", "three.vrt", "three.tif");
        return Path.Combine(folder.Path, "three.tif");
    }

    /// <summary>NADCON 5's numbers again, as metres on a map grid.</summary>
    private static string OnPlane(TempFolder folder)
    {
        Outside.Need("gdal_translate");
        var source = Outside.Data("register/surfaces/us_noaa_nadcon5_nad27_nad83_1986_conus.tif");
        string[] placing = ["-a_srs", "EPSG:32633", "-a_ullr", "0", "6000000", "1000000", "5000000"];
        Gdal.Run(folder.Path, "gdal_translate", ["-of", "VRT", "-b", "1", "-b", "2", .. placing, source, "plane.vrt"]);
        var path = Path.Combine(folder.Path, "plane.vrt");
        var text = File.ReadAllText(path).Replace("arc-second", "metre");
        File.WriteAllText(
            path,
            text.Replace("latitude_offset", "northing_offset").Replace("longitude_offset", "easting_offset")
        );
        Gdal.Run(folder.Path, "gdal_translate", "plane.vrt", "plane.tif");
        return Path.Combine(folder.Path, "plane.tif");
    }

    /// <summary>France's three translations without their names, which are then read as millimetres a year.</summary>
    private static string Velocities(TempFolder folder)
    {
        Gdal.Run(
            folder.Path,
            "gdal_translate",
            "-co",
            "PROFILE=GeoTIFF",
            Outside.Data("register/surfaces/fr_ign_gr3df97a.tif"),
            "velocities.tif"
        );
        return folder["velocities.tif"];
    }

    private static string Written(TempFolder folder, string name, byte[] bytes)
    {
        var path = Path.Combine(folder.Path, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
