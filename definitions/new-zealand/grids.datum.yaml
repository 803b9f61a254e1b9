# yaml-language-server: $schema=../schema.json
# New Zealand map grids.
version: 1
namespace: Datumsmith.NewZealand

grids:
  - id: Nztm2000
    name: NZGD2000 / New Zealand Transverse Mercator 2000
    epsg: 2193
    aliases: [Nztm]
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: 173 deg
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 1600000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - onshore, south: -47.33 deg, north: -34.1 deg, west: 166.37 deg, east: 178.63 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzmg
    name: NZGD49 / New Zealand Map Grid
    epsg: 27200
    datum: Nzgd49
    method: new-zealand-map-grid
    area: { name: New Zealand - onshore, south: -47.33 deg, north: -34.1 deg, west: 166.37 deg, east: 178.63 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzcs2000
    name: NZGD2000 / NZCS2000
    epsg: 3851
    datum: Nzgd2000
    method: lambert-conformal-conic
    central-meridian: 173 deg
    latitude-of-origin: -41 deg
    standard-parallels: [37°30'00"S, 44°30'00"S]
    false-easting: 3000000 m
    false-northing: 7000000 m
    northing-first: true
    area: { name: New Zealand - offshore, south: -55.95 deg, north: -25.88 deg, west: 160.6 deg, east: -171.2 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: AucklandIslandsTm2000
    name: NZGD2000 / Auckland Islands TM 2000
    epsg: 3788
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: 166 deg
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - Snares and Auckland Islands, south: -51.13 deg, north: -47.8 deg, west: 165.55 deg, east: 166.93 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: CampbellIslandTm2000
    name: NZGD2000 / Campbell Island TM 2000
    epsg: 3789
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: 169 deg
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - Campbell Island, south: -52.83 deg, north: -52.26 deg, west: 168.65 deg, east: 169.6 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: AntipodesIslandsTm2000
    name: NZGD2000 / Antipodes Islands TM 2000
    epsg: 3790
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: 179 deg
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - Antipodes and Bounty Islands, south: -49.92 deg, north: -47.54 deg, west: 178.4 deg, east: 179.37 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: RaoulIslandTm2000
    name: NZGD2000 / Raoul Island TM 2000
    epsg: 3791
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: -178 deg
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - Raoul and Kermadec Islands, south: -31.56 deg, north: -29.03 deg, west: -179.07 deg, east: -177.62 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: ChathamIslandsTm2000
    name: NZGD2000 / Chatham Islands TM 2000
    epsg: 3793
    datum: Nzgd2000
    method: transverse-mercator
    central-meridian: 176°30'00"W
    latitude-of-origin: 0 deg
    scale-factor: 1
    false-easting: 3500000 m
    false-northing: 10000000 m
    northing-first: true
    area: { name: New Zealand - Chatham Islands group, south: -44.64 deg, north: -43.3 deg, west: -177.25 deg, east: -175.54 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: ChathamIslandsMapGrid1979
    name: CI1979 / Chatham Islands Map Grid
    epsg: 5519
    datum: ChathamIslands1979
    method: transverse-mercator
    central-meridian: 176°30'00"W
    latitude-of-origin: -44 deg
    scale-factor: 1
    false-easting: 350000 m
    false-northing: 650000 m
    northing-first: true
    area: { name: New Zealand - Chatham Islands group, south: -44.64 deg, north: -43.3 deg, west: -177.25 deg, east: -175.54 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Nzgd2000UtmZone{zone}
    name: NZGD2000 / UTM zone {zone}
    family: Nzgd2000Utm
    datum: Nzgd2000
    method: transverse-mercator
    latitude-of-origin: 0 deg
    scale-factor: 0.9996
    false-easting: 500000 m
    false-northing: 10000000 m
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: 58S
        epsg: 2133
        central-meridian: 165 deg
        area: { south: -55.89 deg, north: -39.68 deg, west: 162 deg, east: 168 deg }
      - zone: 59S
        epsg: 2134
        central-meridian: 171 deg
        area: { south: -55.95 deg, north: -30.78 deg, west: 168 deg, east: 174 deg }
      - zone: 60S
        epsg: 2135
        central-meridian: 177 deg
        area: { south: -54.32 deg, north: -26.42 deg, west: 174 deg, east: 180 deg }
      - zone: 1S
        epsg: 5700
        central-meridian: -177 deg
        area: { south: -52.97 deg, north: -25.88 deg, west: -180 deg, east: -174 deg }

routes:
  - id: NzmgToNztm2000
    from: Nzmg
    to: Nztm2000
