# yaml-language-server: $schema=../schema.json
# Sweden. RT 90 zones are named by their distance in tenths of a gon from the Stockholm meridian.
version: 1
namespace: Datumsmith.Sweden

datums:
  - id: Rt90
    name: Rikets koordinatsystem 1990
    epsg: 4124
    aliases: [D_RT_1990]
    ellipsoid: Bessel1841
    parent: Sweref99
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99
    name: SWEREF99
    epsg: 4619
    epsg-3d: 4977
    epsg-geocentric: 4976
    aliases: [D_SWEREF99]
    ellipsoid: Grs80
    parent: Wgs84
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

vertical-datums:
  - id: Rh2000
    name: RH2000 height
    epsg: 5613
    parent: Sweref99
    area: { name: Sweden - onshore, south: 55.28 deg, north: 69.07 deg, west: 10.93 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

grids:
  - id: Rt90West75
    name: RT90 7.5 gon V
    epsg: 3019
    datum: Rt90
    method: transverse-mercator
    central-meridian: 11°18'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden - 7.5 gon W, south: 57.29 deg, north: 59.73 deg, west: 10.93 deg, east: 12.91 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Rt90West50
    name: RT90 5 gon V
    epsg: 3020
    datum: Rt90
    method: transverse-mercator
    central-meridian: 13°33'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden - 5 gon W, south: 55.28 deg, north: 64.39 deg, west: 11.81 deg, east: 15.44 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  # Used for the whole country, so its area is wider than EPSG's.
  - id: Rt90West25
    name: RT90 2.5 gon V
    epsg: 3021
    datum: Rt90
    method: transverse-mercator
    central-meridian: 15°48'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Rt90Central
    name: RT90 0 gon
    epsg: 3022
    datum: Rt90
    method: transverse-mercator
    central-meridian: 18°03'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden - 0 gon, south: 56.86 deg, north: 68.54 deg, west: 16.08 deg, east: 20.22 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Rt90East25
    name: RT90 2.5 gon O
    epsg: 3023
    datum: Rt90
    method: transverse-mercator
    central-meridian: 20°18'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden - 2.5 gon E, south: 63.37 deg, north: 69.07 deg, west: 18.4 deg, east: 22.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Rt90East50
    name: RT90 5 gon O
    epsg: 3024
    datum: Rt90
    method: transverse-mercator
    central-meridian: 22°33'29.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 1500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden - 5 gon E, south: 65.24 deg, north: 68.58 deg, west: 21.34 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99Tm
    name: SWEREF99 TM
    epsg: 3006
    datum: Sweref99
    method: transverse-mercator
    central-meridian: 15 deg
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 0 m
    northing-first: true
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99Zone{zone}
    name: SWEREF99 {zone}
    datum: Sweref99
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 150000 m
    false-northing: 0 m
    northing-first: true
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 12 00
        epsg: 3007
        central-meridian: 12 deg
        area: { south: 56.74 deg, north: 60.13 deg, west: 10.93 deg, east: 13.11 deg }
      - zone: 13 30
        epsg: 3008
        central-meridian: 13°30'00"E
        area: { south: 55.28 deg, north: 62.28 deg, west: 12.12 deg, east: 14.79 deg }
      - zone: 15 00
        epsg: 3009
        central-meridian: 15 deg
        area: { south: 55.95 deg, north: 61.62 deg, west: 13.54 deg, east: 16.15 deg }
      - zone: 16 30
        epsg: 3010
        central-meridian: 16°30'00"E
        area: { south: 56.15 deg, north: 62.26 deg, west: 15.41 deg, east: 17.63 deg }
      - zone: 18 00
        epsg: 3011
        central-meridian: 18 deg
        area: { south: 58.66 deg, north: 60.7 deg, west: 17.08 deg, east: 19.61 deg }
      - zone: 14 15
        epsg: 3012
        central-meridian: 14°15'00"E
        area: { south: 61.55 deg, north: 64.39 deg, west: 11.93 deg, east: 15.55 deg }
      - zone: 15 45
        epsg: 3013
        central-meridian: 15°45'00"E
        area: { south: 60.44 deg, north: 65.13 deg, west: 13.66 deg, east: 17.01 deg }
      - zone: 17 15
        epsg: 3014
        central-meridian: 17°15'00"E
        area: { south: 62.12 deg, north: 67.19 deg, west: 14.31 deg, east: 19.04 deg }
      - zone: 18 45
        epsg: 3015
        central-meridian: 18°45'00"E
        area: { south: 56.86 deg, north: 66.17 deg, west: 17.18 deg, east: 20.22 deg }
      - zone: 20 15
        epsg: 3016
        central-meridian: 20°15'00"E
        area: { south: 63.45 deg, north: 69.07 deg, west: 16.08 deg, east: 23.28 deg }
      - zone: 21 45
        epsg: 3017
        central-meridian: 21°45'00"E
        area: { south: 65.01 deg, north: 66.43 deg, west: 19.63 deg, east: 22.91 deg }
      - zone: 23 15
        epsg: 3018
        central-meridian: 23°15'00"E
        area: { south: 65.49 deg, north: 68.14 deg, west: 21.85 deg, east: 24.17 deg }

transformations:
  - id: Rt90ToSweref99
    name: RT90 to SWEREF99 (1)
    epsg: 1895
    from: Rt90
    to: Sweref99
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [414.1 m, 41.3 m, 603.1 m]
    rotation: [0.855 arcsec, -2.141 arcsec, 7.023 arcsec]
    scale: 0 ppm
    accuracy: 0.1 m
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99ToWgs84
    name: SWEREF99 to WGS 84 (1)
    epsg: 1879
    from: Sweref99
    to: Wgs84
    default: true
    method: identity
    accuracy: 1 m
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99ToEtrs89
    name: SWEREF99 to ETRS89 (1)
    epsg: 1878
    from: Sweref99
    to: Etrs89
    default: true
    method: identity
    accuracy: 0 m
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Sweref99ToRt90West75Direct
    name: SWEREF99 / RT90 7.5 gon V emulation
    epsg: 3845
    from: Sweref99
    to: Rt90West75
    method: transverse-mercator
    central-meridian: 11°18'22.5"E
    latitude-of-origin: 0 deg
    scale-factor: 1.000006
    false-easting: 1500025.141 m
    false-northing: -667.282 m
    accuracy: 0.2 m
    area: { name: Sweden - 7.5 gon W, south: 57.29 deg, north: 59.73 deg, west: 10.93 deg, east: 12.91 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRt90West50Direct
    name: SWEREF99 / RT90 5 gon V emulation
    epsg: 3846
    from: Sweref99
    to: Rt90West50
    method: transverse-mercator
    central-meridian: 13°33'22.56"E
    latitude-of-origin: 0 deg
    scale-factor: 1.0000058
    false-easting: 1500044.695 m
    false-northing: -667.13 m
    accuracy: 0.2 m
    area: { name: Sweden - 5 gon W, south: 55.28 deg, north: 64.39 deg, west: 11.81 deg, east: 15.44 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRt90West25Direct
    name: SWEREF99 / RT90 2.5 gon V emulation
    epsg: 3847
    from: Sweref99
    to: Rt90West25
    method: transverse-mercator
    central-meridian: 15°48'22.624306"E
    latitude-of-origin: 0 deg
    scale-factor: 1.00000561024
    false-easting: 1500064.274 m
    false-northing: -667.711 m
    accuracy: 0.2 m
    area: { name: Sweden, south: 54.96 deg, north: 69.07 deg, west: 10.03 deg, east: 24.17 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRt90CentralDirect
    name: SWEREF99 / RT90 0 gon emulation
    epsg: 3848
    from: Sweref99
    to: Rt90Central
    method: transverse-mercator
    central-meridian: 18°03'22.68"E
    latitude-of-origin: 0 deg
    scale-factor: 1.0000054
    false-easting: 1500083.521 m
    false-northing: -668.844 m
    accuracy: 0.2 m
    area: { name: Sweden - 0 gon, south: 56.86 deg, north: 68.54 deg, west: 16.08 deg, east: 20.22 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRt90East25Direct
    name: SWEREF99 / RT90 2.5 gon O emulation
    epsg: 3849
    from: Sweref99
    to: Rt90East25
    method: transverse-mercator
    central-meridian: 20°18'22.74"E
    latitude-of-origin: 0 deg
    scale-factor: 1.0000052
    false-easting: 1500102.765 m
    false-northing: -670.706 m
    accuracy: 0.2 m
    area: { name: Sweden - 2.5 gon E, south: 63.37 deg, north: 69.07 deg, west: 18.4 deg, east: 22.2 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRt90East50Direct
    name: SWEREF99 / RT90 5 gon O emulation
    epsg: 3850
    from: Sweref99
    to: Rt90East50
    method: transverse-mercator
    central-meridian: 22°33'22.8"E
    latitude-of-origin: 0 deg
    scale-factor: 1.0000049
    false-easting: 1500121.846 m
    false-northing: -672.557 m
    accuracy: 0.2 m
    area: { name: Sweden - 5 gon E, south: 65.24 deg, north: 68.58 deg, west: 21.34 deg, east: 24.17 deg }
    source: "Lantmäteriet; accuracy from Engberg and Lilje 2006; EPSG Geodetic Parameter Dataset v10.076"

  - id: Sweref99ToRh2000Swen17
    name: SWEREF 99 to RH 2000 height by SWEN17
    from: Sweref99
    to: Rh2000
    default: true
    method: geoid
    file: [se_lantmateriet_SWEN17_RH2000.tif, SWEN17_RH2000.gtx]
    sha256: c5160019c9d2f64e0379e7725be795952b5005759e6f51e5322f6607af92a5a3
    accuracy: unknown
    area: { name: Sweden - onshore, south: 55.28 deg, north: 69.07 deg, west: 10.93 deg, east: 24.17 deg }
    source: Lantmäteriet
