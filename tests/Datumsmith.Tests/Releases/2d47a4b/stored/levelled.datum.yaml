version: 1
namespace: Stored.Pit
grids:
  - id: Pit
transformations:
  - id: MgaToPit
    from: Mga2020Zone55
    to: Pit
    default: true
    steps:
      - method: similarity
        scale-factor: 0.999790662365297
        rotation: 11.068184467931921 deg
        translation: [-1935322.226909654 m, -6035461.716755878 m]
      - method: height-tilt
        origin: [2103.071 m, 5122.254 m]
        offset: -625.2034999919651 m
        slope: [26.516381362583516 ppm, -23.411288187888697 ppm]
    accuracy: 0.0172 m
    area: {south: -33.42 deg, north: -33.38 deg, west: 149.58 deg, east: 149.62 deg}
    source: Least-squares fit to 6 common points. The accuracy is the RMS of cross-validation.
    covariance:
      scatter: 0.008993 m
      widening: 1.22
      height-scatter: 0.008592 m
      height-widening: 1.624
      groups:
        - parameters: [1.scale-factor.1, 1.rotation.1, 1.translation.1, 1.translation.2]
          root:
            - [-4.115655728724331E-06]
            - [0, -0.00023585907736484917]
            - [7.975183981310361, 24.86597434673147, -0.003671242426235513]
            - [24.865974346522094, -7.975183981100984, 0, -0.0036712426356124376]
        - parameters: [2.offset.1, 2.slope.1, 2.slope.2]
          root:
            - [-0.003507642356538755]
            - [-1.5607641477277487E-06, -5.125025962206216]
            - [8.917782974864231E-07, -0.34801888474962356, -5.93110993834109]
