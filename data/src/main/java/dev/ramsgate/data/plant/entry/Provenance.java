package dev.ramsgate.data.plant.entry;

import dev.ramsgate.data.problem.Place;

/**
 * Where a row came from.
 *
 * @param batch the import that brought it; 0 for the built-in catalogue
 */
public record Provenance(int batch, String file, int line) {
    public Place place() {
        return new Place(file, line);
    }
}
