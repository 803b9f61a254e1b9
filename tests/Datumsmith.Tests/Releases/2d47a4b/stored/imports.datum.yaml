version: 1
namespace: Stored.Maps
imports:
  - EPSG:7415
  - { epsg: 2263, id: LongIsland }
  - { epsg: 25832, id: Utm32 }
  - { epsg: 22717, id: Ontario }
  - { epsg: 8237, id: CsrsV2 }
  - { epsg: 2949, id: Quebec }
  - { esri: 102003, id: Conus }
  - { transformation: 1173, id: Nad27ToWgs84Conus }
  - { transformation: 5425, id: NapToEvrf }
vertical-datums:
  - { id: NapDepthInFeet, base: NapHeight, unit: ft, depth: true }
routes:
  - { id: LongIslandToWeb, from: LongIsland, to: WebMercator }
  - { id: WellsToWeb, from: Nad27, to: WebMercator, via: [Nad27ToWgs84Conus] }
  - { id: FixToUtm32, from: Itrf2020, to: Utm32 }
  - { id: FixToOntario, from: Itrf2020, to: Ontario }
  - { id: CsrsV2ToQuebec, from: CsrsV2, to: Quebec }
