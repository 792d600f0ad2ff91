package dev.ramsgate.study.kinds.risk;

import dev.ramsgate.study.run.Workspace;
import java.util.HashMap;
import java.util.Map;

/** The hazard studies that have been prepared so far, by name. */
record Announced(Map<String, HazardRows> studies) {
    static Announced in(Workspace workspace) {
        return workspace.files().shared(Announced.class, Announced.class, () -> new Announced(new HashMap<>()));
    }
}
