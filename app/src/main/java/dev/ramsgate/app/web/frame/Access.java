package dev.ramsgate.app.web.frame;

import io.javalin.http.Context;

/** Tells who is asking, and keeps the trail of what they change. */
public interface Access {
    /** {@link User#NOBODY} if they are not known. */
    User identify(Context http);

    void record(User user, String action, String subject);
}
