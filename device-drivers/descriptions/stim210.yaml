# The standard datagram of a Safran STIM210 that sends rates.
# READ FROM AN OPEN DRIVER (ut-issl/c2a-aobc), AND NEVER TRIED ON A UNIT.
# It has no counter and no time, so a lost datagram goes unseen, and rate_hz must be the one that is set in the unit.
format: 1
device: gyros
sync: 90
length: 12
byte_order: big
checksum: {type: crc8, polynomial: 0x07, start: 0xFF}
unit: deg/s
rate_hz: 2000
fields:
  x: {at: 1, type: i24, scale: 2^-14}
  y: {at: 4, type: i24, scale: 2^-14}
  z: {at: 7, type: i24, scale: 2^-14}
  valid: {at: 10, is: 0}
