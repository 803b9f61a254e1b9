# The system is OldDutch.
version: 1
namespace: Stored.Dutch
datums:
  - id: OldDutchDatum
    ellipsoid: Bessel1841
    parent: Wgs84
    source: Imported from +proj=sterea +lat_0=52.156 +lon_0=5.387 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel +towgs84=565.2,50,465.6,-0.4,0.35,-1.87,4.08
grids:
  - id: OldDutch
    datum: OldDutchDatum
    method: oblique-stereographic
    central-meridian: 5.387 deg
    latitude-of-origin: 52.156 deg
    scale-factor: 0.9999079
    false-easting: 155000 m
    false-northing: 463000 m
    source: Imported from +proj=sterea +lat_0=52.156 +lon_0=5.387 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel +towgs84=565.2,50,465.6,-0.4,0.35,-1.87,4.08
transformations:
  - id: OldDutchDatumToWgs84
    from: OldDutchDatum
    to: Wgs84
    default: true
    method: helmert
    convention: position-vector
    translation: [565.2 m, 50 m, 465.6 m]
    rotation: [-0.4 arcsec, 0.35 arcsec, -1.87 arcsec]
    scale: 4.08 ppm
    accuracy: unknown
    source: Imported from +proj=sterea +lat_0=52.156 +lon_0=5.387 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel +towgs84=565.2,50,465.6,-0.4,0.35,-1.87,4.08
