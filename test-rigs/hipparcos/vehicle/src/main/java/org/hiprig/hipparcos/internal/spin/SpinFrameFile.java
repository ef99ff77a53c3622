package org.hiprig.hipparcos.internal.spin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.ground.spin.SpinFrame;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** The CSV file of frames. A missing measurement is an empty cell. */
public final class SpinFrameFile {
    private static final List<String> COLUMNS = List.of(
            "t_s",
            "sun_x",
            "sun_y",
            "sun_z",
            "nadir_x",
            "nadir_y",
            "nadir_z",
            "earth_radius_deg",
            "sun_angle_deg",
            "earth_width_deg",
            "dihedral_deg");

    private static final int MOST_FRAMES = 200_000;

    private SpinFrameFile() {}

    /** Reads the frames of a file, and returns them in the order of their times. */
    public static List<SpinFrame> read(Path file) {
        List<SpinFrame> frames = new ArrayList<>();
        Table.read(
                file,
                COLUMNS,
                MOST_FRAMES,
                row -> frames.add(new SpinFrame(
                        row.number("t_s"),
                        direction(row, "sun"),
                        direction(row, "nadir"),
                        Math.toRadians(row.number("earth_radius_deg", 0.001, 90)),
                        measured(row, "sun_angle_deg"),
                        measured(row, "earth_width_deg"),
                        measured(row, "dihedral_deg"))));
        // In degrees, the Earth would be over 200,000 km away, and the Sun always within a few degrees of the axis.
        if (!frames.isEmpty()
                && frames.stream()
                        .allMatch(frame -> DoubleStream.of(
                                        4 * frame.earthRadius(),
                                        2 * frame.sunAngle(),
                                        frame.earthWidth(),
                                        frame.dihedral())
                                .noneMatch(angle -> Math.abs(Math.toDegrees(angle)) > 1.1 * Angles.TURN))) {
            throw Place.of(file)
                    .error("every angle is so small that they must be in radians", "Give the four angles in degrees");
        }
        frames.sort(Comparator.comparingDouble(SpinFrame::timeS));
        return frames;
    }

    private static Vec3 direction(Table.Row row, String name) {
        Vec3 vector = new Vec3(row.number(name + "_x"), row.number(name + "_y"), row.number(name + "_z"));
        if (vector.norm() == 0) {
            throw row.place().error("the " + name + " vector is zero", "Give its direction in J2000");
        }
        return vector.unit();
    }

    private static double measured(Table.Row row, String column) {
        return row.text(column).matches("(?i)|nan|n/?a|null") ? Double.NaN : Math.toRadians(row.number(column));
    }

    public static void write(Path file, List<SpinFrame> frames) {
        try (CsvFile csv = CsvFile.create(file, COLUMNS)) {
            for (SpinFrame frame : frames) {
                csv.number(frame.timeS());
                Stream.of(frame.sun(), frame.nadir())
                        .map(Vec3::toArray)
                        .flatMapToDouble(Arrays::stream)
                        .forEach(csv::number);
                DoubleStream.of(frame.earthRadius(), frame.sunAngle(), frame.earthWidth(), frame.dihedral())
                        .map(Math::toDegrees)
                        .forEach(csv::number);
                csv.endRow();
            }
        }
    }
}
