# yaml-language-server: $schema=../schema.json
# The European datum.
version: 1
namespace: Datumsmith.Europe

datums:
  - id: Etrs89
    name: European Terrestrial Reference System 1989
    epsg: 4258
    epsg-3d: 4937
    epsg-geocentric: 4936
    aliases: [D_ETRS_1989]
    ellipsoid: Grs80
    parent: Wgs84
    area: { name: Europe - ETRF by country, south: 32.88 deg, north: 84.73 deg, west: -16.1 deg, east: 40.18 deg }
    source: EPSG Geodetic Parameter Dataset v10.076

transformations:
  - id: Etrs89ToWgs84
    name: ETRS89 to WGS 84 (1)
    epsg: 1149
    from: Etrs89
    to: Wgs84
    default: true
    method: identity
    accuracy: 1 m
    area: { name: Europe - ETRF by country, south: 32.88 deg, north: 84.73 deg, west: -16.1 deg, east: 40.18 deg }
    source: EPSG Geodetic Parameter Dataset v10.076
