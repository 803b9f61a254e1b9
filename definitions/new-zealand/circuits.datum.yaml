# yaml-language-server: $schema=../schema.json
# The meridional circuits. Their areas overlap, so a point does not choose its own.
version: 1
namespace: Datumsmith.NewZealand

grids:
  - id: "{zone}2000"
    name: NZGD2000 / {zone} 2000
    datum: Nzgd2000
    method: transverse-mercator
    false-easting: 400000 m
    false-northing: 800000 m
    northing-first: true
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: Mount Eden
        epsg: 2105
        central-meridian: 174°45'51"E
        latitude-of-origin: 36°52'47"S
        scale-factor: 0.9999
        area: { south: -39.01 deg, north: -34.1 deg, west: 171.99 deg, east: 176.12 deg }
      - zone: Bay of Plenty
        epsg: 2106
        central-meridian: 176°27'58"E
        latitude-of-origin: 37°45'40"S
        scale-factor: 1
        area: { south: -39.13 deg, north: -37.22 deg, west: 175.75 deg, east: 177.23 deg }
      - zone: Poverty Bay
        epsg: 2107
        central-meridian: 177°53'08"E
        latitude-of-origin: 38°37'28"S
        scale-factor: 1
        area: { south: -39.04 deg, north: -37.49 deg, west: 176.73 deg, east: 178.63 deg }
      - zone: Hawkes Bay
        epsg: 2108
        central-meridian: 176°40'25"E
        latitude-of-origin: 39°39'03"S
        scale-factor: 1
        area: { south: -40.57 deg, north: -38.87 deg, west: 175.8 deg, east: 178.07 deg }
      - zone: Taranaki
        epsg: 2109
        central-meridian: 174°13'40"E
        latitude-of-origin: 39°08'08"S
        scale-factor: 1
        area: { south: -39.78 deg, north: -38.4 deg, west: 173.68 deg, east: 175.44 deg }
      - zone: Tuhirangi
        epsg: 2110
        central-meridian: 175°38'24"E
        latitude-of-origin: 39°30'44"S
        scale-factor: 1
        area: { south: -39.55 deg, north: -38.87 deg, west: 174.88 deg, east: 176.33 deg }
      - zone: Wanganui
        epsg: 2111
        central-meridian: 175°29'17"E
        latitude-of-origin: 40°14'31"S
        scale-factor: 1
        area: { south: -40.97 deg, north: -39.46 deg, west: 174.4 deg, east: 176.27 deg }
      - zone: Wairarapa
        epsg: 2112
        central-meridian: 175°38'50"E
        latitude-of-origin: 40°55'31"S
        scale-factor: 1
        area: { south: -41.67 deg, north: -40.29 deg, west: 175.01 deg, east: 176.55 deg }
      - zone: Wellington
        epsg: 2113
        central-meridian: 174°46'35"E
        latitude-of-origin: 41°18'04"S
        scale-factor: 1
        area: { south: -41.5 deg, north: -40.91 deg, west: 174.52 deg, east: 175.36 deg }
      - zone: Collingwood
        epsg: 2114
        central-meridian: 172°40'19"E
        latitude-of-origin: 40°42'53"S
        scale-factor: 1
        area: { south: -41.22 deg, north: -40.44 deg, west: 172.16 deg, east: 173.13 deg }
      - zone: Nelson
        epsg: 2115
        central-meridian: 173°17'57"E
        latitude-of-origin: 41°16'28"S
        scale-factor: 1
        area: { south: -42.18 deg, north: -40.66 deg, west: 172.4 deg, east: 174.08 deg }
      - zone: Karamea
        epsg: 2116
        central-meridian: 172°06'32"E
        latitude-of-origin: 41°17'23"S
        scale-factor: 1
        area: { south: -41.49 deg, north: -40.75 deg, west: 171.96 deg, east: 172.7 deg }
      - zone: Buller
        epsg: 2117
        central-meridian: 171°34'52"E
        latitude-of-origin: 41°48'38"S
        scale-factor: 1
        area: { south: -42.19 deg, north: -41.42 deg, west: 171.27 deg, east: 172.41 deg }
      - zone: Grey
        epsg: 2118
        central-meridian: 171°32'59"E
        latitude-of-origin: 42°20'01"S
        scale-factor: 1
        area: { south: -42.74 deg, north: -41.5 deg, west: 171.15 deg, east: 172.75 deg }
      - zone: Amuri
        epsg: 2119
        central-meridian: 173°00'36"E
        latitude-of-origin: 42°41'20"S
        scale-factor: 1
        area: { south: -42.95 deg, north: -42.09 deg, west: 171.88 deg, east: 173.55 deg }
      - zone: Marlborough
        epsg: 2120
        central-meridian: 173°48'07"E
        latitude-of-origin: 41°32'40"S
        scale-factor: 1
        area: { south: -42.65 deg, north: -40.85 deg, west: 172.95 deg, east: 174.46 deg }
      - zone: Hokitika
        epsg: 2121
        central-meridian: 170°58'47"E
        latitude-of-origin: 42°53'10"S
        scale-factor: 1
        area: { south: -43.23 deg, north: -42.41 deg, west: 170.39 deg, east: 171.89 deg }
      - zone: Okarito
        epsg: 2122
        central-meridian: 170°15'39"E
        latitude-of-origin: 43°06'36"S
        scale-factor: 1
        area: { south: -43.85 deg, north: -43 deg, west: 169.21 deg, east: 170.89 deg }
      - zone: Jacksons Bay
        epsg: 2123
        central-meridian: 168°36'22"E
        latitude-of-origin: 43°58'40"S
        scale-factor: 1
        area: { south: -44.4 deg, north: -43.67 deg, west: 168.02 deg, east: 170.01 deg }
      - zone: Mount Pleasant
        epsg: 2124
        central-meridian: 172°43'37"E
        latitude-of-origin: 43°35'26"S
        scale-factor: 1
        area: { south: -43.96 deg, north: -42.69 deg, west: 171.11 deg, east: 173.38 deg }
      - zone: Gawler
        epsg: 2125
        central-meridian: 171°21'38"E
        latitude-of-origin: 43°44'55"S
        scale-factor: 1
        area: { south: -44.25 deg, north: -43.13 deg, west: 170.68 deg, east: 172.26 deg }
      - zone: Timaru
        epsg: 2126
        central-meridian: 171°03'26"E
        latitude-of-origin: 44°24'07"S
        scale-factor: 1
        area: { south: -44.98 deg, north: -43.35 deg, west: 169.82 deg, east: 171.55 deg }
      - zone: Lindis Peak
        epsg: 2127
        central-meridian: 169°28'03"E
        latitude-of-origin: 44°44'06"S
        scale-factor: 1
        area: { south: -45.4 deg, north: -43.71 deg, west: 168.62 deg, east: 170.24 deg }
      - zone: Mount Nicholas
        epsg: 2128
        central-meridian: 168°23'55"E
        latitude-of-origin: 45°07'58"S
        scale-factor: 1
        area: { south: -45.58 deg, north: -44.29 deg, west: 167.72 deg, east: 169.11 deg }
      - zone: Mount York
        epsg: 2129
        central-meridian: 167°44'19"E
        latitude-of-origin: 45°33'49"S
        scale-factor: 1
        area: { south: -46.33 deg, north: -44.53 deg, west: 166.37 deg, east: 168.21 deg }
      - zone: Observation Point
        epsg: 2130
        central-meridian: 170°37'42"E
        latitude-of-origin: 45°48'58"S
        scale-factor: 1
        area: { south: -45.82 deg, north: -44.61 deg, west: 169.77 deg, east: 171.24 deg }
      - zone: North Taieri
        epsg: 2131
        central-meridian: 170°16'57"E
        latitude-of-origin: 45°51'41"S
        scale-factor: 0.99996
        area: { south: -46.73 deg, north: -45.23 deg, west: 168.64 deg, east: 170.87 deg }
      - zone: Bluff
        epsg: 2132
        central-meridian: 168°20'34"E
        latitude-of-origin: 46°36'00"S
        scale-factor: 1
        area: { south: -47.33 deg, north: -45.33 deg, west: 167.29 deg, east: 168.97 deg }

  - id: "{zone}1949"
    name: NZGD49 / {zone} Circuit
    datum: Nzgd49
    method: transverse-mercator
    northing-first: true
    source: EPSG Geodetic Parameter Dataset v10.076
    zones:
      - zone: Mount Eden
        epsg: 27205
        central-meridian: 174°45'51.6217"E
        latitude-of-origin: 36°52'47.515"S
        scale-factor: 0.9999
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -39.01 deg, north: -34.1 deg, west: 171.99 deg, east: 176.12 deg }
      - zone: Bay of Plenty
        epsg: 27206
        central-meridian: 176°27'58.3101"E
        latitude-of-origin: 37°45'40.4993"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -39.13 deg, north: -37.22 deg, west: 175.75 deg, east: 177.23 deg }
      - zone: Poverty Bay
        epsg: 27207
        central-meridian: 177°53'08.2906"E
        latitude-of-origin: 38°37'28.93"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -39.04 deg, north: -37.49 deg, west: 176.73 deg, east: 178.63 deg }
      - zone: Hawkes Bay
        epsg: 27208
        central-meridian: 176°40'25.2499"E
        latitude-of-origin: 39°39'03.3455"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -40.57 deg, north: -38.87 deg, west: 175.8 deg, east: 178.07 deg }
      - zone: Taranaki
        epsg: 27209
        central-meridian: 174°13'40.8423"E
        latitude-of-origin: 39°08'08.7299"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -39.78 deg, north: -38.4 deg, west: 173.68 deg, east: 175.44 deg }
      - zone: Tuhirangi
        epsg: 27210
        central-meridian: 175°38'24.1325"E
        latitude-of-origin: 39°30'44.8934"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -39.55 deg, north: -38.87 deg, west: 174.88 deg, east: 176.33 deg }
      - zone: Wanganui
        epsg: 27211
        central-meridian: 175°29'17.1586"E
        latitude-of-origin: 40°14'31.0097"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -40.97 deg, north: -39.46 deg, west: 174.4 deg, east: 176.27 deg }
      - zone: Wairarapa
        epsg: 27212
        central-meridian: 175°38'50.4588"E
        latitude-of-origin: 40°55'31.9175"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -41.67 deg, north: -40.29 deg, west: 175.01 deg, east: 176.55 deg }
      - zone: Wellington
        epsg: 27213
        central-meridian: 174°46'35.8432"E
        latitude-of-origin: 41°18'04.7507"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -41.5 deg, north: -40.91 deg, west: 174.52 deg, east: 175.36 deg }
      - zone: Collingwood
        epsg: 27214
        central-meridian: 172°40'19.3674"E
        latitude-of-origin: 40°42'53.1326"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -41.22 deg, north: -40.44 deg, west: 172.16 deg, east: 173.13 deg }
      - zone: Nelson
        epsg: 27215
        central-meridian: 173°17'57.5405"E
        latitude-of-origin: 41°16'28.361"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -42.18 deg, north: -40.66 deg, west: 172.4 deg, east: 174.08 deg }
      - zone: Karamea
        epsg: 27216
        central-meridian: 172°06'32.5015"E
        latitude-of-origin: 41°17'23.6815"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -41.49 deg, north: -40.75 deg, west: 171.96 deg, east: 172.7 deg }
      - zone: Buller
        epsg: 27217
        central-meridian: 171°34'52.5362"E
        latitude-of-origin: 41°48'38.8903"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -42.19 deg, north: -41.42 deg, west: 171.27 deg, east: 172.41 deg }
      - zone: Grey
        epsg: 27218
        central-meridian: 171°32'59.1767"E
        latitude-of-origin: 42°20'01.2994"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -42.74 deg, north: -41.5 deg, west: 171.15 deg, east: 172.75 deg }
      - zone: Amuri
        epsg: 27219
        central-meridian: 173°00'36.4802"E
        latitude-of-origin: 42°41'20.8197"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -42.95 deg, north: -42.09 deg, west: 171.88 deg, east: 173.55 deg }
      - zone: Marlborough
        epsg: 27220
        central-meridian: 173°48'07.4668"E
        latitude-of-origin: 41°32'40.152"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -42.65 deg, north: -40.85 deg, west: 172.95 deg, east: 174.46 deg }
      - zone: Hokitika
        epsg: 27221
        central-meridian: 170°58'47.9766"E
        latitude-of-origin: 42°53'10.7605"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -43.23 deg, north: -42.41 deg, west: 170.39 deg, east: 171.89 deg }
      - zone: Okarito
        epsg: 27222
        central-meridian: 170°15'39.333"E
        latitude-of-origin: 43°06'36.4613"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -43.85 deg, north: -43 deg, west: 169.21 deg, east: 170.89 deg }
      - zone: Jacksons Bay
        epsg: 27223
        central-meridian: 168°36'22.5612"E
        latitude-of-origin: 43°58'40.0904"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -44.4 deg, north: -43.67 deg, west: 168.02 deg, east: 170.01 deg }
      - zone: Mount Pleasant
        epsg: 27224
        central-meridian: 172°43'37.8969"E
        latitude-of-origin: 43°35'26.2953"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -43.96 deg, north: -42.69 deg, west: 171.11 deg, east: 173.38 deg }
      - zone: Gawler
        epsg: 27225
        central-meridian: 171°21'38.6945"E
        latitude-of-origin: 43°44'55.3616"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -44.25 deg, north: -43.13 deg, west: 170.68 deg, east: 172.26 deg }
      - zone: Timaru
        epsg: 27226
        central-meridian: 171°03'26.103"E
        latitude-of-origin: 44°24'07.9933"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -44.98 deg, north: -43.35 deg, west: 169.82 deg, east: 171.55 deg }
      - zone: Lindis Peak
        epsg: 27227
        central-meridian: 169°28'03.9183"E
        latitude-of-origin: 44°44'06.9647"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -45.4 deg, north: -43.71 deg, west: 168.62 deg, east: 170.24 deg }
      - zone: Mount Nicholas
        epsg: 27228
        central-meridian: 168°23'55.1083"E
        latitude-of-origin: 45°07'58.4493"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -45.58 deg, north: -44.29 deg, west: 167.72 deg, east: 169.11 deg }
      - zone: Mount York
        epsg: 27229
        central-meridian: 167°44'19.9024"E
        latitude-of-origin: 45°33'49.4142"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -46.33 deg, north: -44.53 deg, west: 166.37 deg, east: 168.21 deg }
      - zone: Observation Point
        epsg: 27230
        central-meridian: 170°37'42.9426"E
        latitude-of-origin: 45°48'58.3078"S
        scale-factor: 1
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -45.82 deg, north: -44.61 deg, west: 169.77 deg, east: 171.24 deg }
      - zone: North Taieri
        epsg: 27231
        central-meridian: 170°16'57.3208"E
        latitude-of-origin: 45°51'41.4481"S
        scale-factor: 0.99996
        false-easting: 300000 m
        false-northing: 700000 m
        area: { south: -46.73 deg, north: -45.23 deg, west: 168.64 deg, east: 170.87 deg }
      - zone: Bluff
        epsg: 27232
        central-meridian: 168°20'34.3392"E
        latitude-of-origin: 46°36'00.0346"S
        scale-factor: 1
        false-easting: 300002.66 m
        false-northing: 699999.58 m
        area: { south: -47.33 deg, north: -45.33 deg, west: 167.29 deg, east: 168.97 deg }
