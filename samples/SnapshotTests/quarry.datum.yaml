version: 1
namespace: Acme.Survey
datums:
  - { id: Quarry1984, name: Quarry datum, ellipsoid: Ans }
transformations:
  - id: Quarry1984ToGda94
    from: Quarry1984
    to: Gda94
    method: helmert
    convention: coordinate-frame
    translation: [-117.763 m, -51.510 m, 139.061 m]
    rotation: [-0.292 arcsec, -0.443 arcsec, -0.277 arcsec]
    scale: -0.191 ppm
    accuracy: 1 m
routes:
  - { id: Quarry1984ToMap, from: Quarry1984, to: Mga94Zone52 }
