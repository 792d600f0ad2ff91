package dev.ramsgate.engine.ram.result;

/** The plant in one stretch of time: the horizon, a period or a window. */
public interface Performance {
    double start();

    double end();

    /** Less than from start to end for a season. */
    double length();

    /** All that was demanded, as time at the nominal rate. */
    double demand();

    Estimate measure(Measure measure);

    default Estimate availability() {
        return measure(Measure.AVAILABILITY);
    }

    default Estimate fullAvailability() {
        return measure(Measure.FULL_AVAILABILITY);
    }

    default Estimate productionEfficiency() {
        return measure(Measure.PRODUCTION_EFFICIENCY);
    }

    /** Falls to no production. One that begins at the instant another ends is the same outage. */
    Estimate outages();

    Sheet sheet(Subject subject);

    Criticality criticality(Subject subject);

    /** The mean spent in this stretch, discounted if the model is. */
    double cost(Cost cost);

    SpareUse spare(String pool);

    CrewUse crew(String crew);

    /** A product's deliveries as a share of its demand. */
    double productEfficiency(String node);

    /** The mean flow between two nodes. */
    double flow(String from, String to);

    TankUse tank(String node);

    /** Means over the replications. A mean time is NaN where nothing happened to time. */
    interface SpareUse {
        /** Weighted by time. */
        double averageStock();

        double issued();

        /** Requests that found the shelf empty. */
        double stockOuts();

        double emergencyPurchases();

        /** The lead time of ordinary orders. */
        double meanRestockTime();

        /** Of all requests, those served at once included. */
        double meanWait();

        /** The total time spent waiting for emergency purchases. */
        double emergencyTime();
    }

    interface CrewUse {
        double jobs();

        /** The share of calendar time for which a team is tied to a job. */
        double utilisation();

        /** From a job's joining the queue to a team's taking it up. */
        double meanWait();
    }

    interface TankUse {
        /** As a share of its volume. */
        double averageLevel();

        double shareOfTimeEmpty();

        double shareOfTimeFull();
    }
}
