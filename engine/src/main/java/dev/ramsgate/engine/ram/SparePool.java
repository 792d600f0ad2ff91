package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stock of like parts. Its position is the parts on the shelf and on order, less those that jobs are waiting for. */
public final class SparePool extends Description<SparePool> {
    private final String name;
    private final int stock;
    private @Nullable Distribution leadTime;
    private int reorderAt;
    private int quantity;
    private double restockEvery = Double.POSITIVE_INFINITY;
    private int restockTo;
    private @Nullable Distribution emergencyLeadTime;
    private double emergencySurcharge;
    private double price;
    private double holdingRate;

    private SparePool(String name, int stock) {
        Require.notNegative("stock", stock);
        this.name = name;
        this.stock = stock;
    }

    /** So many parts at the start, and no more unless some rule brings them. */
    public static SparePool of(String name, int stock) {
        return new SparePool(name, stock);
    }

    /** Orders {@code quantity} whenever the position is {@code reorderAt} or less. At −1, it orders only to need. */
    public SparePool withReordering(int reorderAt, int quantity, Distribution leadTime) {
        Require.that(reorderAt >= -1, "reorder level", reorderAt, "−1 or more");
        Require.positive("quantity", quantity);
        return with(pool -> {
            pool.reorderAt = reorderAt;
            pool.quantity = quantity;
            pool.leadTime = leadTime;
        });
    }

    /** At each multiple of {@code every}, a delivery brings the position up to {@code level}. */
    public SparePool withRestocking(double every, int level) {
        Require.positive("interval", every);
        Require.notNegative("level", level);
        return with(pool -> {
            pool.restockEvery = every;
            pool.restockTo = level;
        });
    }

    /** A job that finds the shelf empty buys its own part, at this much over the price. */
    public SparePool withEmergencyPurchase(Distribution leadTime, double surcharge) {
        return with(pool -> {
            pool.emergencyLeadTime = leadTime;
            pool.emergencySurcharge = Require.notNegative("surcharge", surcharge);
        });
    }

    /**
     * What its parts cost.
     *
     * @param price of each part, paid for the first stock at the start and for each later part as it arrives
     * @param holdingRate for each part on the shelf and unit of time
     */
    public SparePool withCosts(double price, double holdingRate) {
        return with(pool -> {
            pool.price = Require.notNegative("price", price);
            pool.holdingRate = Require.notNegative("holding rate", holdingRate);
        });
    }

    public String name() {
        return name;
    }

    public int stock() {
        return stock;
    }

    /** Empty if it does not reorder. */
    public Optional<Distribution> leadTime() {
        return Optional.ofNullable(leadTime);
    }

    public int reorderAt() {
        return reorderAt;
    }

    public int quantity() {
        return quantity;
    }

    /** Infinite if it is not restocked by date. */
    public double restockEvery() {
        return restockEvery;
    }

    public int restockTo() {
        return restockTo;
    }

    public Optional<Distribution> emergencyLeadTime() {
        return Optional.ofNullable(emergencyLeadTime);
    }

    public double emergencySurcharge() {
        return emergencySurcharge;
    }

    public double price() {
        return price;
    }

    public double holdingRate() {
        return holdingRate;
    }
}
