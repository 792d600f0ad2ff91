package dev.ramsgate.study.kinds.repairable;

/** The models of what a repair does. */
enum Candidate {
    RENEWAL("renewal"),
    POWER_LAW("power law"),
    KIJIMA_1("Kijima 1"),
    KIJIMA_2("Kijima 2");

    private final String words;

    Candidate(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
