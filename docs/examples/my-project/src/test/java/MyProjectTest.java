import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.bench.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MyProjectTest {
    @Test
    void thePatchStopsTheZFirings() {
        Simulation apogee = Simulation.of("three-gyro-apogee");

        assertTrue(apogee.fly().metric("thruster_plus_z_rtc") > 0);
        assertEquals(0, apogee.patch("patch.yaml").fly().metric("thruster_plus_z_rtc"));
    }

    @Test
    void theDriverFeedsTheLoopAndCountsALostFrame(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream atRest = new ByteArrayOutputStream();
        for (int frame = 0; frame < 10_000; frame++) {
            if (frame != 3000) {
                atRest.write(new byte[] {(byte) 0xA5, (byte) frame, 0, 0, 0, 0, 0, 0, (byte) frame});
            }
        }
        Simulation.Result result = Simulation.of("three-gyro-apogee")
                .set("duration", "1m")
                .set("devices.gyros.protocol", "tiny")
                .set("devices.gyros.mode", "overlay")
                .set("devices.gyros.link", "file:" + Files.write(folder.resolve("tiny.bin"), atRest.toByteArray()))
                .fly();

        assertEquals(1, result.metric("frames_lost"));
        assertEquals(1, result.metric("locked_at_end"), result.toString());
    }
}
