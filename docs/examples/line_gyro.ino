// Prints a gyro's rates for hiprig's line protocol, 100 times a second:
//
//   $GYRO,1234567,0.00120,-0.00050,0.04690*3D
//
//   hiprig probe --protocol line --from 'serial:/dev/ttyACM0?baud=115200' \
//       --set 'prefix=$GYRO,' --set time_unit=us --set checksum=nmea

const unsigned long PERIOD_US = 10000;
unsigned long due;

// Put your sensor's own call here. This one reads an analogue gyro with 1.65 V at rest and 10 mV per deg/s.
float rateDegS(int axis) {
  return (analogRead(A0 + axis) * 3.3 / 1023 - 1.65) / 0.010;
}

void setup() {
  Serial.begin(115200);
  due = micros();
}

void loop() {
  if ((long) (micros() - due) < 0) return;
  String line = String("GYRO,") + due;
  due += PERIOD_US;
  for (int axis = 0; axis < 3; axis++) line += String(",") + String(rateDegS(axis), 5);

  byte checksum = 0;
  for (unsigned i = 0; i < line.length(); i++) checksum ^= line[i];
  Serial.print('$');
  Serial.print(line);
  Serial.print(checksum < 16 ? "*0" : "*");
  Serial.println(checksum, HEX);
}
