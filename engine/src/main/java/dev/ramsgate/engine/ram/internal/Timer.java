package dev.ramsgate.engine.ram.internal;

/** Something that happens at a calendar time. */
abstract class Timer {
    final Section section;
    private final int slot;

    Timer(Section section) {
        this.section = section;
        this.slot = section.enrol(this);
    }

    final void ringAt(double time) {
        section.calendar.set(slot, time);
    }

    final void cancel() {
        ringAt(Agenda.NEVER);
    }

    /** Must set the timer again or cancel it. */
    abstract void ring();
}
