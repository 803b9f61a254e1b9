# yaml-language-server: $schema=../schema.json
# Australian datums and the parameter sets between them.
version: 1
namespace: Datumsmith.Australia

datums:
  - id: Agd66
    name: Australian Geodetic Datum 1966
    epsg: 4202
    aliases: [D_Australian_1966]
    ellipsoid: Ans
    parent: Gda94
    area: { name: Australasia - Australia and PNG - AGD66, south: -47.2 deg, north: -1.3 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd84
    name: Australian Geodetic Datum 1984
    epsg: 4203
    aliases: [D_Australian_1984]
    ellipsoid: Ans
    parent: Gda94
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Gda94
    name: Geocentric Datum of Australia 1994
    epsg: 4283
    epsg-3d: 4939
    epsg-geocentric: 4938
    aliases: [D_GDA_1994]
    ellipsoid: Grs80
    parent: Wgs84
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Gda2020
    name: Geocentric Datum of Australia 2020
    epsg: 7844
    epsg-3d: 7843
    epsg-geocentric: 7842
    ellipsoid: Grs80
    parent: Gda94
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

transformations:
  - id: Agd66ToGda94
    name: AGD66 to GDA94 (1)
    epsg: 1278
    from: Agd66
    to: Gda94
    default: true
    method: translation
    translation: [-127.8 m, -52.3 m, 152.9 m]
    accuracy: 5 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94Act
    name: AGD66 to GDA94 (2)
    epsg: 1458
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-129.193 m, -41.212 m, 130.73 m]
    rotation: [-0.246 arcsec, -0.374 arcsec, -0.329 arcsec]
    scale: -2.955 ppm
    accuracy: 1 m
    area: { name: Australia - Australian Capital Territory, south: -35.93 deg, north: -35.12 deg, west: 148.76 deg, east: 149.4 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94Act2
    name: AGD66 to GDA94 (19)
    epsg: 5827
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-129.164 m, -41.188 m, 130.718 m]
    rotation: [-0.246 arcsec, -0.374 arcsec, -0.329 arcsec]
    scale: -2.955 ppm
    accuracy: 0.5 m
    area: { name: Australia - Australian Capital Territory, south: -35.93 deg, north: -35.12 deg, west: 148.76 deg, east: 149.4 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94NswVictoria
    name: AGD66 to GDA94 (4)
    epsg: 1460
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-119.353 m, -48.301 m, 139.484 m]
    rotation: [-0.415 arcsec, -0.26 arcsec, -0.437 arcsec]
    scale: -0.613 ppm
    accuracy: 1 m
    area: { name: Australia - New South Wales and Victoria, south: -39.2 deg, north: -28.15 deg, west: 140.96 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94Tasmania
    name: AGD66 to GDA94 (8)
    epsg: 1594
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-120.271 m, -64.543 m, 161.632 m]
    rotation: [-0.217 arcsec, 0.067 arcsec, 0.129 arcsec]
    scale: 2.499 ppm
    accuracy: 1 m
    area: { name: Australia - Tasmania, south: -43.7 deg, north: -39.52 deg, west: 143.77 deg, east: 148.55 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94Tasmania1
    name: AGD66 to GDA94 (3)
    epsg: 1459
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-120.695 m, -62.73 m, 165.46 m]
    rotation: [-0.109 arcsec, 0.141 arcsec, 0.116 arcsec]
    scale: 2.733 ppm
    accuracy: 1 m
    area: { name: Australia - Tasmania, south: -43.7 deg, north: -39.52 deg, west: 143.77 deg, east: 148.55 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94NorthernTerritory
    name: AGD66 to GDA94 (9)
    epsg: 1595
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-124.133 m, -42.003 m, 137.4 m]
    rotation: [0.008 arcsec, -0.557 arcsec, -0.178 arcsec]
    scale: -1.854 ppm
    accuracy: 1 m
    area: { name: Australia - Northern Territory, south: -26.01 deg, north: -10.86 deg, west: 128.99 deg, east: 138 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToGda94Offshore
    name: AGD66 to GDA94 (12)
    epsg: 15979
    from: Agd66
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-117.808 m, -51.536 m, 137.784 m]
    rotation: [-0.303 arcsec, -0.446 arcsec, -0.234 arcsec]
    scale: -0.29 ppm
    accuracy: 3 m
    area: { name: Australia - offshore, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd66ToWgs84Dma
    name: "AGD66 to WGS 84 (1), DMA shifts"
    epsg: 1108
    from: Agd66
    to: Wgs84
    method: translation
    translation: [-133 m, -48 m, 148 m]
    accuracy: 6 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd84ToGda94
    name: AGD84 to GDA94 (2)
    epsg: 1280
    from: Agd84
    to: Gda94
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [-117.763 m, -51.51 m, 139.061 m]
    rotation: [-0.292 arcsec, -0.443 arcsec, -0.277 arcsec]
    scale: -0.191 ppm
    accuracy: 1 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd84ToGda94Translation
    name: AGD84 to GDA94 (1)
    epsg: 1279
    from: Agd84
    to: Gda94
    method: translation
    translation: [-128.5 m, -53 m, 153.4 m]
    accuracy: 5 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd84ToWgs84Dma
    name: "AGD84 to WGS 84 (1), DMA shifts"
    epsg: 1109
    from: Agd84
    to: Wgs84
    method: translation
    translation: [-134 m, -48 m, 149 m]
    accuracy: 4 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Agd84ToWgs84Higgins
    name: "AGD84 to WGS 84 (2), Higgins 1987"
    epsg: 1236
    from: Agd84
    to: Wgs84
    method: helmert
    convention: coordinate-frame
    translation: [-116 m, -50.47 m, 141.69 m]
    rotation: [-0.23 arcsec, -0.39 arcsec, -0.344 arcsec]
    scale: 0.0983 ppm
    accuracy: 5 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Gda94ToGda2020
    name: GDA94 to GDA2020 (1)
    epsg: 8048
    from: Gda94
    to: Gda2020
    default: true
    method: helmert
    convention: coordinate-frame
    translation: [61.55 mm, -10.87 mm, -40.19 mm]
    rotation: [-39.4924 mas, -32.7221 mas, -32.8979 mas]
    scale: -9.994 ppb
    accuracy: 0.01 m
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Gda94ToWgs84
    name: GDA94 to WGS 84 (1)
    epsg: 1150
    from: Gda94
    to: Wgs84
    default: true
    method: identity
    accuracy: 3 m
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Gda2020ToWgs84
    name: GDA2020 to WGS 84 (2)
    epsg: 8450
    from: Gda2020
    to: Wgs84
    default: true
    method: identity
    accuracy: 3 m
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf2014ToGda2020
    name: ITRF2014 to GDA2020 (1)
    epsg: 8049
    from: Itrf2014
    to: Gda2020
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [0 mm, 0 mm, 0 mm]
    rotation: [0 mas, 0 mas, 0 mas]
    scale: 0 ppb
    translation-rate: [0 mm/yr, 0 mm/yr, 0 mm/yr]
    rotation-rate: [1.50379 mas/yr, 1.18346 mas/yr, 1.20716 mas/yr]
    scale-rate: 0 ppb/yr
    reference-epoch: 2020.0
    accuracy: 0.03 m
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf2014ToGda94
    name: ITRF2014 to GDA94 (1)
    epsg: 9682
    from: Itrf2014
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [-61.55 mm, 10.87 mm, 40.19 mm]
    rotation: [39.4924 mas, 32.7221 mas, 32.8979 mas]
    scale: 9.994 ppb
    translation-rate: [0 mm/yr, 0 mm/yr, 0 mm/yr]
    rotation-rate: [1.50379 mas/yr, 1.18346 mas/yr, 1.20716 mas/yr]
    scale-rate: 0 ppb/yr
    reference-epoch: 2020.0
    accuracy: 0.035 m
    area: { name: Australia - GDA, south: -60.55 deg, north: -8.47 deg, west: 93.41 deg, east: 173.34 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf2008ToGda94
    name: ITRF2008 to GDA94 (1)
    epsg: 6276
    from: Itrf2008
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [-84.68 mm, -19.42 mm, 32.01 mm]
    rotation: [-0.4254 mas, 2.2578 mas, 2.4015 mas]
    scale: 9.71 ppb
    translation-rate: [1.42 mm/yr, 1.34 mm/yr, 0.9 mm/yr]
    rotation-rate: [1.5461 mas/yr, 1.182 mas/yr, 1.1551 mas/yr]
    scale-rate: 0.109 ppb/yr
    reference-epoch: 1994.0
    accuracy: 0.03 m
    area: { name: Australia - onshore and EEZ, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf2005ToGda94
    name: ITRF2005 to GDA94 (1)
    epsg: 6277
    from: Itrf2005
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [-79.73 mm, -6.86 mm, 38.03 mm]
    rotation: [-0.0351 mas, 2.1211 mas, 2.1411 mas]
    scale: 6.636 ppb
    translation-rate: [2.25 mm/yr, -0.62 mm/yr, -0.56 mm/yr]
    rotation-rate: [1.4707 mas/yr, 1.1443 mas/yr, 1.1701 mas/yr]
    scale-rate: 0.294 ppb/yr
    reference-epoch: 1994.0
    accuracy: 0.03 m
    area: { name: Australia - onshore and EEZ, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf2000ToGda94
    name: ITRF2000 to GDA94 (2)
    epsg: 6278
    from: Itrf2000
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [-45.91 mm, -29.85 mm, -20.37 mm]
    rotation: [-1.6705 mas, 0.4594 mas, 1.9356 mas]
    scale: 7.07 ppb
    translation-rate: [-4.66 mm/yr, 3.55 mm/yr, 11.24 mm/yr]
    rotation-rate: [1.7454 mas/yr, 1.4868 mas/yr, 1.224 mas/yr]
    scale-rate: 0.249 ppb/yr
    reference-epoch: 1994.0
    accuracy: 0.06 m
    area: { name: Australia - onshore and EEZ, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf97ToGda94
    name: ITRF97 to GDA94 (2)
    epsg: 6279
    from: Itrf97
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [-14.63 mm, -27.62 mm, -25.32 mm]
    rotation: [-1.7893 mas, -0.6047 mas, 0.9962 mas]
    scale: 6.695 ppb
    translation-rate: [-8.6 mm/yr, 0.36 mm/yr, 11.25 mm/yr]
    rotation-rate: [1.6394 mas/yr, 1.5198 mas/yr, 1.3801 mas/yr]
    scale-rate: 0.007 ppb/yr
    reference-epoch: 1994.0
    accuracy: 0.18 m
    area: { name: Australia - onshore and EEZ, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Itrf96ToGda94
    name: ITRF96 to GDA94 (2)
    epsg: 6280
    from: Itrf96
    to: Gda94
    default: true
    method: time-dependent-helmert
    convention: coordinate-frame
    translation: [24.54 mm, -36.43 mm, -68.12 mm]
    rotation: [-2.7359 mas, -2.0431 mas, 0.3731 mas]
    scale: 6.901 ppb
    translation-rate: [-21.8 mm/yr, 4.71 mm/yr, 26.27 mm/yr]
    rotation-rate: [2.0203 mas/yr, 2.1735 mas/yr, 1.629 mas/yr]
    scale-rate: 0.388 ppb/yr
    reference-epoch: 1994.0
    accuracy: 0.11 m
    area: { name: Australia - onshore and EEZ, south: -47.2 deg, north: -8.88 deg, west: 109.23 deg, east: 163.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076
