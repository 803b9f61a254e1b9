namespace Datumsmith.RouteTimes;

/// <summary>A route that an agency prescribes, and the middle of the 30 km box that its points are in.</summary>
/// <param name="ProjSteps">The shortest pipeline that does the work, in radians.</param>
internal sealed record RealRoute(string Name, Route Route, double Latitude, double Longitude, string ProjSteps)
{
    /// <summary>That of every point, where they have none of their own.</summary>
    public const double Epoch = 2026;

    private const string Mga = "+proj=utm +zone=56 +south +ellps=GRS80";
    private const string Cartesian = "+proj=cart +ellps=GRS80";

    private const string CanadasMotion =
        $"{Cartesian} +step +proj=deformation +dt=-16 +grids=ca_nrc_NAD83v70VG.tif +ellps=GRS80 +step +inv {Cartesian}";

    public bool HasEpochForEachPoint { get; init; }

    /// <summary>How near PROJ's results must be, in metres.</summary>
    public double Agreement { get; init; } = 1e-4;

    public static RealRoute[] All() =>
        [
            new(
                "MGA94 to MGA2020 by the distortion grid",
                Find("EPSG:28356", "EPSG:7856", "EPSG:8447"),
                -33.85,
                151.0,
                $"+inv {Mga} +step +proj=hgridshift +grids=au_icsm_GDA94_GDA2020_conformal_and_distortion.tif +step {Mga}"
            ),
            new(
                "GDA2020 to MGA2020 with AHD",
                Find("EPSG:7843", "EPSG:7856+5711"),
                -33.85,
                151.0,
                $"+inv +proj=vgridshift +grids=au_ga_AUSGeoid2020_20180201.tif +multiplier=1 +step {Mga}"
            ),
            new(
                "ETRS89 to the British grid by OSTN15",
                Find("EPSG:4258", "EPSG:27700", "EPSG:7709"),
                51.5,
                -0.1,
                "+inv +proj=hgridshift +grids=uk_os_OSTN15_NTv2_OSGBtoETRS.tif +step +proj=tmerc +lat_0=49 +lon_0=-2 "
                    + "+k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy"
            ),
            new(
                "ITRF2014 to MGA2020, an epoch for each point",
                Find("EPSG:7912", "EPSG:7856"),
                -33.85,
                151.0,
                $"{Cartesian} +step +proj=helmert +drx=0.00150379 +dry=0.00118346 +drz=0.00120716 +t_epoch=2020 "
                    + $"+convention=coordinate_frame +step +inv {Cartesian} +step {Mga}"
            )
            {
                HasEpochForEachPoint = true,
            },
            new(
                "ITRF2014 to NZTM, an epoch for each point",
                Find("EPSG:7912", "EPSG:2193"),
                -41.29,
                174.78,
                $"{Cartesian} +step +proj=helmert +x=0.0064 +y=0.00399 +z=-0.01427 +rx=-0.00016508 +ry=0.00026897 "
                    + "+rz=0.00011984 +s=0.00108901 +dx=0.00079 +dy=-0.0006 +dz=-0.00144 +drx=-1.347e-05 +dry=1.514e-05 "
                    + "+drz=1.973e-05 +ds=-7.201e-05 +t_epoch=2000 +convention=position_vector "
                    + $"+step +inv {Cartesian} +step +inv +proj=defmodel +model=nz_linz_nzgd2000-20180701.json "
                    + "+step +proj=tmerc +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 +ellps=GRS80"
            )
            {
                HasEpochForEachPoint = true,
            },
            new(
                "A change of epoch by Canada's velocity grid",
                Find($"EPSG:8254@{Epoch}", "EPSG:8254@2010", "EPSG:9483"),
                49.25,
                -123.0,
                CanadasMotion
            ),
            // PROJ has no model of the world, so its time is that of the grid.
            new(
                "A change of epoch by the built-in model",
                Find($"EPSG:7912@{Epoch}", "EPSG:7912@2010"),
                49.25,
                -123.0,
                CanadasMotion
            )
            {
                Agreement = double.PositiveInfinity,
            },
        ];

    private static Route Find(string from, string to, params string[] via) => Catalog.BuiltIn.FindRoute(from, to, via);
}
