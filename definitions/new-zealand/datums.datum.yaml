# yaml-language-server: $schema=../schema.json
# New Zealand datums and the ways between them.
version: 1
namespace: Datumsmith.NewZealand

datums:
  - id: Nzgd49
    name: New Zealand Geodetic Datum 1949
    epsg: 4272
    aliases: [D_New_Zealand_1949]
    ellipsoid: International1924
    parent: Nzgd2000
    area: { name: New Zealand - onshore and nearshore, south: -47.65 deg, north: -33.89 deg, west: 165.87 deg, east: 179.27 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd2000
    name: New Zealand Geodetic Datum 2000
    epsg: 4167
    epsg-3d: 4959
    epsg-geocentric: 4958
    aliases: [D_NZGD_2000]
    ellipsoid: Grs80
    parent: Wgs84
    area: { name: New Zealand, south: -55.95 deg, north: -25.88 deg, west: 160.6 deg, east: -171.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: ChathamIslands1979
    name: Chatham Islands Datum 1979
    epsg: 4673
    aliases: [D_Chatham_Islands_1979, Ci1979]
    ellipsoid: International1924
    parent: Nzgd2000
    area: { name: New Zealand - Chatham Islands group, south: -44.64 deg, north: -43.3 deg, west: -177.25 deg, east: -175.54 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

transformations:
  - id: Nzgd49ToNzgd2000
    name: NZGD49 to NZGD2000 (2)
    epsg: 1701
    from: Nzgd49
    to: Nzgd2000
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [59.47 m, -5.04 m, 187.44 m]
    rotation: [-0.47 arcsec, 0.1 arcsec, -1.024 arcsec]
    scale: -4.5993 ppm
    accuracy: 4 m
    area: { name: New Zealand - onshore and nearshore, south: -47.65 deg, north: -33.89 deg, west: 165.87 deg, east: 179.27 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd49ToNzgd2000Translation
    name: NZGD49 to NZGD2000 (1)
    epsg: 1566
    from: Nzgd49
    to: Nzgd2000
    method: translation
    translation: [54.4 m, -20.1 m, 183.1 m]
    accuracy: 5 m
    area: { name: New Zealand - onshore and nearshore, south: -47.65 deg, north: -33.89 deg, west: 165.87 deg, east: 179.27 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd49ToNzgd2000Offset
    name: NZGD49 to NZGD2000 by constant offsets
    from: Nzgd49
    to: Nzgd2000
    method: geographic-offset
    latitude-offset: 6.1 arcsec
    longitude-offset: 0.5 arcsec
    accuracy: 15 m
    area: { name: New Zealand - onshore and nearshore, south: -47.65 deg, north: -33.89 deg, west: 165.87 deg, east: 179.27 deg }
    source: "Land Information New Zealand, Where in the World Are We?, version 2"

  - id: Nzgd49ToNzgd2000Grid
    name: NZGD49 to NZGD2000 (3)
    epsg: 1568
    from: Nzgd49
    to: Nzgd2000
    method: distortion-surface
    file: [nz_linz_nzgd2kgrid0005.tif, nzgd2kgrid0005.gsb]
    sha256: d4d9649bfbc55bbbeb7636fa26f300045123d97a3ab01dec3bf2982eae86cbb2
    accuracy: 0.2 m
    area: { name: New Zealand - onshore and nearshore, south: -47.65 deg, north: -33.89 deg, west: 165.87 deg, east: 179.27 deg }
    source: Land Information New Zealand; EPSG Geodetic Parameter Dataset v10.076

  - id: ChathamIslands1979ToNzgd2000
    name: CI1979 to NZGD2000 (1)
    epsg: 1082
    from: ChathamIslands1979
    to: Nzgd2000
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [174.05 m, -25.49 m, 112.57 m]
    rotation: [0 arcsec, 0 arcsec, -0.554 arcsec]
    scale: 0.2263 ppm
    accuracy: 2 m
    area: { name: New Zealand - Chatham Islands group, south: -44.64 deg, north: -43.3 deg, west: -177.25 deg, east: -175.54 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd2000ToWgs84
    name: NZGD2000 to WGS 84 (1)
    epsg: 1565
    from: Nzgd2000
    to: Wgs84
    default: true
    method: identity
    accuracy: 1 m
    area: { name: New Zealand, south: -55.95 deg, north: -25.88 deg, west: 160.6 deg, east: -171.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd2000ToItrf96
    name: "NZGD2000 deformation model, version 20180701"
    from: Nzgd2000
    to: Itrf96
    default: true
    method: deformation
    file: nz_linz_nzgd2000-20180701.json
    sha256: 212e3fc3d8f3a2351c18b5663e0d20d5fbed8d9f3e78ce6fa02c871dd78af0ff
    accuracy: unknown
    area: { name: New Zealand, south: -55.95 deg, north: -25.88 deg, west: 160.6 deg, east: -171.2 deg }
    source: Land Information New Zealand
