package dev.ramsgate.engine.ram.internal;

import dev.ramsgate.engine.ram.Block;
import dev.ramsgate.engine.ram.Item;
import dev.ramsgate.engine.ram.Profile;
import dev.ramsgate.engine.ram.RamModel;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * What a compiled plant records, and where. Columns are read after each replication and become estimates; books are
 * summed over replications and become means. Every thread compiles the same directory.
 */
public final class Directory {
    public enum Role {
        /** Kept replication by replication, for exact percentiles and paired differences. */
        HEADLINE,
        DETAIL,
        /** Reported as a share of the attributed loss. */
        LOSS
    }

    /** The columns of time stopped, time short of demand, production lost, and outages. */
    public record Production(int stopped, int shortOfDemand, int lost, int outages) {}

    public record Cause(String name, Category category, boolean stopping, Book book, int count, int loss) {}

    /** Unless it {@code tracksRunning}, it runs whenever it is available. */
    public record ItemEntry(
            Item item,
            Book book,
            boolean tracksRunning,
            boolean halts,
            int failures,
            int downtime,
            int loss,
            List<Cause> causes) {}

    /** {@code full} is the capacity that the block is held against. */
    public record BlockEntry(Block block, Book book, double full, Production production) {}

    public record Product(Profile demand, Book book, int lost) {}

    public record LinkEntry(Book book, double normalFlow) {}

    public final RamModel model;
    public final Schedule schedule;
    public final Book plant;
    public final Book costs;
    /** By span. */
    public final List<Production> production = new ArrayList<>();

    public final Map<String, ItemEntry> items = new LinkedHashMap<>();
    public final Map<String, BlockEntry> blocks = new LinkedHashMap<>();
    public final Map<String, Book> spares = new HashMap<>();
    public final Map<String, Book> crews = new HashMap<>();
    public final Map<String, Book> tanks = new HashMap<>();
    public final Map<String, Product> products = new LinkedHashMap<>();
    public final Map<List<String>, LinkEntry> links = new HashMap<>();
    public final List<Role> roles = new ArrayList<>();
    public int attributedLoss;
    public int unattributedLoss;
    public int cost;

    private final List<DoubleSupplier> columns = new ArrayList<>();
    private final List<Book> books = new ArrayList<>();
    private int cells;

    Directory(RamModel model, Schedule schedule) {
        this.model = model;
        this.schedule = schedule;
        this.plant = book(Cells.OfBlock.WIDTH);
        this.costs = book(Cost.values().length);
    }

    public int cells() {
        return cells;
    }

    Book book(int width) {
        Book book = new Book(cells, width, schedule);
        books.add(book);
        cells = Math.addExact(cells, book.cells.length);
        return book;
    }

    int column(Role role, DoubleSupplier figure) {
        roles.add(role);
        columns.add(figure);
        return columns.size() - 1;
    }

    double[] row() {
        double[] row = new double[columns.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = columns.get(i).getAsDouble();
        }
        return row;
    }

    /** Empties the books into one array. */
    double[] drain(double[] sums) {
        for (Book book : books) {
            System.arraycopy(book.cells, 0, sums, book.offset, book.cells.length);
            Arrays.fill(book.cells, 0);
        }
        return sums;
    }
}
