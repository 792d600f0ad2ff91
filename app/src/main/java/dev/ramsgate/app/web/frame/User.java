package dev.ramsgate.app.web.frame;

/**
 * Who is asking.
 *
 * @param name empty where there are no accounts, or nobody has signed in
 * @param subscriber the company that they act for in a pool, or ""
 */
public record User(String name, Role role, String subscriber) {
    public static final User NOBODY = new User("", Role.ANYONE, "");

    public boolean may(Role needed) {
        return role.compareTo(needed) >= 0;
    }
}
