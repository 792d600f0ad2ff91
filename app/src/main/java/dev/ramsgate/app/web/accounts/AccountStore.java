package dev.ramsgate.app.web.accounts;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The accounts, their tokens and the audit trail, in an SQLite file among the workbench's own. It is made with the first account. */
public final class AccountStore implements AutoCloseable {
    static final int SHORTEST_PASSWORD = 12;

    private static final int FORMAT = 1;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@-]{0,63}");
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE IF NOT EXISTS accounts (key TEXT PRIMARY KEY, name TEXT NOT NULL, password TEXT NOT NULL, role TEXT NOT NULL,"
                    + " subscriber TEXT NOT NULL, enabled TEXT NOT NULL)",
            "CREATE TABLE IF NOT EXISTS tokens (hash TEXT PRIMARY KEY, account TEXT NOT NULL, label TEXT NOT NULL, made TEXT NOT NULL)",
            "CREATE TABLE IF NOT EXISTS trail (number INTEGER PRIMARY KEY, time TEXT NOT NULL, account TEXT NOT NULL, action TEXT NOT NULL,"
                    + " subject TEXT NOT NULL)",
            "PRAGMA user_version = " + FORMAT);

    /** {@code password} is a hash. */
    record Account(User user, String password, boolean enabled) {}

    record Token(String hash, String label, String made) {}

    record Change(long number, String time, String account, String action, String subject) {}

    private final Folder folder;
    private final Path file;
    private final int hashRounds;
    private @Nullable Connection connection;

    public AccountStore(Folder folder, int hashRounds) {
        this.hashRounds = hashRounds;
        this.folder = folder;
        file = folder.enclosure().root().resolve(".ramsgate/accounts/accounts.db");
    }

    /** Makes an account, or resets one, and returns its new password. Its tokens and sessions end. */
    public String reset(String name, Role role, String subscriber) {
        return reset(name, role, subscriber, true);
    }

    synchronized String reset(String name, Role role, String subscriber, boolean enabled) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(
                    422,
                    "A name has up to 64 letters, digits, spaces and the marks . _ @ -, and starts with a letter or digit.");
        }
        keepAnAdministrator(name, role, enabled);
        String password = Secrets.random(10);
        sql(
                "INSERT OR REPLACE INTO accounts VALUES (?, ?, ?, ?, ?, ?)",
                Text.fold(name),
                name,
                Secrets.hashOfPassword(password, hashRounds),
                role.name(),
                subscriber,
                enabled ? "yes" : "no");
        sql("DELETE FROM tokens WHERE account = ?", Text.fold(name));
        return password;
    }

    /** Empty if there is no such account. */
    public Optional<User> user(String name) {
        return find(name).map(Account::user);
    }

    public synchronized void note(String account, String action, String subject) {
        sql(
                "INSERT INTO trail (time, account, action, subject) VALUES (?, ?, ?, ?)",
                now(),
                account,
                action,
                subject.substring(0, Math.min(500, subject.length())));
    }

    synchronized boolean isEmpty() {
        return (connection == null && !Files.exists(file))
                || sql("SELECT 1 FROM accounts LIMIT 1").isEmpty();
    }

    synchronized void change(String name, Role role, String subscriber, boolean enabled) {
        keepAnAdministrator(name, role, enabled);
        sql(
                "UPDATE accounts SET role = ?, subscriber = ?, enabled = ? WHERE key = ?",
                role.name(),
                subscriber,
                enabled ? "yes" : "no",
                Text.fold(name));
    }

    private void keepAnAdministrator(String name, Role role, boolean enabled) {
        if (!(enabled && role == Role.ADMINISTRATOR)
                && all().stream()
                        .noneMatch(other -> other.enabled()
                                && other.user().may(Role.ADMINISTRATOR)
                                && !Text.fold(other.user().name()).equals(Text.fold(name)))) {
            throw new Refusal(422, "That would leave no administrator. Make one first.");
        }
    }

    void setPassword(String name, String password) {
        sql(
                "UPDATE accounts SET password = ? WHERE key = ?",
                Secrets.hashOfPassword(password, hashRounds),
                Text.fold(name));
    }

    List<Account> all() {
        return accounts("ORDER BY key");
    }

    Optional<Account> find(String name) {
        return accounts("WHERE key = ?", Text.fold(name)).stream().findFirst();
    }

    Optional<Account> holding(String token) {
        return accounts("WHERE key = (SELECT account FROM tokens WHERE hash = ?)", Secrets.hashOfToken(token)).stream()
                .findFirst();
    }

    String addToken(String name, String label) {
        String token = "rg_" + Secrets.random(32);
        sql("INSERT INTO tokens VALUES (?, ?, ?, ?)", Secrets.hashOfToken(token), Text.fold(name), label, now());
        return token;
    }

    void revoke(String name, String hash) {
        sql("DELETE FROM tokens WHERE account = ? AND hash = ?", Text.fold(name), hash);
    }

    List<Token> tokens(String name) {
        return sql("SELECT hash, label, made FROM tokens WHERE account = ? ORDER BY made", Text.fold(name)).stream()
                .map(row -> new Token(row.get(0), row.get(1), row.get(2)))
                .toList();
    }

    /** Newest first. */
    List<Change> trail(long before, int most) {
        return sql(
                        "SELECT number, time, account, action, subject FROM trail WHERE number < ? ORDER BY number DESC LIMIT ?",
                        before,
                        most)
                .stream()
                .map(row -> new Change(Long.parseLong(row.get(0)), row.get(1), row.get(2), row.get(3), row.get(4)))
                .toList();
    }

    private List<Account> accounts(String clause, Object... values) {
        return isEmpty()
                ? List.of()
                : sql("SELECT name, role, subscriber, password, enabled FROM accounts " + clause, values).stream()
                        .map(row -> new Account(
                                new User(row.get(0), Role.valueOf(row.get(1)), row.get(2)),
                                row.get(3),
                                row.get(4).equals("yes")))
                        .toList();
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private synchronized List<List<String>> sql(String sql, Object... values) {
        try (PreparedStatement statement = open().prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            List<List<String>> rows = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet found = statement.getResultSet()) {
                    while (found.next()) {
                        List<String> row = new ArrayList<>();
                        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                            row.add(found.getString(column));
                        }
                        rows.add(row);
                    }
                }
            }
            return rows;
        } catch (SQLException | IOException failed) {
            throw new BadInputException(
                    Place.of(folder.enclosure().name(file)),
                    "the accounts cannot be read or written (" + failed.getMessage() + ")");
        }
    }

    private Connection open() throws SQLException, IOException {
        if (connection != null) {
            return connection;
        }
        Path own = folder.own("accounts");
        if (own.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(own, PosixFilePermissions.fromString("rwx------"));
        }
        Connection opened = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        connection = opened;
        int format = Integer.parseInt(sql("PRAGMA user_version").get(0).get(0));
        if (format > FORMAT) {
            close();
            throw new SQLException("they are from a later version of Ramsgate");
        }
        if (format < FORMAT) {
            SCHEMA.forEach(this::sql);
        }
        return opened;
    }

    @Override
    public synchronized void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException failed) {
            throw new IllegalStateException(failed);
        } finally {
            connection = null;
        }
    }
}
