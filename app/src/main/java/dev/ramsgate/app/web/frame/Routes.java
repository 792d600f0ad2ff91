package dev.ramsgate.app.web.frame;

import dev.ramsgate.data.output.Drafts;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.data.problem.Memory;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.study.report.Words;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where pages are added. No route can be added without the role that it needs, and each passes the {@link Gate}. */
public final class Routes {
    /** Answers one request. It may throw a {@link Refusal} or a {@link BadInputException}. */
    @FunctionalInterface
    public interface Handler {
        void handle(Visit visit) throws IOException;
    }

    private final RoutesConfig routes;
    private final Office office;
    private final Gate gate;
    private final Throttle throttle = new Throttle(System::nanoTime);
    private final Map<String, Role> added = new TreeMap<>();

    public Routes(RoutesConfig routes, Office office) {
        this.routes = routes;
        this.office = office;
        gate = new Gate(office.settings());
        routes.before(gate::admit);
        routes.exception(Refusal.class, (refusal, http) -> {
            if (refusal.retryAfter() > 0) {
                http.header("Retry-After", String.valueOf(refusal.retryAfter()));
            }
            fail(http, refusal.status(), String.valueOf(refusal.getMessage()), List.of());
        });
        routes.exception(
                BadInputException.class,
                (bad, http) -> fail(http, 422, "This could not be done as it stands.", bad.problems()));
        routes.exception(
                HttpResponseException.class,
                (fault, http) -> fail(
                        http,
                        fault.getStatus(),
                        fault.getStatus() == 404 ? "There is no such page." : "The request could not be read.",
                        List.of()));
        routes.exception(IOException.class, (failed, http) -> {
            office.settings().log().println("ramsgate: " + http.path() + ": " + failed);
            office.settings().log().flush();
            fail(
                    http,
                    507,
                    "The workbench could not use its folder (" + Drafts.cause(failed)
                            + "), so this was not saved. See that the folder can be written to and that its disk has room, then try again.",
                    List.of());
        });
        routes.exception(Exception.class, (fault, http) -> {
            fault.printStackTrace(office.settings().log());
            office.settings().log().flush();
            fail(
                    http,
                    500,
                    "This is a fault of ours, and not of your input. The server's log has the details.",
                    List.of());
        });
    }

    /** The role of each route, by method and path, as in "GET /fit". */
    public Map<String, Role> added() {
        return Collections.unmodifiableMap(added);
    }

    /** It must change nothing. */
    public void get(String path, Role role, Handler handler) {
        added.put("GET " + path, role);
        routes.get(path, http -> serve(http, role, false, handler));
    }

    public void post(String path, Role role, Handler handler) {
        post(path, role, Limit.BODY.most(), handler);
    }

    /** A post that may carry files. */
    public void upload(String path, Role role, Handler handler) {
        post(path, role, office.settings().largestUpload(), handler);
    }

    private void post(String path, Role role, long most, Handler handler) {
        added.put("POST " + path, role);
        routes.post(
                path,
                http -> serve(http, role, true, visit -> {
                    gate.checkSize(http, most);
                    gate.checkParts(http);
                    gate.checkToken(http, visit.isApi());
                    handler.handle(visit);
                }));
    }

    private void serve(Context http, Role role, boolean post, Handler handler) throws IOException {
        Visit visit = visit(http, role);
        String client = visit.user().name().isEmpty()
                ? "address " + http.ip()
                : "account " + visit.user().name();
        throttle.enter(client, post);
        try {
            handler.handle(visit);
        } catch (UncheckedIOException failed) {
            throw failed.getCause();
        } catch (RuntimeException | OutOfMemoryError fault) {
            if (Memory.ranOut(fault)) {
                throw new Refusal(post ? 413 : 503, "This " + Memory.shortage() + ".");
            }
            throw fault;
        } finally {
            throttle.leave(client);
        }
    }

    private Visit visit(Context http, Role role) {
        User user = office.access().identify(http);
        http.attribute(User.class.getName(), user);
        if (!user.may(role)) {
            throw user.may(Role.VIEWER)
                    ? new Refusal(403, "This needs the role of " + Words.of(role) + ". Ask an administrator.")
                    : new Refusal(401, "Sign in, or send an API token.");
        }
        return new Visit(http, user, office, gate);
    }

    private void fail(Context http, int status, String message, List<Problem> problems) {
        User user = http.attribute(User.class.getName());
        Visit visit = new Visit(
                http, user != null ? user : status == 404 ? office.access().identify(http) : User.NOBODY, office, gate);
        http.status(status);
        if (visit.isApi() || "application/json".equals(http.header("Accept"))) {
            visit.json(
                    new Fault(message, problems.stream().map(Fault.Located::of).toList()));
        } else if (status == 401) {
            visit.redirect(Urls.of(
                    "/login",
                    "next",
                    http.method().name().equals("GET")
                            ? http.path() + (http.queryString() == null ? "" : "?" + http.queryString())
                            : "/"));
        } else {
            visit.page(
                    Section.NONE,
                    status == 404 ? "Not found" : "That did not work",
                    Ui.empty(
                            status == 404 ? "Not found" : "That did not work",
                            message,
                            Ui.link("/", "Go to the home page")),
                    Ui.problems(problems));
        }
    }
}
