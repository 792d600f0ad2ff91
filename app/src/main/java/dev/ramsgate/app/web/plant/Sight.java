package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Role;
import dev.ramsgate.app.web.frame.User;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.table.Text;

/** What a user may see of the records. In a pool that is their own company's, and nobody else's. */
final class Sight {
    private Sight() {}

    /** The company whose tags they see. Outside a pool, tags belong to "". */
    static String company(Plant plant, User user) {
        return plant.subscribers().isPool() ? Text.fold(user.subscriber()) : "";
    }

    /** Another company's tag is refused just as one that does not exist. */
    static Tag tag(Plant plant, User user, String name) {
        return plant.tag(name)
                .filter(tag -> !plant.subscribers().isPool()
                        || Text.fold(tag.company()).equals(company(plant, user)))
                .orElseThrow(() -> Refusal.notFound("tag \"" + name + "\""));
    }

    static Plant records(PlantStore store) {
        return store.records()
                .orElseThrow(() -> new Refusal(404, "There are no records yet. Import some equipment first."));
    }

    /** A pool takes whole submissions, and gives no figures by tag. */
    static boolean mayAct(Plant plant, User user, Role role) {
        return user.may(role) && !plant.subscribers().isPool();
    }

    static void refuseInAPool(Plant plant) {
        if (plant.subscribers().isPool()) {
            throw new Refusal(
                    403,
                    "A pool takes only its subscribers' submissions, and gives no figures by tag. Do this in your own plant's database.");
        }
    }
}
