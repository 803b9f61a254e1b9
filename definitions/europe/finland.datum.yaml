# yaml-language-server: $schema=../schema.json
# Finland.
version: 1
namespace: Datumsmith.Finland

datums:
  - id: Kkj
    name: Kartastokoordinaattijarjestelma (1966)
    epsg: 4123
    aliases: [D_KKJ]
    ellipsoid: International1924
    parent: Etrs89
    area: { name: Finland - onshore, south: 59.75 deg, north: 70.09 deg, west: 19.24 deg, east: 31.59 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

grids:
  # Used for the whole country, so its area is wider than EPSG's.
  - id: Ykj
    name: KKJ / Finland Uniform Coordinate System
    epsg: 2393
    datum: Kkj
    method: transverse-mercator
    central-meridian: 27 deg
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Finland - onshore, south: 59.75 deg, north: 70.09 deg, west: 19.24 deg, east: 31.59 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Tm35Fin
    name: ETRS89 / TM35FIN(E,N)
    epsg: 3067
    datum: Etrs89
    method: transverse-mercator
    central-meridian: 27 deg
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 0 m
    area: { name: Finland, south: 58.84 deg, north: 70.09 deg, west: 19.08 deg, east: 31.59 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

transformations:
  - id: KkjToEtrs89
    name: KKJ to ETRS89 (2)
    epsg: 10098
    from: Kkj
    to: Etrs89
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [-96.062 m, -82.428 m, -121.753 m]
    rotation: [-4.801 arcsec, -0.345 arcsec, 1.376 arcsec]
    scale: 1.496 ppm
    accuracy: 0.5 m
    area: { name: Finland - onshore, south: 59.75 deg, north: 70.09 deg, west: 19.24 deg, east: 31.59 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: YkjToTm35FinTriangulation
    name: YKJ to ETRS-TM35FIN by triangulation
    epsg: 10703
    from: Ykj
    to: Tm35Fin
    method: triangulation
    file: fi_nls_ykj_etrs35fin.json
    sha256: 2ce793e4fc215d479da916d0888fe6e45cfdc91c4d41b0aa79351be4dac723dc
    accuracy: 0.03 m
    area: { name: Finland - onshore, south: 59.75 deg, north: 70.09 deg, west: 19.24 deg, east: 31.59 deg }
    source: National Land Survey of Finland; EPSG Geodetic Parameter Dataset
