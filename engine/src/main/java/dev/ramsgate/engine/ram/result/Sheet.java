package dev.ramsgate.engine.ram.result;

/**
 * The result sheet of one subject in one stretch of time, as means over the replications. The plant or a block is down
 * when it carries nothing, and fails when a failure brings it down. An item fails whenever one of its modes does.
 */
public interface Sheet {
    double availability();

    /** Counting only corrective work and process stops as downtime. */
    double availabilityWithoutPlannedWork();

    /** The chance of being up at the end of the stretch; for a season, at the end of any one occasion. */
    double pointAvailability();

    /** The chance of no failure in the stretch; for a season, in any one whole occasion. */
    double reliability();

    /** Time until the first failure, over the number of first failures, so that runs without one are censored. */
    double meanTimeToFirstFailure();

    double uptime();

    double downtime(Category category);

    /** The failures and jobs of an item, or the outages of the plant or a block by what began them. */
    double events(Category category);

    /** For the plant, the life-cycle cost. For a part of it, its purchase, jobs, labour and parts used. */
    double cost();

    /** What the plant or a block delivered, or an item could carry while it ran, as time at the nominal rate. */
    double throughput();
}
