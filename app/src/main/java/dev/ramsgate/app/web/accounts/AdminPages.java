package dev.ramsgate.app.web.accounts;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.option;
import static j2html.TagCreator.select;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An administrator's pages: the accounts and the audit trail. */
final class AdminPages {
    private static final String ACCOUNTS = "/admin/accounts";
    private static final String TRAIL = "/admin/trail";
    private static final int PAGE = 100;
    private static final List<Role> ROLES =
            Arrays.stream(Role.values()).filter(role -> role != Role.ANYONE).toList();

    private final AccountStore store;

    private AdminPages(AccountStore store) {
        this.store = store;
    }

    static void addTo(Routes routes, AccountStore store) {
        AdminPages pages = new AdminPages(store);
        routes.get(ACCOUNTS, Role.ADMINISTRATOR, visit -> pages.accounts(visit, text("")));
        routes.post(ACCOUNTS, Role.ADMINISTRATOR, pages::add);
        routes.post(ACCOUNTS + "/change", Role.ADMINISTRATOR, pages::change);
        routes.get(TRAIL, Role.ADMINISTRATOR, pages::trail);
    }

    private static DomContent top(String tab) {
        Map<String, String> tabs = new TreeMap<>(Map.of("Accounts", ACCOUNTS, "Audit trail", TRAIL));
        return each(
                Ui.heading(
                        "Administration",
                        "Viewers read. Contributors also enter and import records. Analysts also edit and run studies."),
                Ui.tabs(tabs, tab));
    }

    private void accounts(Visit visit, DomContent news) {
        visit.page(
                Section.NONE,
                "Accounts",
                top("Accounts"),
                news,
                Ui.card(
                        "",
                        Ui.grid(
                                List.of("Name", "State", "Role and subscriber"),
                                store.all(),
                                account -> List.of(
                                        text(account.user().name()),
                                        account.enabled()
                                                ? Ui.badge(Ui.Tone.GOOD, "Enabled")
                                                : Ui.badge(Ui.Tone.PLAIN, "Disabled"),
                                        Ui.post(
                                                        visit,
                                                        Urls.of(
                                                                ACCOUNTS + "/change",
                                                                "name",
                                                                account.user().name()),
                                                        roles(account.user().role()),
                                                        input().withName("subscriber")
                                                                .withValue(account.user()
                                                                        .subscriber())
                                                                .withPlaceholder("No subscriber")
                                                                .attr("aria-label", "Subscriber"),
                                                        button("Save")
                                                                .withName("do")
                                                                .withValue("save"),
                                                        button(account.enabled() ? "Disable" : "Enable")
                                                                .withName("do")
                                                                .withValue("toggle")
                                                                .withClass("quiet"),
                                                        button("New password")
                                                                .withName("do")
                                                                .withValue("reset")
                                                                .withClass("quiet")
                                                                .withData(
                                                                        "confirm",
                                                                        "This ends the account's sessions and tokens. Go on?"))
                                                .withClass("actions")))),
                Ui.card(
                        "Add an account",
                        Ui.post(
                                visit,
                                ACCOUNTS,
                                div(
                                                Ui.field(
                                                        "Name",
                                                        input().withName("name").isRequired(),
                                                        ""),
                                                Ui.field("Role", roles(Role.VIEWER), ""),
                                                Ui.field(
                                                        "Subscriber",
                                                        input().withName("subscriber"),
                                                        "Only in a pool: the id of their company."))
                                        .withClass("fields"),
                                button("Add").withClass("primary"))));
    }

    private static DomContent roles(Role chosen) {
        return select(each(
                        ROLES,
                        role -> option(Words.heading(role))
                                .withValue(role.name())
                                .withCondSelected(role == chosen)))
                .withName("role")
                .attr("aria-label", "Role");
    }

    private static Role role(Visit visit) {
        return ROLES.stream()
                .filter(role -> role.name().equalsIgnoreCase(visit.field("role")))
                .findFirst()
                .orElseThrow(() -> new Refusal(422, "Choose one of the roles."));
    }

    private void add(Visit visit) {
        String name = visit.field("name").strip();
        if (store.find(name).isPresent()) {
            throw new Refusal(409, "There is already an account named \"" + name + "\".");
        }
        reset(visit, name, "added an account", true);
    }

    private void reset(Visit visit, String name, String action, boolean enabled) {
        String subscriber = visit.field("subscriber").strip();
        String password = store.reset(name, role(visit), subscriber, enabled);
        visit.audit(action, described(name, role(visit), subscriber, enabled));
        accounts(visit, AccountPages.shownOnce("This is the password of " + name + ".", password));
    }

    private void change(Visit visit) {
        AccountStore.Account account =
                store.find(visit.query("name")).orElseThrow(() -> Refusal.notFound("such account"));
        String name = account.user().name();
        if (visit.field("do").equals("reset")) {
            reset(visit, name, "reset a password", account.enabled());
            return;
        }
        boolean enabled = account.enabled() != visit.field("do").equals("toggle");
        String subscriber = visit.field("subscriber").strip();
        store.change(name, role(visit), subscriber, enabled);
        visit.audit("changed an account", described(name, role(visit), subscriber, enabled));
        visit.redirect(ACCOUNTS, "The account of " + name + " is changed.");
    }

    private static String described(String name, Role role, String subscriber, boolean enabled) {
        return name + ", " + Words.of(role) + (subscriber.isEmpty() ? "" : " of " + subscriber)
                + (enabled ? "" : ", disabled");
    }

    private void trail(Visit visit) {
        long before =
                visit.query("before").matches("\\d{1,18}") ? Long.parseLong(visit.query("before")) : Long.MAX_VALUE;
        List<AccountStore.Change> changes = store.isEmpty() ? List.of() : store.trail(before, PAGE);
        visit.page(
                Section.NONE,
                "Audit trail",
                top("Audit trail"),
                changes.isEmpty()
                        ? Ui.empty("Nothing here", "Sign-ins and changes are listed once the folder has accounts.")
                        : Ui.card(
                                "",
                                Ui.grid(
                                        List.of("Time (UTC)", "Who", "What", "Of"),
                                        changes,
                                        change -> List.of(
                                                text(change.time()
                                                        .replace('T', ' ')
                                                        .replace("Z", "")),
                                                text(change.account()),
                                                text(change.action()),
                                                text(change.subject())))),
                changes.size() == PAGE
                        ? Ui.link(Urls.of(TRAIL, "before", changes.get(PAGE - 1).number()), "Earlier")
                        : text(""));
    }
}
