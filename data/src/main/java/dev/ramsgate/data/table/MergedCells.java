package dev.ramsgate.data.table;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The cells of a sheet that are merged down over several rows. A workbook keeps the value in the top one alone. */
public final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Table table;

    /** For each column, the last line of each range by its first. */
    private final Map<Integer, NavigableMap<Integer, Integer>> ranges = new HashMap<>();

    private MergedCells(Table table) {
        this.table = table;
    }

    /** There are none unless the table was read from a sheet of {@code file}. */
    public static MergedCells of(Table table, @Nullable InputFile file) {
        MergedCells merged = new MergedCells(table);
        if (file != null && table.sheet().isPresent()) {
            try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
                merged.read(zip, table.sheet().orElseThrow());
            } catch (IOException | XMLStreamException damaged) {
                throw new BadInputException(
                        file.place(), "its merged cells cannot be read; open it and save it again as .xlsx or CSV");
            }
        }
        return merged;
    }

    /** Whether this cell is one with that of the row before it. */
    public boolean continues(int row, Column column) {
        Map.Entry<Integer, Integer> range = row == 0
                ? null
                : ranges.getOrDefault(column.index, Collections.emptyNavigableMap())
                        .floorEntry(table.place(row - 1).line());
        return range != null && table.place(row).line() <= range.getValue();
    }

    private void read(ZipFile zip, String name) throws IOException, XMLStreamException {
        String book =
                target(zip, "_rels/.rels", link -> link.getOrDefault("Type", "").endsWith("/officeDocument"));
        String id = elements(zip, book, "sheet").stream()
                .filter(sheet -> name.equals(sheet.get("name")))
                .map(sheet -> sheet.getOrDefault("id", ""))
                .findFirst()
                .orElse("");
        String sheet = target(zip, book.replaceFirst("([^/]+)$", "_rels/$1.rels"), link -> id.equals(link.get("Id")));
        for (Map<String, String> merge : elements(zip, sheet, "mergeCell")) {
            Matcher range = RANGE.matcher(merge.getOrDefault("ref", ""));
            if (range.matches()) {
                int column = range.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
                ranges.computeIfAbsent(column, any -> new TreeMap<>())
                        .put(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)));
            }
        }
    }

    /** A link's path is from the archive's root, or from the folder that holds "_rels". */
    private static String target(ZipFile zip, String links, Predicate<Map<String, String>> wanted)
            throws IOException, XMLStreamException {
        String path = elements(zip, links, "Relationship").stream()
                .filter(wanted)
                .map(link -> link.getOrDefault("Target", ""))
                .findFirst()
                .orElseThrow(() -> new IOException("no such link in " + links));
        return path.startsWith("/") ? path.substring(1) : links.substring(0, links.indexOf("_rels/")) + path;
    }

    /** The attributes of each element of this name in one part of the archive. */
    private static List<Map<String, String>> elements(ZipFile zip, String part, String name)
            throws IOException, XMLStreamException {
        ZipArchiveEntry entry = Collections.list(zip.getEntries()).stream()
                .filter(one -> one.getName().equalsIgnoreCase(part))
                .findFirst()
                .orElseThrow(() -> new IOException("no part " + part));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Map<String, String>> found = new ArrayList<>();
        try (InputStream bytes = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(bytes);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                    found.add(attributes);
                }
            }
        }
        return found;
    }
}
