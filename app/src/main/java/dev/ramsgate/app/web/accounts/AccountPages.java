package dev.ramsgate.app.web.accounts;

import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.Routes;
import dev.ramsgate.app.web.frame.Section;
import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Urls;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;

/** Signing in and out, and a user's own password and tokens. */
public final class AccountPages {
    private final Doorkeeper door;

    private AccountPages(Doorkeeper door) {
        this.door = door;
    }

    public static void addTo(Routes routes, Doorkeeper door) {
        AccountPages pages = new AccountPages(door);
        routes.get("/login", Role.ANYONE, visit -> pages.signInPage(visit, ""));
        routes.post("/login", Role.ANYONE, pages::signIn);
        routes.post("/logout", Role.ANYONE, visit -> {
            door.dismiss(visit.http());
            visit.redirect("/login", "You are signed out.");
        });
        routes.get("/account", Role.VIEWER, visit -> pages.ownPage(visit, text("")));
        routes.post("/account/password", Role.VIEWER, pages::changePassword);
        routes.post("/account/tokens", Role.VIEWER, pages::addToken);
        routes.post("/account/tokens/revoke", Role.VIEWER, visit -> {
            door.store.tokens(own(visit)).stream()
                    .filter(token -> token.hash().equals(visit.field("token")))
                    .forEach(token -> {
                        door.store.revoke(own(visit), token.hash());
                        visit.audit("revoked a token", token.label());
                    });
            visit.redirect("/account", "The token is revoked.");
        });
        AdminPages.addTo(routes, door.store);
    }

    private void signInPage(Visit visit, String fault) {
        if (visit.user().may(Role.VIEWER)) {
            visit.redirect("/");
            return;
        }
        visit.page(
                Section.NONE,
                "Sign in",
                div(
                                Ui.heading("Sign in", ""),
                                iff(!fault.isEmpty(), Ui.message(Ui.Tone.BAD, text(fault))),
                                Ui.card(
                                        "",
                                        Ui.post(
                                                visit,
                                                Urls.of("/login", "next", visit.query("next")),
                                                Ui.field(
                                                        "Name",
                                                        input().withName("name")
                                                                .isRequired()
                                                                .isAutofocus()
                                                                .attr("autocomplete", "username"),
                                                        ""),
                                                Ui.field(
                                                        "Password",
                                                        password("password", "current-password"),
                                                        "An administrator can give you a new one."),
                                                button("Sign in").withClass("primary"))))
                        .withClass("narrow"));
    }

    private void signIn(Visit visit) {
        Optional<AccountStore.Account> account = door.check(visit.http(), visit.field("name"), visit.field("password"));
        if (account.isEmpty()) {
            visit.http().status(403);
            signInPage(visit, "The name or the password is wrong.");
            return;
        }
        door.admit(visit.http(), account.get());
        door.record(account.get().user(), "signed in", "from " + visit.http().ip());
        // Only a path of our own: "//host" and "/\host" lead elsewhere.
        visit.redirect(visit.query("next").matches("/\\w[\\w/?=&%.*+-]*") ? visit.query("next") : "/");
    }

    private void ownPage(Visit visit, DomContent news) {
        User user = visit.user();
        List<AccountStore.Token> tokens = door.store.tokens(own(visit));
        visit.page(
                Section.NONE,
                "Your account",
                Ui.heading(
                        user.name(),
                        Words.heading(user.role())
                                + (user.subscriber().isEmpty() ? "" : ", for subscriber " + user.subscriber()),
                        iff(user.may(Role.ADMINISTRATOR), Ui.link("/admin/accounts", "Accounts")),
                        Ui.post(visit, "/logout", button("Sign out"))),
                news,
                div(
                                Ui.card(
                                        "Password",
                                        Ui.post(
                                                visit,
                                                "/account/password",
                                                Ui.field("Present password", password("old", "current-password"), ""),
                                                Ui.field(
                                                        "New password",
                                                        password("new", "new-password"),
                                                        "At least " + AccountStore.SHORTEST_PASSWORD
                                                                + " characters. Your other sessions end."),
                                                button("Change the password"))),
                                Ui.card(
                                        "API tokens",
                                        tokens.isEmpty()
                                                ? p("A token lets a script do what you may do.")
                                                        .withClass("soft")
                                                : Ui.grid(
                                                        List.of("For", "Made", "Revoke"),
                                                        tokens,
                                                        token -> List.of(
                                                                text(token.label()),
                                                                text(token.made()
                                                                        .substring(0, 10)),
                                                                Ui.post(
                                                                        visit,
                                                                        "/account/tokens/revoke",
                                                                        button("Revoke")
                                                                                .withName("token")
                                                                                .withValue(token.hash())
                                                                                .withClass("quiet danger")))),
                                        Ui.post(
                                                visit,
                                                "/account/tokens",
                                                Ui.field(
                                                        "What is it for?",
                                                        input().withName("label")
                                                                .isRequired()
                                                                .withMaxlength("80"),
                                                        ""),
                                                button("Make a token"))))
                        .withClass("columns"));
    }

    private void changePassword(Visit visit) {
        String name = own(visit);
        String fault = visit.field("new").length() < AccountStore.SHORTEST_PASSWORD
                ? "The new password needs at least " + AccountStore.SHORTEST_PASSWORD + " characters."
                : door.check(visit.http(), name, visit.field("old")).isEmpty() ? "The present password is wrong." : "";
        if (!fault.isEmpty()) {
            visit.http().status(422);
            ownPage(visit, Ui.message(Ui.Tone.BAD, text(fault)));
            return;
        }
        door.store.setPassword(name, visit.field("new"));
        door.admit(visit.http(), door.store.find(name).orElseThrow());
        visit.audit("changed their password", "");
        visit.redirect("/account", "Your password is changed.");
    }

    private void addToken(Visit visit) {
        String label = visit.field("label").strip();
        if (label.isEmpty() || label.length() > 80) {
            throw new Refusal(422, "Say what the token is for, in up to 80 characters.");
        }
        String token = door.store.addToken(own(visit), label);
        visit.audit("made a token", label);
        ownPage(visit, shownOnce("Send this as \"Authorization: Bearer …\".", token));
    }

    static DomContent shownOnce(String words, String secret) {
        return Ui.message(
                Ui.Tone.GOOD,
                p(words + " Copy it now; it is not shown again."),
                code(secret).withId("secret"));
    }

    private static String own(Visit visit) {
        if (visit.user().name().isEmpty()) {
            throw new Refusal(
                    404,
                    "This folder has no accounts. Make the first with \"ramsgate account FOLDER NAME --role administrator\".");
        }
        return visit.user().name();
    }

    private static DomContent password(String name, String purpose) {
        return input().withType("password").withName(name).isRequired().attr("autocomplete", purpose);
    }
}
