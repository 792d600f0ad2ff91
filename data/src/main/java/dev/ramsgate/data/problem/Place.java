package dev.ramsgate.data.problem;

/**
 * Where something stands in the user's input.
 *
 * @param source a file as the user would name it, or a command-line option
 * @param line counted from 1; 0 stands for the whole source
 */
public record Place(String source, int line) {
    public static Place of(String source) {
        return new Place(source, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
