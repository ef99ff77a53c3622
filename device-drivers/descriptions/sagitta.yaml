# The solution of an ArcSec Sagitta star tracker, at 115200 baud. The unit must have been told to send it unasked.
# READ FROM AN OPEN DRIVER (ut-issl/c2a-aobc), AND NEVER TRIED ON A UNIT.
# The byte order and the quaternion's sense are inferred. The time is taken as that of the attitude.
format: 1
device: star_tracker
framing: slip
sync: 21
byte_order: little
checksum: {type: xxhash32, seed: 1425}
match:
  - {at: 1, is: [132, 130]}     # telemetry, unasked or in reply
  - {at: 2, is: 24}             # a solution
time_unit: us
fields:
  time: {at: 8, type: u64}
  qw: {at: 16, type: f32}
  qx: {at: 20, type: f32}
  qy: {at: 24, type: f32}
  qz: {at: 28, type: f32}
  valid: {at: 77, is: 1}
