package dev.ramsgate.app.web.accounts;

import dev.ramsgate.data.text.InputFile;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Makes passwords and tokens, and the hashes that are stored in their place. */
final class Secrets {

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    static String hashOfPassword(String password, int rounds) {
        String salt = random(16);
        return "pbkdf2-sha256:" + rounds + ":" + salt + ":" + HexFormat.of().formatHex(derived(password, salt, rounds));
    }

    /** Checked in place of a missing account's, so that the time taken does not tell which names exist. */
    static String hashOfNoPassword(int rounds) {
        return "pbkdf2-sha256:" + rounds + ":00:00";
    }

    static boolean matches(String password, String hash) {
        String[] parts = hash.split(":", -1);
        return MessageDigest.isEqual(
                derived(password, parts[2], Integer.parseInt(parts[1])),
                HexFormat.of().parseHex(parts[3]));
    }

    /** A token is long and random, so a quick hash is enough. */
    static String hashOfToken(String token) {
        return HexFormat.of().formatHex(InputFile.newSha256().digest(token.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] derived(String password, String salt, int rounds) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(
                            Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray(),
                            HexFormat.of().parseHex(salt),
                            rounds,
                            256))
                    .getEncoded();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
