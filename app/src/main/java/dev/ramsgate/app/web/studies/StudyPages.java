package dev.ramsgate.app.web.studies;

import dev.ramsgate.app.web.frame.Folder;
import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.app.web.frame.Visit;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The addresses under /studies, but for the diagrams. */
public final class StudyPages {
    private StudyPages() {}

    public static void addTo(Routes routes, Office office, Function<User, List<String>> listed) {
        Folder folder = office.folder();
        EditorPages pages = new EditorPages(folder);
        Editing editing = new Editing(folder);
        Starters starters = new Starters(folder, office);
        routes.get("/studies", Role.VIEWER, new StudyList(folder, listed)::show);
        routes.get("/studies/new", Role.ANALYST, inHouse(starters::show));
        routes.post("/studies/new", Role.ANALYST, inHouse(starters::start));
        routes.get("/studies/edit", Role.VIEWER, inHouse(pages::asForm));
        routes.get("/studies/edit/content", Role.VIEWER, inHouse(editing::openForm));
        routes.get("/studies/text", Role.VIEWER, inHouse(pages::asText));
        routes.get("/studies/text/content", Role.VIEWER, inHouse(editing::openText));
        routes.get("/studies/check", Role.VIEWER, inHouse(editing::checkSaved));
        routes.post("/studies/check", Role.ANALYST, inHouse(editing::checkDraft));
        routes.post("/studies/save", Role.ANALYST, inHouse(editing::save));
        routes.post("/studies/copy", Role.ANALYST, inHouse(editing::saveCopy));
        routes.post("/studies/rename", Role.ANALYST, inHouse(visit -> rename(visit, folder)));
        routes.post("/studies/remove", Role.ANALYST, inHouse(visit -> remove(visit, folder)));
        routes.upload("/studies/table", Role.ANALYST, inHouse(new TableFiles(folder)::upload));
    }

    static boolean mayRead(Visit visit) {
        return visit.user().subscriber().isEmpty();
    }

    static boolean mayEdit(Visit visit) {
        return mayRead(visit) && visit.user().may(Role.ANALYST);
    }

    private static Routes.Handler inHouse(Routes.Handler handler) {
        return visit -> {
            visit.refuseSubscribers();
            handler.handle(visit);
        };
    }

    /** Edits the file as it is now, so that nobody's saved work is lost. */
    static void change(Folder folder, String study, UnaryOperator<String> edit) throws IOException {
        Folder.StudyText file = folder.read(study);
        save(folder, study, edit.apply(file.text()), file.version());
    }

    private static void save(Folder folder, String study, String text, String version) throws IOException {
        try {
            folder.save(study, text, version);
        } catch (Folder.Conflict conflict) {
            throw new Refusal(
                    409,
                    "Somebody else has saved " + study
                            + " since you opened it, so nothing was changed. Open it again, and look before you repeat this.");
        }
    }

    private static void rename(Visit visit, Folder folder) throws IOException {
        String study = visit.query("study");
        String name = visit.field("name").strip();
        change(folder, study, text -> Analyses.rename(study, text, visit.query("analysis"), name));
        visit.audit("rename analysis", study + ": " + visit.query("analysis") + " to " + name);
        visit.redirect(Urls.of("/studies/edit", "study", study, "analysis", name), "Renamed.");
    }

    private static void remove(Visit visit, Folder folder) throws IOException {
        String study = visit.query("study");
        String analysis = visit.query("analysis");
        save(folder, study, Analyses.remove(folder.read(study).text(), analysis), visit.field("version"));
        visit.audit("remove analysis", study + ": " + analysis);
        visit.redirect(Urls.of("/studies/edit", "study", study), "Removed \"" + analysis + "\".");
    }
}
