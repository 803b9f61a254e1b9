# yaml-language-server: $schema=../schema.json
# Canada's MTM zones: ordinary three-degree transverse Mercator grids, which shift no datum.
version: 1
namespace: Datumsmith.Canada

datums:
  - id: Nad83
    name: North American Datum 1983
    epsg: 4269
    aliases: [D_North_American_1983]
    ellipsoid: Grs80
    parent: Wgs84
    area: { name: North America - NAD83, south: 14.92 deg, north: 86.45 deg, west: 167.65 deg, east: -40.73 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

grids:
  - id: Nad83MtmZone{zone}
    name: NAD83 / MTM zone {zone}
    family: Nad83Mtm
    datum: Nad83
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9999
    false-easting: 304800 m
    false-northing: 0 m
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 1
        epsg: 32181
        central-meridian: -53 deg
        area: { south: 46.56 deg, north: 49.89 deg, west: -54.5 deg, east: -52.54 deg }
      - zone: 2
        epsg: 32182
        central-meridian: -56 deg
        area: { south: 46.81 deg, north: 54.71 deg, west: -57.5 deg, east: -54.49 deg }
      - zone: 3
        epsg: 32183
        central-meridian: 58°30'00"W
        area: { south: 47.5 deg, north: 55.38 deg, west: -60 deg, east: -57.1 deg }
      - zone: 4
        epsg: 32184
        central-meridian: 61°30'00"W
        area: { south: 47.16 deg, north: 58.92 deg, west: -63 deg, east: -60 deg }
      - zone: 5
        epsg: 32185
        central-meridian: 64°30'00"W
        area: { south: 47.95 deg, north: 60.52 deg, west: -66 deg, east: -63 deg }
      - zone: 6
        epsg: 32186
        central-meridian: 67°30'00"W
        area: { south: 47.31 deg, north: 59 deg, west: -69 deg, east: -66 deg }
      - zone: 7
        epsg: 32187
        central-meridian: 70°30'00"W
        area: { south: 45.01 deg, north: 61.8 deg, west: -72 deg, east: -69 deg }
      - zone: 8
        epsg: 32188
        central-meridian: 73°30'00"W
        area: { south: 44.98 deg, north: 62.53 deg, west: -75 deg, east: -72 deg }
      - zone: 9
        epsg: 32189
        central-meridian: 76°30'00"W
        area: { south: 43.63 deg, north: 62.65 deg, west: -78 deg, east: -75 deg }
      - zone: 10
        epsg: 32190
        central-meridian: 79°30'00"W
        area: { south: 42.26 deg, north: 62.45 deg, west: -81 deg, east: -78 deg }
      - zone: 11
        epsg: 32191
        central-meridian: 82°30'00"W
        area: { south: 41.67 deg, north: 46 deg, west: -83.6 deg, east: -81 deg }
      - zone: 12
        epsg: 32192
        central-meridian: -81 deg
        area: { south: 46 deg, north: 55.21 deg, west: -82.5 deg, east: -79.5 deg }
      - zone: 13
        epsg: 32193
        central-meridian: -84 deg
        area: { south: 46 deg, north: 55.59 deg, west: -85.5 deg, east: -82.5 deg }
      - zone: 14
        epsg: 32194
        central-meridian: -87 deg
        area: { south: 47.17 deg, north: 56.7 deg, west: -88.5 deg, east: -85.5 deg }
      - zone: 15
        epsg: 32195
        central-meridian: -90 deg
        area: { south: 47.97 deg, north: 56.9 deg, west: -91.5 deg, east: -88.5 deg }
      - zone: 16
        epsg: 32196
        central-meridian: -93 deg
        area: { south: 48.06 deg, north: 55.2 deg, west: -94.5 deg, east: -91.5 deg }
      - zone: 17
        epsg: 32197
        central-meridian: -96 deg
        area: { south: 48.69 deg, north: 53.24 deg, west: -95.16 deg, east: -94.5 deg }

transformations:
  - id: Nad83ToWgs84
    name: NAD83 to WGS 84 (1)
    epsg: 1188
    from: Nad83
    to: Wgs84
    default: true
    method: identity
    accuracy: 4 m
    area: { name: "North America - Canada and USA (CONUS, Alaska mainland)", south: 23.81 deg, north: 86.46 deg, west: -172.54 deg, east: -47.74 deg }
    source: EPSG Geodetic Parameter Dataset v10.076
