package dev.ramsgate.engine.ram;

import java.util.List;
import java.util.Map;

/** What a simulation found. Only the engine implements these interfaces, and later releases add to them. */
public interface RamResult {
    int replications();

    /** Failures plus completed repairs, over all replications. */
    long events();

    /** The share of demand that the system can meet with every item working, at most 1. */
    double designCapacity();

    /** Production over the whole horizon. */
    Performance overall();

    /** Production in each of the model's periods. */
    List<Performance> periods();

    /** By name, in the model's order. */
    Map<String, ItemResult> items();

    /** The part of all lost production for which no failed item is to blame, as when a small spare stays on duty. */
    double unattributedLoss();

    interface Performance {
        double start();

        double end();

        /** The share of time with any production. */
        Estimate availability();

        /** The share of time with all of it. */
        Estimate fullAvailability();

        /** Production as a share of demand. */
        Estimate productionEfficiency();

        /** Falls to no production. One that begins at the instant another ends is the same outage. */
        Estimate outages();
    }

    interface ItemResult {
        Estimate failures();

        /** The share of time in which it is not failed. */
        Estimate availability();

        /** The share of its available time in which it runs; NaN if it is never available. */
        double utilisation();

        /** Its part of the production lost through items. A loss is split equally among the items that cause it. */
        Share lossShare();

        /** By name, in the item's order. */
        Map<String, ModeResult> modes();
    }

    interface ModeResult {
        Estimate failures();

        Share lossShare();
    }
}
