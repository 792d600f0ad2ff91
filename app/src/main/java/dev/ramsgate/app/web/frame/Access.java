package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import io.javalin.http.Context;

/** Tells who is asking, and keeps the trail of what they change. */
public interface Access {
    /** {@link User#NOBODY} if they are not known. */
    User identify(Context http);

    void record(User user, String action, String subject);

    /** Whoever sits at this machine may do anything. */
    static Access local(Settings settings) {
        if (!settings.isLocal()) {
            throw new BadInputException(Place.of("--host"), "any address but loopback needs accounts");
        }
        return new Access() {
            @Override
            public User identify(Context http) {
                return new User("", Role.ADMINISTRATOR, "");
            }

            @Override
            public void record(User user, String action, String subject) {
                // With one user there is nobody to account to.
            }
        };
    }
}
