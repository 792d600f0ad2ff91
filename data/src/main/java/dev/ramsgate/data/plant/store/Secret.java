package dev.ramsgate.data.plant.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** The random key from which a database makes its pseudonyms, so that they stay the same from one export to the next. */
public final class Secret {
    private Secret() {}

    public static void create(Database database) {
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        database.update(
                "INSERT INTO settings (name, value) VALUES ('pseudonym key', ?)",
                HexFormat.of().formatHex(key));
    }

    public static byte[] of(Database database) {
        return HexFormat.of()
                .parseHex(database.query(
                                "SELECT value FROM settings WHERE name = 'pseudonym key'", row -> row.getString(1))
                        .get(0));
    }
}
