# yaml-language-server: $schema=../schema.json
# Australian map grids.
version: 1
namespace: Datumsmith.Australia

grids:
  - id: Amg66Zone{zone}
    name: AGD66 / AMG zone {zone}
    family: Amg66
    datum: Agd66
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    overlap: 0.5 deg
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 49
        epsg: 20249
        central-meridian: 111 deg
        area: { south: -37.84 deg, north: -17.19 deg, west: 109.23 deg, east: 114 deg }
      - zone: 50
        epsg: 20250
        central-meridian: 117 deg
        area: { south: -38.53 deg, north: -12.61 deg, west: 114 deg, east: 120 deg }
      - zone: 51
        epsg: 20251
        central-meridian: 123 deg
        area: { south: -38.07 deg, north: -10.46 deg, west: 120 deg, east: 126.01 deg }
      - zone: 52
        epsg: 20252
        central-meridian: 129 deg
        area: { south: -37.38 deg, north: -9.1 deg, west: 125.99 deg, east: 132 deg }
      - zone: 53
        epsg: 20253
        central-meridian: 135 deg
        area: { south: -40.71 deg, north: -8.88 deg, west: 132 deg, east: 138.01 deg }
      - zone: 54
        epsg: 20254
        central-meridian: 141 deg
        area: { south: -46.63 deg, north: -2.53 deg, west: 138 deg, east: 144.01 deg }
      - zone: 55
        epsg: 20255
        central-meridian: 147 deg
        area: { south: -47.2 deg, north: -1.3 deg, west: 144 deg, east: 150.01 deg }
      - zone: 56
        epsg: 20256
        central-meridian: 153 deg
        area: { south: -46.44 deg, north: -2.32 deg, west: 150 deg, east: 156 deg }
      - zone: 57
        epsg: 20257
        central-meridian: 159 deg
        area: { south: -35.13 deg, north: -14.08 deg, west: 156 deg, east: 162.01 deg }
      - zone: 58
        epsg: 20258
        central-meridian: 165 deg
        area: { south: -34.22 deg, north: -27.25 deg, west: 162 deg, east: 163.2 deg }

  - id: Amg84Zone{zone}
    name: AGD84 / AMG zone {zone}
    family: Amg84
    datum: Agd84
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    overlap: 0.5 deg
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 49
        epsg: 20349
        central-meridian: 111 deg
        area: { south: -37.84 deg, north: -17.19 deg, west: 109.23 deg, east: 114 deg }
      - zone: 50
        epsg: 20350
        central-meridian: 117 deg
        area: { south: -38.53 deg, north: -12.61 deg, west: 114 deg, east: 120 deg }
      - zone: 51
        epsg: 20351
        central-meridian: 123 deg
        area: { south: -38.07 deg, north: -10.46 deg, west: 120 deg, east: 126.01 deg }
      - zone: 52
        epsg: 20352
        central-meridian: 129 deg
        area: { south: -37.05 deg, north: -9.37 deg, west: 125.99 deg, east: 132.01 deg }
      - zone: 53
        epsg: 20353
        central-meridian: 135 deg
        area: { south: -36.14 deg, north: -25.99 deg, west: 132 deg, east: 138 deg }
      - zone: 54
        epsg: 20354
        central-meridian: 141 deg
        area: { south: -38.13 deg, north: -9.86 deg, west: 138 deg, east: 144.01 deg }
      - zone: 55
        epsg: 20355
        central-meridian: 147 deg
        area: { south: -29.01 deg, north: -14.01 deg, west: 144 deg, east: 150 deg }
      - zone: 56
        epsg: 20356
        central-meridian: 153 deg
        area: { south: -29.19 deg, north: -22 deg, west: 150 deg, east: 153.61 deg }

  - id: Mga94Zone{zone}
    name: GDA94 / MGA zone {zone}
    family: Mga94
    datum: Gda94
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    overlap: 0.5 deg
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 46
        epsg: 6736
        central-meridian: 93 deg
        area: { south: -15.46 deg, north: -8.57 deg, west: 93.41 deg, east: 96.01 deg }
      - zone: 47
        epsg: 6737
        central-meridian: 99 deg
        area: { south: -15.56 deg, north: -8.47 deg, west: 96 deg, east: 100.34 deg }
      - zone: 48
        epsg: 28348
        central-meridian: 105 deg
        area: { south: -34.68 deg, north: -8.87 deg, west: 102.14 deg, east: 108.01 deg }
      - zone: 49
        epsg: 28349
        central-meridian: 111 deg
        area: { south: -37.84 deg, north: -10.72 deg, west: 108 deg, east: 114.01 deg }
      - zone: 50
        epsg: 28350
        central-meridian: 117 deg
        area: { south: -38.53 deg, north: -12.06 deg, west: 114 deg, east: 120.01 deg }
      - zone: 51
        epsg: 28351
        central-meridian: 123 deg
        area: { south: -38.07 deg, north: -10.46 deg, west: 120 deg, east: 126.01 deg }
      - zone: 52
        epsg: 28352
        central-meridian: 129 deg
        area: { south: -37.38 deg, north: -9.1 deg, west: 125.99 deg, east: 132 deg }
      - zone: 53
        epsg: 28353
        central-meridian: 135 deg
        area: { south: -40.71 deg, north: -8.88 deg, west: 132 deg, east: 138.01 deg }
      - zone: 54
        epsg: 28354
        central-meridian: 141 deg
        area: { south: -48.19 deg, north: -9.08 deg, west: 138 deg, east: 144.01 deg }
      - zone: 55
        epsg: 28355
        central-meridian: 147 deg
        area: { south: -50.89 deg, north: -9.23 deg, west: 144 deg, east: 150.01 deg }
      - zone: 56
        epsg: 28356
        central-meridian: 153 deg
        area: { south: -58.96 deg, north: -13.87 deg, west: 150 deg, east: 156 deg }
      - zone: 57
        epsg: 28357
        central-meridian: 159 deg
        area: { south: -60.56 deg, north: -14.08 deg, west: 156 deg, east: 162.01 deg }
      - zone: 58
        epsg: 28358
        central-meridian: 165 deg
        area: { south: -59.39 deg, north: -25.94 deg, west: 162 deg, east: 168 deg }
      - zone: 59
        epsg: 6738
        central-meridian: 171 deg
        area: { south: -32.48 deg, north: -25.61 deg, west: 168 deg, east: 173.35 deg }

  - id: Mga2020Zone{zone}
    name: GDA2020 / MGA zone {zone}
    family: Mga2020
    datum: Gda2020
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    overlap: 0.5 deg
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 46
        epsg: 7846
        central-meridian: 93 deg
        area: { south: -15.46 deg, north: -8.57 deg, west: 93.41 deg, east: 96.01 deg }
      - zone: 47
        epsg: 7847
        central-meridian: 99 deg
        area: { south: -15.56 deg, north: -8.47 deg, west: 96 deg, east: 100.34 deg }
      - zone: 48
        epsg: 7848
        central-meridian: 105 deg
        area: { south: -34.68 deg, north: -8.87 deg, west: 102.14 deg, east: 108.01 deg }
      - zone: 49
        epsg: 7849
        central-meridian: 111 deg
        area: { south: -37.84 deg, north: -10.72 deg, west: 108 deg, east: 114.01 deg }
      - zone: 50
        epsg: 7850
        central-meridian: 117 deg
        area: { south: -38.53 deg, north: -12.06 deg, west: 114 deg, east: 120.01 deg }
      - zone: 51
        epsg: 7851
        central-meridian: 123 deg
        area: { south: -38.07 deg, north: -10.46 deg, west: 120 deg, east: 126.01 deg }
      - zone: 52
        epsg: 7852
        central-meridian: 129 deg
        area: { south: -37.38 deg, north: -9.1 deg, west: 125.99 deg, east: 132 deg }
      - zone: 53
        epsg: 7853
        central-meridian: 135 deg
        area: { south: -40.71 deg, north: -8.88 deg, west: 132 deg, east: 138.01 deg }
      - zone: 54
        epsg: 7854
        central-meridian: 141 deg
        area: { south: -48.19 deg, north: -9.08 deg, west: 138 deg, east: 144.01 deg }
      - zone: 55
        epsg: 7855
        central-meridian: 147 deg
        area: { south: -50.89 deg, north: -9.23 deg, west: 144 deg, east: 150.01 deg }
      - zone: 56
        epsg: 7856
        central-meridian: 153 deg
        area: { south: -58.96 deg, north: -13.87 deg, west: 150 deg, east: 156 deg }
      - zone: 57
        epsg: 7857
        central-meridian: 159 deg
        area: { south: -60.56 deg, north: -14.08 deg, west: 156 deg, east: 162.01 deg }
      - zone: 58
        epsg: 7858
        central-meridian: 165 deg
        area: { south: -59.39 deg, north: -25.94 deg, west: 162 deg, east: 168 deg }
      - zone: 59
        epsg: 7859
        central-meridian: 171 deg
        area: { south: -32.48 deg, north: -25.61 deg, west: 168 deg, east: 173.35 deg }

  - id: IsgZone{zone}
    name: AGD66 / NSW Integrated Survey Grid zone {zone}
    family: Isg
    datum: Agd66
    method: transverse-mercator
    scale-factor: 0.99994
    false-easting: 300000 m
    false-northing: 5000000 m
    overlap: 0.25 deg
    source: New South Wales Integrated Survey Grid
    zones:
      - { zone: 54/2, central-meridian: 141 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 140 deg, east: 142 deg } }
      - { zone: 54/3, central-meridian: 143 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 142 deg, east: 144 deg } }
      - { zone: 55/1, central-meridian: 145 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 144 deg, east: 146 deg } }
      - { zone: 55/2, central-meridian: 147 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 146 deg, east: 148 deg } }
      - { zone: 55/3, central-meridian: 149 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 148 deg, east: 150 deg } }
      - { zone: 56/1, central-meridian: 151 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 150 deg, east: 152 deg } }
      - { zone: 56/2, central-meridian: 153 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 152 deg, east: 154 deg } }
      - { zone: 56/3, central-meridian: 155 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 154 deg, east: 156 deg } }
      - { zone: 57/2, central-meridian: 159 deg, area: { south: -37.6 deg, north: -28.1 deg, west: 158 deg, east: 160 deg } }

  - id: Pcg94
    name: GDA94 / Perth Coastal Grid 1994
    datum: Gda94
    method: transverse-mercator
    central-meridian: 115°49'00"E
    scale-factor: 0.99999906
    false-easting: 50000 m
    false-northing: 3800000 m
    area: { name: Australia - Western Australia - Perth, south: -33.42 deg, north: -31.33 deg, west: 115.44 deg, east: 116.09 deg }
    source: Landgate, Western Australia

  - id: Pcg2020
    name: GDA2020 / PCG2020
    epsg: 8031
    datum: Gda2020
    method: transverse-mercator
    central-meridian: 115°49'00"E
    latitude-of-origin: 0 deg
    scale-factor: 0.99999906
    false-easting: 50000 m
    false-northing: 3900000 m
    area: { name: Australia - Western Australia - Perth, south: -33.42 deg, north: -31.33 deg, west: 115.44 deg, east: 116.09 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Vicgrid66
    name: AGD66 / Vicgrid66
    epsg: 3110
    datum: Agd66
    method: lambert-conformal-conic
    central-meridian: 145 deg
    latitude-of-origin: -37 deg
    standard-parallels: [-36 deg, -38 deg]
    false-easting: 2500000 m
    false-northing: 4500000 m
    area: { name: Australia - Victoria, south: -39.2 deg, north: -33.98 deg, west: 140.96 deg, east: 150.04 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Vicgrid94
    name: GDA94 / Vicgrid
    epsg: 3111
    datum: Gda94
    method: lambert-conformal-conic
    central-meridian: 145 deg
    latitude-of-origin: -37 deg
    standard-parallels: [-36 deg, -38 deg]
    false-easting: 2500000 m
    false-northing: 2500000 m
    area: { name: Australia - Victoria, south: -39.2 deg, north: -33.98 deg, west: 140.96 deg, east: 150.04 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Vicgrid2020
    name: GDA2020 / Vicgrid
    epsg: 7899
    datum: Gda2020
    method: lambert-conformal-conic
    central-meridian: 145 deg
    latitude-of-origin: -37 deg
    standard-parallels: [-36 deg, -38 deg]
    false-easting: 2500000 m
    false-northing: 2500000 m
    area: { name: Australia - Victoria, south: -39.2 deg, north: -33.98 deg, west: 140.96 deg, east: 150.04 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: NswLambert94
    name: GDA94 / NSW Lambert
    epsg: 3308
    datum: Gda94
    method: lambert-conformal-conic
    central-meridian: 147 deg
    latitude-of-origin: -33.25 deg
    standard-parallels: [-30.75 deg, -35.75 deg]
    false-easting: 9300000 m
    false-northing: 4500000 m
    area: { name: Australia - New South Wales, south: -37.53 deg, north: -28.15 deg, west: 140.99 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: NswLambert2020
    name: GDA2020 / NSW Lambert
    epsg: 8058
    datum: Gda2020
    method: lambert-conformal-conic
    central-meridian: 147 deg
    latitude-of-origin: -33.25 deg
    standard-parallels: [-30.75 deg, -35.75 deg]
    false-easting: 9300000 m
    false-northing: 4500000 m
    area: { name: Australia - New South Wales, south: -37.53 deg, north: -28.15 deg, west: 140.99 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: SaLambert94
    name: GDA94 / SA Lambert
    epsg: 3107
    datum: Gda94
    method: lambert-conformal-conic
    central-meridian: 135 deg
    latitude-of-origin: -32 deg
    standard-parallels: [-28 deg, -36 deg]
    false-easting: 1000000 m
    false-northing: 2000000 m
    area: { name: Australia - SA, south: -38.13 deg, north: -25.99 deg, west: 128.99 deg, east: 141.01 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: SaLambert2020
    name: GDA2020 / SA Lambert
    epsg: 8059
    datum: Gda2020
    method: lambert-conformal-conic
    central-meridian: 135 deg
    latitude-of-origin: -32 deg
    standard-parallels: [-28 deg, -36 deg]
    false-easting: 1000000 m
    false-northing: 2000000 m
    area: { name: Australia - SA, south: -38.13 deg, north: -25.99 deg, west: 128.99 deg, east: 141.01 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: GaLambert94
    name: GDA94 / Geoscience Australia Lambert
    epsg: 3112
    datum: Gda94
    method: lambert-conformal-conic
    central-meridian: 134 deg
    latitude-of-origin: 0 deg
    standard-parallels: [-18 deg, -36 deg]
    false-easting: 0 m
    false-northing: 0 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: GaLambert2020
    name: GDA2020 / GA LCC
    epsg: 7845
    datum: Gda2020
    method: lambert-conformal-conic
    central-meridian: 134 deg
    latitude-of-origin: 0 deg
    standard-parallels: [-18 deg, -36 deg]
    false-easting: 0 m
    false-northing: 0 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: AustralianAlbers94
    name: GDA94 / Australian Albers
    epsg: 3577
    datum: Gda94
    method: albers-equal-area
    central-meridian: 132 deg
    latitude-of-origin: 0 deg
    standard-parallels: [-18 deg, -36 deg]
    false-easting: 0 m
    false-northing: 0 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: AustralianAlbers2020
    name: GDA2020 / Australian Albers
    epsg: 9473
    datum: Gda2020
    method: albers-equal-area
    central-meridian: 132 deg
    latitude-of-origin: 0 deg
    standard-parallels: [-18 deg, -36 deg]
    false-easting: 0 m
    false-northing: 0 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

routes:
  - id: Amg84Zone{zone}ToMga94Zone{zone}
    zones: { first: 49, last: 56 }
    from: Amg84Zone{zone}
    to: Mga94Zone{zone}

  - id: Mga94Zone{zone}ToMga2020Zone{zone}
    zones: { first: 49, last: 56 }
    from: Mga94Zone{zone}
    to: Mga2020Zone{zone}
