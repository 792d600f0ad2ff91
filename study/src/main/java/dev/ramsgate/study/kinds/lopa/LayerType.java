package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.data.table.Text;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The sorts of layer. A name that suggests several is taken for the first, which earns the least. */
enum LayerType {
    RESPONSE("emergency response|evacuation|fire brigade"),
    ALARM("alarms?|operators?"),
    CONTROL("control (system|loop)|bpcs|dcs"),
    MITIGATION("deluge|sprinklers?|fire ?water"),
    RELIEF("relief|psv|prv|safety valves?|(rupture|bursting) dis[ck]s?"),
    PASSIVE("d[iy]kes?|bunds?|blast walls?|fireproofing"),
    SIF("sif|sis|trip|hipps|esd"),
    OTHER("");

    private final Pattern names;

    LayerType(String names) {
        this.names = Pattern.compile("(?<!\\p{L})(" + names + ")(?!\\p{L})");
    }

    static LayerType suggestedBy(String name) {
        String words = Text.fold(name.replace('_', ' '));
        return Arrays.stream(values())
                .filter(type -> type.names.matcher(words).find())
                .findFirst()
                .orElse(OTHER);
    }
}
