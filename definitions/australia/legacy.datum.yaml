# yaml-language-server: $schema=../schema.json
# Older formulas, for reproducing figures that were made with them.
version: 1
namespace: Datumsmith.Australia

transformations:
  - id: Agd66ToGda94AbridgedMolodensky
    name: AGD66 to GDA94 by the abridged Molodensky formulas
    from: Agd66
    to: Gda94
    method: abridged-molodensky
    translation: [-127.8 m, -52.3 m, 152.9 m]
    accuracy: 5 m
    area: { name: Australia - onshore, south: -43.7 deg, north: -9.86 deg, west: 112.85 deg, east: 153.69 deg }
    source: "Featherstone, Galloway, Goulding and Reit, Transformation between Australian datums using a modified transverse Mercator projection, table 3"

  - id: Agd84ToGda94AbridgedMolodensky
    name: AGD84 to GDA94 by the abridged Molodensky formulas
    from: Agd84
    to: Gda94
    method: abridged-molodensky
    translation: [-128.5 m, -53.0 m, 153.4 m]
    accuracy: 5 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: "Featherstone, Galloway, Goulding and Reit, Transformation between Australian datums using a modified transverse Mercator projection, table 3"

  - id: Agd84ToWgs84Molodensky
    name: AGD84 to WGS 84 by the standard Molodensky formulas
    from: Agd84
    to: Wgs84
    method: molodensky
    translation: [-134 m, -48 m, 149 m]
    accuracy: 4 m
    area: { name: Australia - AGD84, south: -38.53 deg, north: -9.37 deg, west: 109.23 deg, east: 153.61 deg }
    source: "Defense Mapping Agency 1991, as given in Featherstone 1997, A comparison of existing co-ordinate transformation models and parameters in Australia"

  # The source says only "mainland Australia". The boundary is this catalog's own loose outline of that, and the
  # accuracy is the greatest difference from the Higgins parameters that Featherstone found there.
  - id: Agd84ToWgs84Regression
    name: AGD84 to WGS 84 by multiple regression equations
    from: Agd84
    to: Wgs84
    method: regression
    origin: [-27 deg, 134 deg]
    normalisation: 0.05235988
    latitude-terms:
      - [5.20604 arcsec, 0, 0]
      - [0.25225 arcsec, 1, 0]
      - [0.58528 arcsec, 0, 1]
      - [-0.41584 arcsec, 2, 0]
      - [-0.38620 arcsec, 1, 1]
      - [-0.06820 arcsec, 0, 2]
      - [0.38699 arcsec, 2, 1]
      - [0.07934 arcsec, 1, 2]
      - [0.37714 arcsec, 4, 0]
      - [-0.52913 arcsec, 4, 1]
      - [0.38095 arcsec, 0, 7]
      - [0.68776 arcsec, 2, 6]
      - [-0.03785 arcsec, 0, 8]
      - [-0.17891 arcsec, 9, 0]
      - [-4.84581 arcsec, 2, 7]
      - [-0.35777 arcsec, 0, 9]
      - [4.23859 arcsec, 2, 9]
    longitude-terms:
      - [4.67877 arcsec, 0, 0]
      - [-0.73036 arcsec, 1, 0]
      - [-0.57942 arcsec, 0, 1]
      - [0.28840 arcsec, 2, 0]
      - [0.10194 arcsec, 3, 0]
      - [-0.27814 arcsec, 1, 2]
      - [-0.13598 arcsec, 0, 3]
      - [0.34670 arcsec, 1, 3]
      - [-0.46107 arcsec, 0, 4]
      - [1.29432 arcsec, 2, 3]
      - [0.17996 arcsec, 1, 4]
      - [-1.13008 arcsec, 2, 5]
      - [-0.46832 arcsec, 8, 0]
      - [0.30676 arcsec, 0, 8]
      - [0.31948 arcsec, 9, 0]
      - [0.16735 arcsec, 0, 9]
      - [-1.19443 arcsec, 3, 9]
    boundary:
      - [-10.3 deg, 142 deg]
      - [-10.3 deg, 143 deg]
      - [-14 deg, 145.6 deg]
      - [-18.5 deg, 147 deg]
      - [-22 deg, 151.2 deg]
      - [-24.5 deg, 153.6 deg]
      - [-28.6 deg, 154 deg]
      - [-32.7 deg, 153 deg]
      - [-37.8 deg, 150.4 deg]
      - [-39.5 deg, 146.6 deg]
      - [-39.2 deg, 143.2 deg]
      - [-38.3 deg, 140 deg]
      - [-36.3 deg, 136.3 deg]
      - [-32.4 deg, 131 deg]
      - [-34.4 deg, 124 deg]
      - [-35.5 deg, 118 deg]
      - [-34.7 deg, 114.6 deg]
      - [-30 deg, 114.4 deg]
      - [-26 deg, 112.5 deg]
      - [-21.5 deg, 113.4 deg]
      - [-19.3 deg, 119 deg]
      - [-16.3 deg, 122.3 deg]
      - [-13.4 deg, 125.8 deg]
      - [-10.8 deg, 130 deg]
      - [-10.7 deg, 137 deg]
    accuracy: 2.4 m
    area: { name: Australia - mainland, south: -39.5 deg, north: -10.3 deg, west: 112.5 deg, east: 154 deg }
    source: "Defense Mapping Agency 1991, as given in Featherstone 1997, A comparison of existing co-ordinate transformation models and parameters in Australia"

  - id: Agd66ToAmg66Zone{zone}Redfearn
    name: AMG66 zone {zone} by Redfearn's series
    zones: { first: 49, last: 58, width: 6 deg }
    from: Agd66
    to: Amg66Zone{zone}
    method: redfearn
    central-meridian: 111 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    accuracy: 1 mm
    area: { south: -60 deg, north: 0 deg, west: 108 deg, east: 114 deg }
    overlap: 0.5 deg
    source: Redfearn 1948

  - id: Agd84ToAmg84Zone{zone}Redfearn
    name: AMG84 zone {zone} by Redfearn's series
    zones: { first: 49, last: 56, width: 6 deg }
    from: Agd84
    to: Amg84Zone{zone}
    method: redfearn
    central-meridian: 111 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    accuracy: 1 mm
    area: { south: -60 deg, north: 0 deg, west: 108 deg, east: 114 deg }
    overlap: 0.5 deg
    source: Redfearn 1948

  - id: Gda94ToMga94Zone{zone}Redfearn
    name: MGA94 zone {zone} by Redfearn's series
    zones: { first: 48, last: 58, width: 6 deg }
    from: Gda94
    to: Mga94Zone{zone}
    method: redfearn
    central-meridian: 105 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    accuracy: 1 mm
    area: { south: -60 deg, north: 0 deg, west: 102 deg, east: 108 deg }
    overlap: 0.5 deg
    source: Redfearn 1948
