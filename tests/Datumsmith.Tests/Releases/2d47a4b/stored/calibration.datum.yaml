version: 1
namespace: Stored.Quarry
grids:
  - id: Quarry
transformations:
  - id: Gda2020ToQuarry
    from: Gda2020
    to: Quarry
    default: true
    steps:
      - method: transverse-mercator
        central-meridian: 149.6009 deg
        latitude-of-origin: -33.399 deg
        scale-factor: 1
        false-easting: 0 m
        false-northing: 0 m
      - method: similarity
        scale-factor: 1.0001108676
        rotation: 12.500614715032889 deg
        translation: [2105.7595217284597 m, 5090.168128135405 m]
      - method: height-tilt
        origin: [2103.071 m, 5122.254 m]
        offset: -625.2034999921505 m
        slope: [26.516414261429382 ppm, -23.411293543969247 ppm]
    accuracy: 0.0116 m
    heights: ellipsoidal
    area: {south: -33.42 deg, north: -33.38 deg, west: 149.58 deg, east: 149.62 deg}
    source: Least-squares fit to 6 common points. The accuracy is the RMS of cross-validation.
    covariance:
      scatter: 0.007332 m
      widening: 1.192
      height-scatter: 0.008592 m
      height-widening: 1.624
      groups:
        - parameters: [2.rotation.1, 2.translation.1, 2.translation.2]
          root:
            - [-0.00019231490959586425]
            - [-5.138552298686304E-05, -0.0029934572577645494]
            - [0.00022192477807511464, 0, -0.0029934572577645494]
        - parameters: [3.offset.1, 3.slope.1, 3.slope.2]
          root:
            - [-0.0035076550271520004]
            - [-2.5670809409295003E-06, -5.125047629308736]
            - [-6.677614017158076E-07, -0.34801670615952823, -5.931137757711249]
