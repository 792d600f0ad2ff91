package dev.ramsgate.engine.life;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The synthetic samples in samples.csv. */
final class Samples {
    private Samples() {}

    static LifeData named(String name) {
        LifeData.Builder lives = LifeData.builder();
        try (InputStream in = Samples.class.getResourceAsStream("samples.csv")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (line.startsWith(name + ",")) {
                    double[] row = Arrays.stream(line.split(","))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    if (Double.isInfinite(row[1])) {
                        lives.suspension(row[0], (long) row[2], row[3]);
                    } else {
                        lives.failureBetween(row[0], row[1], (long) row[2], row[3]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lives.build();
    }
}
