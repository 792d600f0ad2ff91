package dev.ramsgate.app.web.plant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Served;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Importer;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.plant.store.Address;
import dev.ramsgate.data.plant.store.Database;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.text.InputFile;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Small synthetic plants, imported as the command line would. */
final class Plants {
    static final String EQUIPMENT = """
            tag,type,site,unit,parent,since,until,set_pressure,description
            P-1,pump,North,Crude,,2020-01-01,2021-01-01,,<b>Feed</b> pump
            M-1,motor,,,P-1,2020-01-01,2021-01-01,,
            P-2,pump,South,Gas,,2020-01-01,2021-01-01,,Spare
            PSV-1,relief valve,North,Gas,,2020-01-01,,10,
            """;
    static final String EVENTS = """
            id,tag,event,start,end,mode
            1,P-1,failure,2020-02-01 00:00,2020-02-02 00:00,external leakage
            2,P-1,failure,2020-06-01 00:00,2020-06-03 00:00,high vibration
            3,M-1,failure,2020-09-01 00:00,2020-09-04 00:00,
            4,P-2,failure,2020-05-01 00:00,,external leakage
            ,PSV-1,bypass,2020-03-01 08:00,,
            """;

    private Plants() {}

    static Address address(Path folder) {
        return Address.of("plant.db", folder, Place.of("test"));
    }

    static void usual(Path folder) {
        take(folder, "", PlantTable.EQUIPMENT, EQUIPMENT);
        take(folder, "", PlantTable.EVENTS, EVENTS);
    }

    static Source source(PlantTable table, String rows) {
        return Source.read(
                table,
                InputFile.of(table.key() + ".csv", rows.getBytes(StandardCharsets.UTF_8)),
                Mapping.none(Place.of("test")));
    }

    static void take(Path folder, String subscriber, PlantTable table, String rows) {
        try (Database database = Database.toWrite(address(folder))) {
            Importer.Result result = new Importer(database)
                    .run(List.of(source(table, rows)), new Importer.Submission(subscriber, null, null));
            assertThat(result.sources().get(0).rejections()).isEmpty();
            database.commit();
        }
    }

    static Plant read(Path folder) {
        try (Database database = Database.toRead(address(folder))) {
            return Plant.read(database);
        }
    }

    /** A page's words without its markup. */
    static String words(HttpResponse<String> page) {
        return page.body()
                .replaceAll("<[^>]*>", " ")
                .replace("&quot;", "\"")
                .replace("&#x27;", "'")
                .replaceAll("\\s+", " ");
    }

    static String hidden(HttpResponse<String> page, String name) {
        return Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)\"")
                .matcher(page.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static HttpResponse<String> follow(Served served, HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(words(answer)).isEqualTo(303);
        return served.get(answer.headers().firstValue("Location").orElseThrow());
    }
}
