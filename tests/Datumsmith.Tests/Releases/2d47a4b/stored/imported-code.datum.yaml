# The system is Ch1903Lv03.
version: 1
namespace: Stored.Swiss
datums:
  - id: Ch1903
    name: CH1903
    epsg: 4149
    ellipsoid: Bessel1841
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
grids:
  - id: Ch1903Lv03
    name: CH1903 / LV03
    epsg: 21781
    datum: Ch1903
    method: hotine-oblique-mercator-b
    central-meridian: 7.439583333333333 deg
    latitude-of-origin: 46.95240555555556 deg
    azimuth: 90 deg
    grid-bearing: 90 deg
    scale-factor: 1
    false-easting: 600000 m
    false-northing: 200000 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
transformations:
  - id: Ch1903ToEtrs89Epsg1646
    name: CH1903 to ETRS89 (1)
    epsg: 1646
    from: Ch1903
    to: Etrs89
    default: false
    method: translation
    translation: [674.374 m, 15.056 m, 405.346 m]
    accuracy: 1.5 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
  - id: Ch1903ToWgs84Epsg1753
    name: CH1903 to WGS 84 (1)
    epsg: 1753
    from: Ch1903
    to: Wgs84
    default: false
    method: helmert
    convention: coordinate-frame
    translation: [660.077 m, 13.551 m, 369.344 m]
    rotation: [0.804816 arcsec, 0.577692 arcsec, 0.952236 arcsec]
    scale: 5.66 ppm
    accuracy: 1 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
  - id: Ch1903ToWgs84Epsg1766
    name: CH1903 to WGS 84 (2)
    epsg: 1766
    from: Ch1903
    to: Wgs84
    default: false
    method: translation
    translation: [674.374 m, 15.056 m, 405.346 m]
    accuracy: 1.5 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
  - id: Ch1903ToEtrs89Epsg7674
    name: CH1903 to ETRS89 (2)
    epsg: 7674
    from: Ch1903
    to: Etrs89
    default: false
    method: distortion-surface
    file: [ch_swisstopo_CHENyx06_ETRS.tif, CHENyx06_ETRS.gsb]
    sha256: 2b12094e8c043645d85ae5f08a475bdd342249a1ff3c15e38fef0090cd4c4723
    accuracy: 0.25 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
  - id: Ch1903ToWgs84Epsg7788
    name: CH1903 to WGS 84 (3)
    epsg: 7788
    from: Ch1903
    to: Wgs84
    default: false
    method: distortion-surface
    file: [ch_swisstopo_CHENyx06_ETRS.tif, CHENyx06_ETRS.gsb]
    sha256: 2b12094e8c043645d85ae5f08a475bdd342249a1ff3c15e38fef0090cd4c4723
    accuracy: 1.5 m
    area: {name: Europe - Liechtenstein and Switzerland, south: 45.81 deg, north: 47.81 deg, west: 5.95 deg, east: 10.5 deg}
    source: EPSG Geodetic Parameter Dataset v13.101
routes:
  - id: Ch1903ToWgs84
    from: Ch1903
    to: Wgs84
