package dev.ramsgate.study.report;

/** How alarming a rating is. It only ever backs up words that say the same. */
public enum Shade {
    NONE("FFFFFF"),
    LOW("D5EDDA"),
    MEDIUM("FFF0B8"),
    RAISED("FDD3A0"),
    HIGH("F5B0A8");

    private final String colour;

    Shade(String colour) {
        this.colour = colour;
    }

    /** As RRGGBB. */
    public String colour() {
        return colour;
    }
}
