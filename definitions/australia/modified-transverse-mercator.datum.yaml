# yaml-language-server: $schema=../schema.json
# Projections that absorb the datum shift. The accuracy is the largest miss at the 82 control points.
version: 1
namespace: Datumsmith.Australia

transformations:
  - id: Gda94ToAmg84Zone{zone}Mtm
    name: GDA94 to AMG84 zone {zone} by modified transverse Mercator
    from: Gda94
    to: Amg84Zone{zone}
    method: transverse-mercator
    accuracy: 2 m
    overlap: 0.5 deg
    source: "Featherstone, Galloway, Goulding and Reit, Transformation between Australian datums using a modified transverse Mercator projection, table 5"
    zones:
      - zone: 50
        central-meridian: 116°59'59.725195"E
        scale-factor: 0.999594657254
        false-easting: 499853.292 m
        false-northing: 9999832.259 m
        area: { name: Western Australia - zone 50, south: -35.2 deg, north: -19.6 deg, west: 114 deg, east: 120 deg }
      - zone: 51
        central-meridian: 122°59'59.977000"E
        scale-factor: 0.999596730479
        false-easting: 499862.173 m
        false-northing: 9999831.560 m
        area: { name: Western Australia - zone 51, south: -34.5 deg, north: -13.9 deg, west: 120 deg, east: 126 deg }
      - zone: 52
        central-meridian: 129°00'00.252733"E
        scale-factor: 0.999599948842
        false-easting: 499873.409 m
        false-northing: 9999834.369 m
        area: { name: Western Australia - zone 52, south: -32.4 deg, north: -13.6 deg, west: 126 deg, east: 129 deg }

  - id: Agd84ToMga94Zone{zone}Mtm
    name: AGD84 to MGA94 zone {zone} by modified transverse Mercator
    from: Agd84
    to: Mga94Zone{zone}
    method: transverse-mercator
    accuracy: 2 m
    overlap: 0.5 deg
    source: "Featherstone, Galloway, Goulding and Reit, Transformation between Australian datums using a modified transverse Mercator projection, table 6"
    zones:
      - zone: 50
        central-meridian: 117°00'00.274686"E
        scale-factor: 0.99960534339
        false-easting: 500146.705 m
        false-northing: 10000167.744 m
        area: { name: Western Australia - zone 50, south: -35.2 deg, north: -19.6 deg, west: 114 deg, east: 120 deg }
      - zone: 51
        central-meridian: 123°00'00.023035"E
        scale-factor: 0.99960326988
        false-easting: 500137.828 m
        false-northing: 10000168.441 m
        area: { name: Western Australia - zone 51, south: -34.5 deg, north: -13.9 deg, west: 120 deg, east: 126 deg }
      - zone: 52
        central-meridian: 128°59'59.664767"E
        scale-factor: 0.99959995410
        false-easting: 500124.316 m
        false-northing: 10000165.197 m
        area: { name: Western Australia - zone 52, south: -32.4 deg, north: -13.6 deg, west: 126 deg, east: 129 deg }
