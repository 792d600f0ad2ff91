package dev.ramsgate.app.web.home;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.study.report.Digits;

/** The first page. */
public final class HomePage {
    private HomePage() {}

    public static void addTo(Routes routes, Office office) {
        routes.get(
                "/",
                Role.VIEWER,
                visit -> visit.page(
                        Section.HOME,
                        "Home",
                        Ui.heading(
                                office.folder().name(),
                                Digits.counted(office.folder().studies().size(), "study", "studies"))));
    }
}
