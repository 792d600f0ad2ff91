package dev.ramsgate.engine.ram;

import dev.ramsgate.engine.internal.Require;
import java.util.List;

/** A plant: its items, how they combine, and the time to simulate. Items start working. */
public final class RamModel extends Description<RamModel> {
    private final double horizon;
    private final List<Item> items;
    private final Block system;
    private Ageing ageing = Ageing.OPERATING;
    private List<Crew> crews = List.of();
    private double period;

    private RamModel(double horizon, List<Item> items, Block system) {
        this.horizon = Require.positive("horizon", horizon);
        this.items = List.copyOf(items);
        this.system = system;
        this.period = horizon;
    }

    /** An item that the system does not name runs beside it, and affects it only by taking up a crew. */
    public static RamModel of(double horizon, List<Item> items, Block system) {
        return new RamModel(horizon, items, system);
    }

    public RamModel withAgeing(Ageing ageing) {
        return with(model -> model.ageing = ageing);
    }

    public RamModel withCrews(List<Crew> crews) {
        return with(model -> model.crews = List.copyOf(crews));
    }

    /** Also gives results for consecutive periods of this length, such as years. The last may be shorter. */
    public RamModel withPeriod(double period) {
        Require.that(period >= horizon / 10_000, "period", period, "at least a ten-thousandth of the horizon");
        return with(model -> model.period = Math.min(period, horizon));
    }

    public double horizon() {
        return horizon;
    }

    public List<Item> items() {
        return items;
    }

    public Block system() {
        return system;
    }

    public Ageing ageing() {
        return ageing;
    }

    public List<Crew> crews() {
        return crews;
    }

    public double period() {
        return period;
    }
}
