package dev.ramsgate.data.plant.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inserts rows many to a statement, since a statement costs more than a row. */
final class Inserter {
    private static final int ROWS_AT_ONCE = 50;

    private Inserter() {}

    /**
     * Each row has a value for each column.
     *
     * @param constants whole numbers that every row shares, by column
     */
    static void insert(
            Database database,
            String table,
            List<String> columns,
            Map<String, Integer> constants,
            List<@Nullable Object[]> rows) {
        // Binding is most of the cost, so columns that are empty throughout are left out.
        boolean[] used = new boolean[columns.size()];
        for (@Nullable Object[] row : rows) {
            for (int column = 0; column < used.length; column++) {
                used[column] |= row[column] != null;
            }
        }
        int[] filled =
                IntStream.range(0, used.length).filter(column -> used[column]).toArray();
        // Any failure undoes the whole transaction, so SQLite need not keep a journal for each statement.
        String insert = database.address().isPostgresql() ? "INSERT INTO " : "INSERT OR ROLLBACK INTO ";
        String head = Stream.concat(Arrays.stream(filled).mapToObj(columns::get), constants.keySet().stream())
                .collect(Collectors.joining("\", \"", insert + table + " (\"", "\") VALUES "));
        String tuple = Stream.concat(
                        Arrays.stream(filled).mapToObj(column -> "?"),
                        constants.values().stream().map(String::valueOf))
                .collect(Collectors.joining(",", "(", ")"));
        int whole = rows.size() - rows.size() % ROWS_AT_ONCE;
        try {
            send(database, head, tuple, filled, rows.subList(0, whole));
            send(database, head, tuple, filled, rows.subList(whole, rows.size()));
        } catch (SQLException failed) {
            throw database.refusal(failed);
        }
    }

    private static void send(Database database, String head, String tuple, int[] filled, List<@Nullable Object[]> rows)
            throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        int size = Math.min(ROWS_AT_ONCE, rows.size());
        try (PreparedStatement statement =
                database.prepare(head + String.join(",", Collections.nCopies(size, tuple)))) {
            int parameter = 0;
            for (@Nullable Object[] row : rows) {
                for (int column : filled) {
                    statement.setObject(++parameter, row[column]);
                }
                if (parameter == size * filled.length) {
                    statement.addBatch();
                    parameter = 0;
                }
            }
            statement.executeBatch();
        }
    }
}
