# yaml-language-server: $schema=schema.json
# Ellipsoids that any datum can refer to.
version: 1
namespace: Datumsmith.World

ellipsoids:
  - id: Wgs84
    name: WGS 84
    epsg: 7030
    semi-major-axis: 6378137 m
    inverse-flattening: 298.257223563
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Grs80
    name: GRS 1980
    epsg: 7019
    semi-major-axis: 6378137 m
    inverse-flattening: 298.257222101
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Ans
    name: Australian National Spheroid
    epsg: 7003
    semi-major-axis: 6378160 m
    inverse-flattening: 298.25
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: International1924
    name: International 1924
    epsg: 7022
    semi-major-axis: 6378388 m
    inverse-flattening: 297
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Bessel1841
    name: Bessel 1841
    epsg: 7004
    semi-major-axis: 6377397.155 m
    inverse-flattening: 299.1528128
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Airy1830
    name: Airy 1830
    epsg: 7001
    semi-major-axis: 6377563.396 m
    inverse-flattening: 299.3249646
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Clarke1866
    name: Clarke 1866
    epsg: 7008
    semi-major-axis: 6378206.4 m
    semi-minor-axis: 6356583.8 m
    source: EPSG Geodetic Parameter Dataset v10.076

  - id: Krassowsky1940
    name: Krassowsky 1940
    epsg: 7024
    semi-major-axis: 6378245 m
    inverse-flattening: 298.3
    source: EPSG Geodetic Parameter Dataset v10.076
