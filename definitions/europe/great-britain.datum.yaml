# yaml-language-server: $schema=../schema.json
# Great Britain.
version: 1
namespace: Datumsmith.GreatBritain

datums:
  - id: Osgb36
    name: Ordnance Survey of Great Britain 1936
    epsg: 4277
    aliases: [D_OSGB_1936, OSGB_1936]
    ellipsoid: Airy1830
    parent: Wgs84
    area: { name: "UK - Britain and UKCS 49°45'N to 61°N, 9°W to 2°E", south: 49.75 deg, north: 61.01 deg, west: -9 deg, east: 2.01 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

grids:
  - id: BritishNationalGrid
    name: OSGB36 / British National Grid
    epsg: 27700
    aliases: [Bng]
    datum: Osgb36
    method: transverse-mercator
    central-meridian: -2 deg
    latitude-of-origin: 49 deg
    scale-factor: 0.9996012717
    false-easting: 400000 m
    false-northing: -100000 m
    area: { name: "UK - Britain and UKCS 49°45'N to 61°N, 9°W to 2°E", south: 49.75 deg, north: 61.01 deg, west: -9 deg, east: 2.01 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

transformations:
  - id: Osgb36ToWgs84
    name: OSGB36 to WGS 84 (6)
    epsg: 1314
    from: Osgb36
    to: Wgs84
    default: true
    method: helmert
    convention: position-vector
    translation: [446.448 m, -125.157 m, 542.06 m]
    rotation: [0.15 arcsec, 0.247 arcsec, 0.842 arcsec]
    scale: -20.489 ppm
    accuracy: 2 m
    area: { name: UK - Great Britain onshore and nearshore; Isle of Man, south: 49.79 deg, north: 60.94 deg, west: -8.82 deg, east: 1.92 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Osgb36ToEtrs89Ostn15
    name: "OSGB36 to ETRS89 (2), OSTN15"
    epsg: 7709
    from: Osgb36
    to: Etrs89
    method: distortion-surface
    file: [uk_os_OSTN15_NTv2_OSGBtoETRS.tif, OSTN15_NTv2_OSGBtoETRS.gsb]
    sha256: 5d6ed64d2119952c4c559fa1fccbc594b6520fc3ec3ef2fc10be13202c4384fa
    accuracy: 0.03 m
    area: { name: "UK - Britain and UKCS 49°45'N to 61°N, 9°W to 2°E", south: 49.75 deg, north: 61.01 deg, west: -9 deg, east: 2.01 deg }
    source: Ordnance Survey; EPSG Geodetic Parameter Dataset v10.076
