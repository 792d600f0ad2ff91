package dev.ramsgate.engine.ram.result;

/** How much a block, an item or a cause matters to the plant. A block's shares are the sums of its items'. */
public interface Criticality {
    /** Of the production lost through items. A loss is split equally among the items that cause it. */
    double lossShare();

    /** Of the plant's time without production. */
    double downtimeShare();

    /** Of all items' failures. */
    double failureShare();

    /** Of the failures that stopped the plant. */
    double stoppingFailureShare();

    /** Of the plant's outages, each going to the event that began it: the downing event criticality. */
    double outageShare();

    /** Its place by availability among subjects of its level, 1 for the least available. */
    int availabilityRank();

    /**
     * ∂R(plant)/∂R(subject) on the block diagram, at the simulated reliabilities and as if items were independent. NaN
     * if shared items make the diagram too intricate.
     */
    double reliabilityImportance();

    /** ∂A(plant)/∂A(subject), likewise. */
    double availabilityImportance();

    /** Running time over available time; for a block, its items' together. */
    double utilisation();
}
