package dev.ramsgate.app.web.frame;

/** What a user may do. Each may do all that those before it may. */
public enum Role {
    /** Needs no signing in. */
    ANYONE,
    /** Reads pages and results. */
    VIEWER,
    /** Enters and imports records. */
    CONTRIBUTOR,
    /** Edits and runs studies. */
    ANALYST,
    /** Manages accounts. */
    ADMINISTRATOR
}
