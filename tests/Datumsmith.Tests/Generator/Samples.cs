namespace Datumsmith.Tests.Generator;

internal static class Samples
{
    public const string Site = """
        version: 1
        namespace: Acme.Survey
        datums:
          - id: Site1972
            name: Site datum 1972
            ellipsoid: Ans
        transformations:
          - id: Site1972ToGda94
            from: Site1972
            to: Gda94
            method: helmert
            convention: coordinate-frame      # required with rotations
            translation: [-117.763 m, -51.510 m, 139.061 m]
            rotation: [-0.292 arcsec, -0.443 arcsec, -0.277 arcsec]
            scale: -0.191 ppm
            accuracy: 1 m
        grids:
          - id: SiteGrid
            datum: Site1972
            method: transverse-mercator
            central-meridian: 115°49'00"E
            latitude-of-origin: 0 deg
            scale-factor: 0.99999906
            false-easting: 50000 m
            false-northing: 3800000 m

        """;

    /// <summary>Every kind of entry that <see cref="Site"/> lacks.</summary>
    public const string Kinds = """
        version: 1
        namespace: Acme.Kinds
        ellipsoids:
          - { id: Clarke1880, semi-major-axis: 6378249.2 m, semi-minor-axis: 6356515 m }
        datums:
          - { id: Paris, ellipsoid: Clarke1880, prime-meridian: 2.5969213 gon, epsg: 4807, aliases: [NTF], source: IGN }
        vertical-datums:
          - { id: Harbour }
        grids:
          - id: Strip{zone}
            family: Strips
            zones: { first: 1, last: 2, width: 2 deg }
            area: { name: Strip, south: 42 deg, north: 51 deg, west: 1 deg, east: 3 deg }
            datum: Paris
            method: transverse-mercator
            central-meridian: 0 deg
            scale-factor: 1
            false-easting: 1000000 ft
            false-northing: 0 ft
            unit: ft
          - { id: Turned, base: Mga94Zone50, method: similarity, scale-factor: 1, rotation: 90 deg, translation: [-6000000 m, 500000 m] }
          - { id: Pit }
        transformations:
          - { id: Ign, from: Paris, to: Wgs84, method: translation, translation: [-168 m, -60 m, 320 m], accuracy: 2 m }
          - { id: Tide, from: Ahd, to: Harbour, positions: Gda94, method: height-offset, offset: 0.925 m, accuracy: 10 mm }
          - id: Gda94ToPit
            from: Gda94
            to: Pit
            accuracy: unknown
            steps:
              - { method: transverse-mercator, central-meridian: 117 deg, scale-factor: 1, false-easting: 0 m, false-northing: 0 m }
              - { method: affine, inverse: true, matrix: [2, 0, 0, 4], translation: [0 m, 0 m] }
        routes:
          - { id: Amg84Zone50ToTurned, from: Amg84Zone50, to: Turned, via: [Agd84ToGda94Translation] }
        """;

    private const string Seven =
        "convention: position-vector, translation: [1 m, 2 m, 3 m], rotation: [0.1 arcsec, 200 mas, 1 urad], scale: 4 ppm";
    private const string Origin =
        "central-meridian: 147 deg, latitude-of-origin: 33°15'S, false-easting: 9300 km, false-northing: 4500 km";

    private const string Projects = "from: Agd84, to: NswLambert94";
    private const string Meridian = "central-meridian: 147 deg, false-easting: 9300 km, false-northing: 4500 km";
    private const string Skew = "azimuth: 53.3 deg, grid-bearing: 53.1 deg, scale-factor: 0.99984";
    private const string Cone = "cone-colatitude: 30.3 deg, pseudo-standard-parallel: 78.5 deg, scale-factor: 0.9999";

    /// <summary>The ends and parameters of one transformation for each method.</summary>
    public static readonly Dictionary<string, string> Methods = new()
    {
        ["transverse-mercator"] = $"from: Agd84, to: NswLambert94, {Origin}, scale-factor: 0.9996",
        ["redfearn"] = $"from: Agd84, to: NswLambert94, {Origin}, scale-factor: 0.9996",
        ["lambert-conformal-conic"] =
            $"from: Agd84, to: NswLambert94, {Origin}, standard-parallels: [-30.75 deg, -35.75 deg]",
        ["albers-equal-area"] = $"from: Agd84, to: NswLambert94, {Origin}, standard-parallels: -30 deg",
        ["new-zealand-map-grid"] = "from: Nzgd2000, to: Nzmg",
        ["belgian-lambert-conic"] = $"{Projects}, {Origin}, standard-parallels: [-30.75 deg, -35.75 deg]",
        ["american-polyconic"] = $"{Projects}, {Origin}",
        ["cassini-soldner"] = $"{Projects}, {Origin}",
        ["hyperbolic-cassini-soldner"] = $"{Projects}, {Origin}",
        ["mercator"] = $"{Projects}, {Meridian}, standard-parallel: -41 deg",
        ["web-mercator"] = $"{Projects}, {Meridian}",
        ["cylindrical-equal-area"] = $"{Projects}, {Meridian}, standard-parallel: 30 deg",
        ["equidistant-cylindrical"] = $"{Projects}, {Meridian}, standard-parallel: 30 deg",
        ["spherical-equidistant-cylindrical"] = $"{Projects}, {Meridian}",
        ["equal-earth"] = $"{Projects}, {Meridian}",
        ["hotine-oblique-mercator-a"] = $"{Projects}, {Origin}, {Skew}",
        ["hotine-oblique-mercator-b"] = $"{Projects}, {Origin}, {Skew}",
        ["laborde"] = $"{Projects}, {Origin}, azimuth: 18.9 deg, scale-factor: 0.9995",
        ["krovak"] = $"{Projects}, {Origin}, {Cone}",
        ["modified-krovak"] = $"{Projects}, {Meridian}, latitude-of-origin: 49.5 deg, {Cone}",
        ["polar-stereographic"] = $"{Projects}, {Meridian}, standard-parallel: -71 deg",
        ["polar-stereographic-c"] = $"{Projects}, {Meridian}, standard-parallel: -67 deg",
        ["oblique-stereographic"] = $"{Projects}, {Origin}, scale-factor: 0.9999",
        ["lambert-azimuthal-equal-area"] = $"{Projects}, {Origin}",
        ["spherical-lambert-azimuthal-equal-area"] = $"{Projects}, {Origin}",
        ["azimuthal-equidistant"] = $"{Projects}, {Origin}",
        ["modified-azimuthal-equidistant"] = $"{Projects}, {Origin}",
        ["guam"] = $"{Projects}, {Origin}",
        ["orthographic"] = $"{Projects}, {Origin}, azimuth: 27 deg, scale-factor: 0.9999",
        ["colombia-urban"] = $"{Projects}, {Origin}, plane-height: 2550 m",
        ["sinusoidal"] = $"{Projects}, {Meridian}",
        ["mollweide"] = $"{Projects}, {Meridian}",
        ["eckert-iv"] = $"{Projects}, {Meridian}",
        ["robinson"] = $"{Projects}, {Meridian}",
        ["miller"] = $"{Projects}, {Meridian}",
        ["authalic-miller"] = $"{Projects}, {Meridian}",
        ["winkel-tripel"] = $"{Projects}, {Meridian}",
        ["equidistant-conic"] = $"{Projects}, {Origin}, standard-parallels: [-30.75 deg, -35.75 deg]",
        ["bonne"] = $"{Projects}, {Origin}",
        ["gnomonic"] = $"{Projects}, {Origin}",
        ["snyder-stereographic"] = $"{Projects}, {Origin}, scale-factor: 0.9999",
        ["geostationary"] = $"{Projects}, {Meridian}, satellite-height: 35785831 m",
        ["goes-geostationary"] = $"{Projects}, {Meridian}, satellite-height: 35786023 m",
        ["two-point-oblique-mercator"] =
            $"{Projects}, latitude-of-origin: -33 deg, first-point: [-38 deg, 141 deg], second-point: [-29 deg, 152 deg], "
            + "scale-factor: 0.9999, false-easting: 9300 km, false-northing: 4500 km",
        ["rotated-pole"] = "from: Agd84, to: Gda94, pole-latitude: 60.3 deg, pole-longitude: 141.4 deg",
        ["longitude-wrap"] = "from: Agd84, to: Gda94, central-meridian: 180 deg",
        ["identity"] = "from: Agd84, to: Gda94",
        ["geographic-offset"] = "from: Agd84, to: Gda94, latitude-offset: 6.1 arcsec, longitude-offset: 0.5 arcsec",
        ["translation"] = "from: Agd84, to: Gda94, translation: [1 m, 2 m, 3 m]",
        ["helmert"] = $"from: Agd84, to: Gda94, {Seven}",
        ["molodensky-badekas"] = $"from: Agd84, to: Gda94, {Seven}, pivot: [-4000 km, 4000 km, -2700 km]",
        ["regional-molodensky-badekas"] =
            "from: Agd84, to: Gda94, convention: coordinate-frame, sets: [[-4000 km, 4000 km, -2700 km, 1 m, 2 m, 3 m, 1 arcsec, 0 arcsec, 0 arcsec, 1 ppm]]",
        ["time-dependent-helmert"] =
            $"from: Agd84, to: Gda94, {Seven}, translation-rate: [1 mm/yr, 0 m/yr, 0 m/yr], rotation-rate: [1 mas/yr, 0 mas/yr, 0 mas/yr], scale-rate: 1 ppb/yr, reference-epoch: 2020",
        ["molodensky"] = "from: Agd84, to: Gda94, translation: [1 m, 2 m, 3 m]",
        ["abridged-molodensky"] = "from: Agd84, to: Gda94, translation: [1 m, 2 m, 3 m]",
        ["regression"] =
            "from: Agd84, to: Gda94, origin: [-27 deg, 134 deg], normalisation: 0.05, latitude-terms: [[5 arcsec, 0, 0]], longitude-terms: [[1 arcsec, 1, 2]], "
            + "boundary: [[-50 deg, 110 deg], [-50 deg, 180 deg], [0 deg, 150 deg]]",
        ["distortion-surface"] = "from: Agd84, to: Gda94, file: [a.tif, a.gsb]",
        ["biquadratic-surface"] = "from: Agd84, to: Gda94, file: a.tif",
        ["biquadratic-surface-with-heights"] = "from: Agd84, to: Gda94, file: a.tif",
        ["translation-surface"] = "from: Agd84, to: Gda94, file: a.tif",
        ["full-matrix-helmert"] = $"from: Agd84, to: Gda94, {Seven}",
        ["level-geoid"] = "from: Gda94, to: Ahd, offset: -20 m",
        ["height-plane"] =
            "from: Ahd, to: Egm96, positions: Gda94, origin: [-34 deg, 147 deg], offset: 0.3 m, inclination: [0.1 arcsec, -0.2 arcsec]",
        ["ground-motion"] = "from: Agd84, to: Gda94, to-epoch: 2000, rotation-rate: [1 mas/yr, 0 mas/yr, 0 mas/yr]",
        ["velocity-surface"] = "from: Agd84, to: Gda94, file: a.tif, to-epoch: 2000",
        ["velocity-offset"] = "from: Agd84, to: Gda94, file: a.tif, from-epoch: 1997, to-epoch: 2010",
        ["height-velocity-offset"] =
            "from: Ahd, to: Egm96, positions: Gda94, file: a.tif, from-epoch: 1997, to-epoch: 2010",
        ["deformation"] = "from: Agd84, to: Gda94, file: model.json",
        ["geographic-triangulation"] = "from: Agd84, to: Gda94, file: net.json",
        ["similarity"] = "from: Pcg94, to: Pcg2020, scale-factor: 1.0001, rotation: 30 deg, translation: [1 m, 2 m]",
        ["affine"] = "from: Pcg94, to: Pcg2020, matrix: [1, 0.1, 0.2, 1], translation: [1 m, 2 m]",
        ["height-tilt"] = "from: Pcg94, to: Pcg2020, origin: [50 km, 300 km], offset: 1000 m, slope: [20 ppm, -35 ppm]",
        ["plane-surface"] = "from: Pcg94, to: Pcg2020, file: table.tif",
        ["triangulation"] = "from: Pcg94, to: Pcg2020, file: net.json",
        ["geoid"] = "from: Gda94, to: Ahd, file: geoid.gtx",
        ["height-surface"] = "from: Ahd, to: Egm96, positions: Gda94, file: offsets.gtx",
        ["height-offset"] = "from: Ahd, to: Egm96, positions: Gda94, offset: 0.3 m",
    };

    /// <summary>A place within the range of a method's sample.</summary>
    public static (double Latitude, double Longitude) PlaceFor(string method) =>
        method switch
        {
            "new-zealand-map-grid" => (-35, 174),
            "modified-krovak" => (50, 140),
            _ => (-35, 148),
        };

    public static string OfMethod(string method) =>
        $"version: 1\nnamespace: Acme\ntransformations:\n  - {{ id: Sample, method: {method}, {Methods[method]}, accuracy: 1 m }}\n";
}
