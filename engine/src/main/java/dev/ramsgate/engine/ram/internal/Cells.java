package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.result.Category;

/** The figures that each kind of {@link Book} keeps for a span. */
public final class Cells {
    /** Every book that keeps failures starts with these: first failures in an occasion, and the time then left in it. */
    public static final int FIRST_FAILURES = 0;

    public static final int TIME_LEFT = 1;

    private Cells() {}

    public static final class OfItem {
        public static final int NOT_RUNNING = 2;
        static final int WIDTH = 3;

        private OfItem() {}
    }

    public static final class OfCause {
        public static final int COUNT = 2;
        public static final int DOWNTIME = 3;
        public static final int DOWN_AT_END = 4;
        public static final int LOSS = 5;
        public static final int PLANT_DOWNTIME = 6;
        public static final int PLANT_OUTAGES = 7;
        public static final int COST = 8;
        static final int WIDTH = 9;

        private OfCause() {}
    }

    /** Also for the plant. */
    public static final class OfBlock {
        public static final int STOPPED = 2;
        public static final int DOWN_AT_END = 3;
        public static final int LOST = 4;
        public static final int HALTED = 5;
        private static final int BY_CATEGORY = 6;
        static final int WIDTH = BY_CATEGORY + 2 * Category.values().length;

        private OfBlock() {}

        public static int downtime(Category category) {
            return BY_CATEGORY + 2 * of(category);
        }

        public static int outages(Category category) {
            return downtime(category) + 1;
        }
    }

    public static final class OfSpares {
        public static final int STOCK_TIME = 0;
        public static final int ISSUED = 1;
        public static final int STOCK_OUTS = 2;
        public static final int EMERGENCIES = 3;
        public static final int EMERGENCY_TIME = 4;
        public static final int ORDERS = 5;
        public static final int LEAD_TIME = 6;
        public static final int WAIT = 7;
        static final int WIDTH = 8;

        private OfSpares() {}
    }

    public static final class OfCrew {
        public static final int JOBS = 0;
        public static final int BUSY = 1;
        public static final int WAIT = 2;
        static final int WIDTH = 3;

        private OfCrew() {}
    }

    public static final class OfTank {
        public static final int LEVEL_TIME = 0;
        public static final int EMPTY = 1;
        public static final int FULL = 2;
        static final int WIDTH = 3;

        private OfTank() {}
    }

    /** For a book with a cell for each constant of an enum. */
    @SuppressWarnings("EnumOrdinal") // Books are never stored.
    public static int of(Enum<?> constant) {
        return constant.ordinal();
    }
}
