using Datumsmith.Declarations;

namespace Datumsmith.Interchange.Exporting;

/// <summary>
/// The names that GDAL gives methods in WKT 1, which has no register of them. A method that is not here is written in
/// ESRI's form, with the PROJ string that GDAL heeds over it.
/// </summary>
internal static class OgcMethods
{
    private static readonly ForeignParameter Latitude = ProjectionKeys.LatitudeOfOrigin.Called("latitude_of_origin");
    private static readonly ForeignParameter Meridian = ProjectionKeys.CentralMeridian.Called("central_meridian");
    private static readonly ForeignParameter Scale = ProjectionKeys.ScaleFactor.Called("scale_factor");
    private static readonly ForeignParameter Parallel = ProjectionKeys.StandardParallel.Called("standard_parallel_1");
    private static readonly ForeignParameter[] Origin = [Latitude, Meridian];
    private static readonly ForeignParameter[] Centre =
    [
        Latitude with
        {
            Name = "latitude_of_center",
        },
        Meridian with
        {
            Name = "longitude_of_center",
        },
    ];
    private static readonly ForeignParameter[] Parallels = Key(ConicProjections.AlbersEqualArea, "standard-parallels")
        .EachCalled("standard_parallel_1", "standard_parallel_2");
    private static readonly ForeignParameter[] Line =
    [
        .. Centre,
        ProjectionKeys.Azimuth.Called("azimuth"),
        Key(ObliqueCylinders.HotineA, "grid-bearing").Called("rectified_grid_angle"),
        Scale,
    ];

    private static readonly (MethodSpec Method, ForeignForm Form)[] Forms =
    [
        (CylindricalProjections.TransverseMercator, Form("Transverse_Mercator", [.. Origin, Scale])),
        (CylindricalProjections.CassiniSoldner, Form("Cassini_Soldner", Origin)),
        (
            NormalCylinders.Mercator,
            Form("Mercator_1SP", [Meridian, Scale]) with
            {
                OnlyIf = call => call.Number(ProjectionKeys.StandardParallel) == 0,
            }
        ),
        (NormalCylinders.Mercator, Form("Mercator_2SP", [Parallel, Meridian]) with { OnlyIf = IsUnscaled }),
        (NormalCylinders.EqualArea, Form("Cylindrical_Equal_Area", [Parallel, Meridian])),
        (
            ConicProjections.LambertConformalConic,
            Form("Lambert_Conformal_Conic_1SP", [.. Origin, Scale]) with
            {
                OnlyIf = TouchesAtOrigin,
            }
        ),
        (
            ConicProjections.LambertConformalConic,
            Form("Lambert_Conformal_Conic_2SP", [.. Origin, .. Parallels]) with
            {
                OnlyIf = IsUnscaled,
            }
        ),
        (ConicProjections.BelgianConic, Form("Lambert_Conformal_Conic_2SP_Belgium", [.. Origin, .. Parallels])),
        (ConicProjections.AlbersEqualArea, Form("Albers_Conic_Equal_Area", [.. Centre, .. Parallels])),
        (ConicProjections.EquidistantConic, Form("Equidistant_Conic", [.. Centre, .. Parallels])),
        (ConicProjections.AmericanPolyconic, Form("Polyconic", Origin)),
        (ObliqueCylinders.HotineA, Form("Hotine_Oblique_Mercator", Line)),
        (ObliqueCylinders.HotineB, Form("Hotine_Oblique_Mercator_Azimuth_Center", Line)),
        (StereographicProjections.Oblique, Form("Oblique_Stereographic", [.. Origin, Scale])),
        (
            StereographicProjections.Polar,
            Form("Polar_Stereographic", [Parallel with { Name = Latitude.Name }, Meridian, Scale])
        ),
        (StereographicProjections.Snyder, Form("Stereographic", [.. Origin, Scale])),
        (
            KrovakProjections.Plain,
            Form(
                "Krovak",
                [
                    .. Centre,
                    Key(KrovakProjections.Plain, "cone-colatitude").Called("azimuth"),
                    Key(KrovakProjections.Plain, "pseudo-standard-parallel").Called("pseudo_standard_parallel_1"),
                    Scale,
                ]
            )
        ),
        (OtherProjections.NewZealandMapGrid, OtherProjections.NewZealandMapGrid.Esri[0]),
        (WorldProjections.Sinusoidal, Form("Sinusoidal", [Centre[1]])),
        (WorldProjections.Mollweide, Form("Mollweide", [Meridian])),
        (WorldProjections.Robinson, Form("Robinson", [Centre[1]])),
        (AzimuthalProjections.EqualArea, Form("Lambert_Azimuthal_Equal_Area", Centre)),
        (AzimuthalProjections.Equidistant, Form("Azimuthal_Equidistant", Centre)),
    ];

    /// <summary>Web Mercator has no name of its own. GDAL writes Mercator's, and puts the truth in the extension.</summary>
    private static readonly ForeignForm WebMercator = Form("Mercator_1SP", [Meridian, Scale with { Fixed = 1 }]);

    public static (ForeignForm Form, bool NeedsExtension) FormOf(MethodCall call, Ellipsoid ellipsoid)
    {
        if (Array.Find(Forms, each => each.Method == call.Spec && each.Form.Fits(call)).Form is { } own)
        {
            return (own, false);
        }

        var other =
            call.Spec == NormalCylinders.WebMercator
                ? WebMercator
                : Array.Find([.. call.Spec.Esri, .. call.Spec.Epsg], form => form.Fits(call) && form.Suits(ellipsoid));
        var hasProjString = Array.Exists(call.Spec.Proj, form => form.Fits(call) && form.Suits(ellipsoid));
        return (
            other ?? throw new InterchangeException($"The wkt1 format cannot express the method '{call.Method}'."),
            hasProjString
        );
    }

    private static ParameterSpec Key(MethodSpec method, string key) =>
        method.Parameters.Single(parameter => parameter.Key == key);

    private static ForeignForm Form(string name, ForeignParameter[] parameters) =>
        new(
            name,
            [
                .. parameters,
                ProjectionKeys.FalseEasting.Called("false_easting"),
                ProjectionKeys.FalseNorthing.Called("false_northing"),
            ]
        );

    private static bool IsUnscaled(MethodCall call) => call.Number(ProjectionKeys.ScaleFactor) == 1;

    private static bool TouchesAtOrigin(MethodCall call) =>
        call.Numbers(Parallels[0].Ours) is [var only] && only == call.Number(ProjectionKeys.LatitudeOfOrigin);
}
