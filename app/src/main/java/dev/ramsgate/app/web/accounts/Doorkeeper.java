package dev.ramsgate.app.web.accounts;

import dev.ramsgate.app.web.frame.Access;
import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Settings;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.table.Text;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Knows who has signed in. Without any account, whoever sits at this machine may do anything; with one, everybody signs in. */
public final class Doorkeeper implements Access {
    private static final String COOKIE = "ramsgate_session";
    private static final String BEARER = "Bearer ";
    private static final Duration SESSION = Duration.ofHours(12);
    private static final Duration PAUSE = Duration.ofMinutes(1);
    private static final int TRIES = 5;

    /** {@code password} is the hash that it was opened under, so that a new password ends it. */
    private record Session(String name, String password, Instant end) {}

    private record Tries(int count, Instant forgotten) {}

    final AccountStore store;

    private final boolean local;
    private final String noPassword;
    private final PoolRules pool;
    private final Map<String, Session> sessions = new ConcurrentHashMap<>();
    private final Map<List<String>, Tries> tries = new ConcurrentHashMap<>();

    public Doorkeeper(Settings settings, Folder folder, PlantStore plant) {
        store = new AccountStore(folder, settings.hashRounds());
        noPassword = Secrets.hashOfNoPassword(settings.hashRounds());
        local = settings.isLocal();
        pool = new PoolRules(plant);
        if (!local && store.isEmpty()) {
            store.close();
            throw new BadInputException(
                    Place.of(settings.names().isEmpty() ? "--host" : "--name"),
                    "other machines can reach this address, so it needs accounts; make the first with \"ramsgate account FOLDER NAME --role administrator\"");
        }
    }

    @Override
    public User identify(Context http) {
        if (store.isEmpty()) {
            return local ? new User("", Role.ADMINISTRATOR, "") : User.NOBODY;
        }
        String authorization = Objects.requireNonNullElse(http.header("Authorization"), "");
        Optional<AccountStore.Account> account =
                authorization.startsWith(BEARER) && http.path().startsWith("/api/")
                        ? store.holding(authorization.substring(BEARER.length()).strip())
                        : Optional.ofNullable(http.cookie(COOKIE))
                                .map(sessions::get)
                                .filter(session -> session.end().isAfter(Instant.now()))
                                .flatMap(session -> store.find(session.name())
                                        .filter(found -> found.password().equals(session.password())));
        return account.filter(AccountStore.Account::enabled)
                .map(found -> pool.limited(found.user()))
                .orElse(User.NOBODY);
    }

    @Override
    public void record(User user, String action, String subject) {
        if (!store.isEmpty()) {
            store.note(user.name(), action, subject);
        }
    }

    /** Empty if the name or the password is wrong. Guessing is slowed for each name and address. */
    Optional<AccountStore.Account> check(Context http, String name, String password) {
        Instant now = Instant.now();
        List<String> guesser = List.of(Secrets.hashOfToken(Text.fold(name)), http.ip());
        tries.values().removeIf(old -> old.forgotten().isBefore(now));
        Tries made = tries.merge(
                guesser,
                new Tries(1, now.plus(PAUSE)),
                (old, one) -> new Tries(old.count() + 1, old.count() < TRIES ? one.forgotten() : old.forgotten()));
        if (made.count() > TRIES) {
            throw Refusal.tooMany("There were too many tries. Wait a minute.", (int) PAUSE.toSeconds());
        }
        Optional<AccountStore.Account> account = store.find(name);
        if (Secrets.matches(
                        password, account.map(AccountStore.Account::password).orElse(noPassword))
                && account.orElseThrow().enabled()) {
            tries.remove(guesser);
            return account;
        }
        // What was typed for an unknown name may be a password.
        account.ifPresent(known -> record(known.user(), "was refused a sign-in", "from " + http.ip()));
        return Optional.empty();
    }

    void admit(Context http, AccountStore.Account account) {
        if (!pool.limited(account.user()).may(Role.VIEWER)) {
            throw new Refusal(
                    403,
                    "A pool is open only to its certified subscribers, and a subscriber's account opens nothing else. Ask an administrator.");
        }
        sessions.values().removeIf(session -> session.end().isBefore(Instant.now()));
        String key = Secrets.random(32);
        sessions.put(
                key,
                new Session(
                        account.user().name(), account.password(), Instant.now().plus(SESSION)));
        setCookie(http, key, SESSION);
    }

    void dismiss(Context http) {
        Optional.ofNullable(http.cookie(COOKIE)).ifPresent(sessions::remove);
        setCookie(http, "", Duration.ZERO);
    }

    private static void setCookie(Context http, String value, Duration life) {
        boolean encrypted =
                Objects.requireNonNullElse(http.header("Origin"), "").startsWith("https:");
        http.res()
                .addHeader(
                        "Set-Cookie",
                        COOKIE + "=" + value + "; Path=/; HttpOnly; SameSite=Lax; Max-Age=" + life.toSeconds()
                                + (encrypted ? "; Secure" : ""));
    }

    public void close() {
        store.close();
    }
}
