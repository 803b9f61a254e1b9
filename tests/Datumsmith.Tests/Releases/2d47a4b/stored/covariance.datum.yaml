version: 1
namespace: Stored.Fitted
transformations:
  - id: FittedSeven
    from: Agd84
    to: Gda94
    default: false
    method: helmert
    convention: coordinate-frame
    translation: [-117.76300000190089 m, -51.510000010950826 m, 139.0610000106378 m]
    rotation: [-0.29199999990399444 arcsec, -0.4429999997926236 arcsec, -0.2769999997459585 arcsec]
    scale: -0.19099999840155882 ppm
    accuracy: 0.0001 m
    area: {south: -30.01 deg, north: -23.99 deg, west: 125.99 deg, east: 132.01 deg}
    source: Least-squares fit to 49 common points. The accuracy is the RMS of cross-validation.
    covariance:
      scatter: 1.266E-09 m
      widening: 1.016
      height-scatter: 2.009E-09 m
      height-widening: 1.027
      groups:
        - parameters: [1.translation.1, 1.translation.2, 1.translation.3, 1.rotation.1, 1.rotation.2, 1.rotation.3, 1.scale.1]
          root:
            - [-7.839243415197122E-09]
            - [-3.6791279048530385E-09, -5.9714063712557085E-09]
            - [1.7150089406388215E-09, -3.8369213131370695E-09, -6.290039146184017E-09]
            - [-1.56347956187107E-11, -1.7351616296891993E-10, -1.4110870703839656E-10, -7.058676823873131E-11]
            - [1.4615715142536665E-10, -6.952559816744126E-11, -1.1426913552981648E-10, 8.656783937350377E-11, -9.28296740087546E-12]
            - [2.425142494225616E-10, 1.0839707605829283E-10, 4.534566422626248E-16, -5.641149066509732E-11, 3.643455351803473E-12, -6.560940103284534E-12]
            - [-1.685692190046044E-10, 3.771586709763046E-10, -4.4537664006364063E-10, -7.474447837079829E-15, -1.1543757978202894E-13, 7.921270344604095E-16, -4.5024173258981114E-11]
