package dev.ramsgate.engine.ram.internal;

/** Something that a block needs: it stops the block when it is out, and otherwise does not limit it. */
final class Gate extends Group {
    Gate(Section section, Part needed) {
        super(section, new Part[] {needed}, Capacity.BOUNDLESS);
    }

    @Override
    void recount(Part member, long before) {
        deliver(member.capacity > 0 ? nominal : 0);
    }

    @Override
    int need() {
        return 1;
    }

    @Override
    void blame(Blame blame) {
        members[0].blame(blame);
    }
}
