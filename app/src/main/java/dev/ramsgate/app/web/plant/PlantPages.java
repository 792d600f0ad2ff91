package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;

/** The addresses of the plant database's pages. */
public final class PlantPages {
    private PlantPages() {}

    public static void addTo(Routes routes, Office office) {
        routes.get(
                "/equipment", Role.VIEWER, whenRead(office, visit -> new EquipmentPage(visit, office.plant()).show()));
        routes.get(Urls.TAG, Role.VIEWER, whenRead(office, visit -> new TagPage(visit, office.plant()).show()));
        routes.post(Fits.PATH, Role.ANALYST, visit -> Fits.start(visit, office));
        routes.get(EventPage.PATH, Role.CONTRIBUTOR, whenRead(office, visit -> EventPage.show(visit, office.plant())));
        routes.post(EventPage.PATH, Role.CONTRIBUTOR, visit -> EventPage.store(visit, office.plant()));
        routes.post(Bypasses.PATH, Role.CONTRIBUTOR, visit -> Bypasses.close(visit, office.plant()));

        ImportPages imports = new ImportPages(office);
        routes.get(ImportPages.START, Role.CONTRIBUTOR, whenRead(office, imports::start));
        routes.upload(ImportPages.START, Role.CONTRIBUTOR, imports::receive);
        routes.get(ImportPages.MATCH, Role.CONTRIBUTOR, imports::match);
        routes.post(ImportPages.MATCH, Role.CONTRIBUTOR, imports::amend);
        routes.post(ImportPages.REVIEW, Role.CONTRIBUTOR, imports::review);
        routes.get(ImportPages.REJECTED, Role.CONTRIBUTOR, imports::rejected);
        routes.get(ImportPages.MAPPING, Role.CONTRIBUTOR, imports::mapping);
        routes.get(BatchPages.PATH, Role.CONTRIBUTOR, whenRead(office, visit -> BatchPages.show(visit, office)));
        routes.post(BatchPages.WITHDRAW, Role.CONTRIBUTOR, visit -> BatchPages.withdraw(visit, office.plant()));
        routes.upload(
                ImportApi.PATH, Role.CONTRIBUTOR, visit -> ImportApi.post(visit, office.plant(), imports.plant()));
    }

    /** A large database takes some seconds to read after the start. */
    private static Routes.Handler whenRead(Office office, Routes.Handler page) {
        return visit -> {
            visit.using("plant.css");
            if (office.plant().isReady()) {
                page.handle(visit);
            } else {
                visit.http().status(503).header("Refresh", "2").header("Retry-After", "2");
                visit.page(
                        Section.NONE,
                        "Reading the records",
                        Ui.empty("Reading the records", "This page will appear by itself in a few seconds."));
            }
        };
    }
}
