package dev.ramsgate.app.web.frame;

/** The entries of the side bar. */
public enum Section {
    HOME("Home", "/", Role.VIEWER),
    STUDIES("Studies", "/studies", Role.VIEWER),
    EQUIPMENT("Equipment", "/equipment", Role.VIEWER),
    IMPORT("Import", "/import", Role.CONTRIBUTOR),
    FIT("Quick fit", "/fit", Role.VIEWER),
    /** For a page that belongs to none. */
    NONE("", "", Role.ANYONE);

    final String label;
    final String path;
    final Role role;

    Section(String label, String path, Role role) {
        this.label = label;
        this.path = path;
        this.role = role;
    }
}
