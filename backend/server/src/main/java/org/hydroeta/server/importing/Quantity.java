package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.hydroeta.engine.generator.Generator;

/** What a history measures, and how a header names it. */
enum Quantity {
    ACTIVE("active", "active power", "p|power", "active|ativa|activa|attiva|aktiv|wirkleistung", "[kmg]?wh?"),
    REACTIVE(
            "reactive",
            "reactive power",
            "q",
            "reactive|reativa|reactiva|reattiva|reaktiv|blindleistung",
            "[kmg]?varh?"),
    VOLTAGE("voltage", "voltage", "u|v", "voltage|tension|tensao|tensione|spenning|spannung", "k?v");

    /** The query parameter that names its column. With {@code Unit} after it, the one that names its unit. */
    final String parameter;

    final String words;

    private final Pattern wholeName;
    private final Pattern word;
    private final Pattern unit;

    Quantity(String parameter, String words, String wholeName, String word, String unit) {
        this.parameter = parameter;
        this.words = words;
        this.wholeName = Pattern.compile(wholeName);
        this.word = Pattern.compile(word);
        this.unit = Pattern.compile(unit);
    }

    /** The first is the stored unit. */
    List<Scale> scales() {
        return switch (this) {
            case ACTIVE -> List.of(ActiveUnit.values());
            case REACTIVE -> List.of(ReactiveUnit.values());
            case VOLTAGE -> List.of(VoltageUnit.values());
        };
    }

    String unitParameter() {
        return parameter + "Unit";
    }

    /** Such as "Set activeUnit to MW, kW, W or pu". */
    String setUnit() {
        return "Set " + unitParameter() + " to "
                + scales().stream().map(Scale::toString).collect(joining(", ")).replaceFirst(", (\\w+)$", " or $1");
    }

    double rating(Generator generator) {
        return this == VOLTAGE ? generator.ratedVoltageKv() : generator.ratedPowerMva();
    }

    boolean isNamedBy(Header header) {
        String stated = header.unit();
        if (stated != null && !stated.equals(Scale.PER_UNIT)) {
            return unit.matcher(stated).matches();
        }
        return !header.words().contains("factor")
                && (wholeName.matcher(String.join(" ", header.words())).matches()
                        || header.words().stream().anyMatch(word.asMatchPredicate()));
    }
}
