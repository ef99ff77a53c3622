# A KVH 1750 in format A, as it leaves the factory. The protocol kvh1750 reads the same frames; this is a pattern for your own.
format: 1
device: gyros
sync: FE 81 FF 55
length: 36
byte_order: big
checksum: {type: crc32, polynomial: 0x04C11DB7, start: 0xFFFFFFFF}
unit: rad
rate_hz: 1000
fields:
  x: {at: 4, type: f32}
  y: {at: 8, type: f32}
  z: {at: 12, type: f32}
  valid: {at: 28, mask: 0x07, is: 0x07}
  counter: {at: 29, mask: 0x7F}
