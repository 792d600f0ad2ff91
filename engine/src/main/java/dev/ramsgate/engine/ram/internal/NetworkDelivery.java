package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.FlowNode;
import dev.ramsgate.engine.ram.internal.flow.FlowSolver;
import dev.ramsgate.engine.ram.internal.flow.FlowState;
import dev.ramsgate.engine.ram.internal.flow.Flows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A flow network against its products' demands. Its timer rings when a tank reaches a mark. */
final class NetworkDelivery extends Delivery {
    private final FlowSolver solver;
    private final FlowState state;
    private final List<Station> stations = new ArrayList<>();
    private final List<Book> links = new ArrayList<>();
    private final Timer tankEnd;
    private @Nullable Flows flows;
    private double since;

    /** A node as it stands now. A level is −1 where the node has no such profile. */
    private static final class Station {
        @Nullable
        Part part;

        @Nullable
        TankLevel tank;

        @Nullable
        Book book;

        int supplyLevel;
        int demandLevel;
        int priceLevel;
        boolean alwaysRuns;
        double unmet;
        double lost;
    }

    /** {@code parts} has the blocks of the nodes that have one. */
    NetworkDelivery(Site site, Map<String, Part> parts) {
        super(site);
        List<FlowNode> nodes = site.model.network();
        Directory directory = site.directory;
        state = new FlowState(nodes.size());
        for (FlowNode node : nodes) {
            Station station = new Station();
            station.part = parts.get(node.name());
            station.tank = node.tank()
                    .map(tank -> new TankLevel(site, node.name(), tank))
                    .orElse(null);
            station.supplyLevel = node.supply().map(directory.schedule::levelOf).orElse(-1);
            station.demandLevel = node.demand().map(directory.schedule::levelOf).orElse(-1);
            station.priceLevel = directory.schedule.levelOf(node.price().orElse(site.model.price()));
            station.alwaysRuns = !operating
                    || node.tank().isPresent()
                    || (node.links().isEmpty() && node.demand().isEmpty());
            node.demand().ifPresent(demand -> {
                Book book = directory.book(1);
                station.book = book;
                directory.products.put(
                        node.name(),
                        new Directory.Product(
                                demand, book, directory.column(Directory.Role.DETAIL, () -> station.lost)));
            });
            stations.add(station);
        }
        double[] nominal = stations.stream()
                .mapToDouble(
                        station -> station.part == null ? FlowSolver.JUNCTION : Capacity.share(station.part.nominal))
                .toArray();
        solver = new FlowSolver(nodes, nominal);
        for (int node = 0; node < nodes.size(); node++) {
            // With every tank at its target level.
            describe(node, nominal[node], null);
        }
        double[] normal = solver.solve(state).links();
        nodes.forEach(node -> node.links().forEach(link -> {
            Book book = directory.book(1);
            directory.links.put(
                    List.of(node.name(), link.target()), new Directory.LinkEntry(book, normal[links.size()]));
            links.add(book);
        }));
        tankEnd = Timer.of(section.calendar, "a tank", section::changedOfItself);
    }

    @Override
    void reset() {
        super.reset();
        flows = null;
        since = 0;
        for (Station station : stations) {
            station.lost = 0;
            if (station.tank != null) {
                station.tank.reset();
            }
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The solver returns one object for one state.
    void update() {
        for (int node = 0; node < stations.size(); node++) {
            Station station = stations.get(node);
            TankLevel tank = station.tank;
            if (tank != null) {
                tank.catchUp();
            }
            describe(node, station.part == null ? FlowSolver.JUNCTION : Capacity.share(station.part.capacity), tank);
        }
        Flows next = solver.solve(state);
        if (next != flows) {
            bookFlows();
            flows = next;
            follow(next);
        }
        double demand = 0;
        double unmet = 0;
        double worth = 0;
        double soonest = Agenda.NEVER;
        for (int node = 0; node < stations.size(); node++) {
            Station station = stations.get(node);
            demand += level(station.demandLevel);
            unmet += station.unmet;
            worth += station.unmet * level(station.priceLevel);
            soonest = station.tank == null ? soonest : Math.min(soonest, station.tank.flowAt(next.netInflows()[node]));
        }
        tankEnd.ringAt(soonest);
        if (unmet > 0 || ledger.shortfall > 0) {
            ledger.end();
            for (int node : next.culprits()) {
                Objects.requireNonNull(stations.get(node).part).blame(ledger.culprits);
            }
            ledger.begin(unmet, demand, worth);
        }
    }

    @Override
    void close() {
        super.close();
        bookFlows();
        for (Station station : stations) {
            if (station.tank != null) {
                station.tank.catchUp();
            }
        }
    }

    private void describe(int node, double capacity, @Nullable TankLevel tank) {
        state.set(
                node,
                capacity,
                level(stations.get(node).supplyLevel),
                level(stations.get(node).demandLevel),
                tank != null && tank.isEmpty(),
                tank != null && tank.isFull(),
                tank == null ? 0 : tank.aim());
    }

    private double level(int profile) {
        return profile < 0 ? 0 : section.slice.levels[profile];
    }

    private void follow(Flows next) {
        for (int node = 0; node < stations.size(); node++) {
            Station station = stations.get(node);
            station.unmet = Capacity.shortfall(next.deliveries()[node], level(station.demandLevel));
            boolean runs = station.alwaysRuns || next.inflows()[node] > 0;
            if (station.part != null && station.part.onDuty != runs) {
                station.part.onDuty = runs;
                section.review(station.part);
            }
        }
    }

    private void bookFlows() {
        if (flows != null) {
            for (int link = 0; link < links.size(); link++) {
                links.get(link).lasted(section, 0, since, flows.links()[link]);
            }
            for (int node = 0; node < stations.size(); node++) {
                Station station = stations.get(node);
                if (station.book != null && station.unmet > 0) {
                    station.book.lasted(section, 0, since, station.unmet);
                    station.lost += station.unmet * (section.calendar.now - since);
                }
            }
        }
        since = section.calendar.now;
    }
}
