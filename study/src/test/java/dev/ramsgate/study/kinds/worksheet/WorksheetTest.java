package dev.ramsgate.study.kinds.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.report.WideTable;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.shape.Binder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorksheetTest {
    private static final Place PLACE = new Place("study.yaml", 1);

    @Test
    void aScoreOffItsScaleNamesItsColumnAndTheScale() {
        Problems problems = new Problems();
        TableInput input = new Binder(UnitOfTime.HOURS, problems)
                .bind(
                        TableInput.class,
                        "rows",
                        new Node.Entry(
                                PLACE,
                                YamlReader.readValue("[[Det.], [10], [3.0], [11], [2.5], [n/a]]", PLACE, problems)));
        Worksheet sheet = Worksheet.read(
                input,
                List.of(Heading.of("detection", new WideTable.Header("Detection", "", "", 8), "det")),
                new InputFiles(Path.of(".")),
                problems);
        assertThat(sheet.lines().stream()
                        .map(line -> line.score("detection", 1, 10).orElse(0)))
                .containsExactly(10, 3, 0, 0, 0);
        assertThat(problems.list())
                .extracting(Problem::message)
                .containsExactly(
                        "Det. is \"11\"; use a whole number from 1 to 10",
                        "Det. is \"2.5\"; use a whole number from 1 to 10");
    }
}
