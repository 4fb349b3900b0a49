package org.hydroeta.server.importing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hydroeta.engine.generator.Generator;
import org.jspecify.annotations.Nullable;

/** What a history measures, and how a heading names it. */
public enum Quantity {
    ACTIVE(
            "active",
            "active power",
            "p|power|generation|geração|generación|output|leistung|puissance|potencia|potenza|effekt|teho|мощность",
            "active|ativa|activa|attiva|aktiv\\w*|aktif|wirk\\w+|czynna|patoteho|активная|.*有功.*|.*有効.*|tac dung|सक्रिय",
            "[kmg]?wh?"),
    REACTIVE(
            "reactive",
            "reactive power",
            "q",
            "reactive|reativa|reactiva|reattiva|reaktiv\\w*|reaktif|blind\\w+|bierna|loisteho|jalova|реактивная|.*无功.*|.*無効.*|phan khang|प्रतिक्रियाशील",
            "[kmg]?varh?"),
    VOLTAGE(
            "voltage",
            "voltage",
            "u|v",
            "voltage|tension|tensao|tensione|tensiune|voltaje|spenning|spanning|spannung|gerilim|napiecie|jannite|напряжение|.*电压.*|.*電圧.*|ien ap|đien ap|वोल्टेज",
            "k?v"),
    /** Gross head. Water levels and net head are not taken for it. */
    HEAD(
            "head",
            "gross head",
            "(gross )?head|queda( bruta)?|salto( bruto)?|(brutto ?)?fall(hohe|høyde)|(hauteur de )?chute( brute)?|напор|水头",
            "gross head",
            "m|ft");

    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "factor|scheduled?|forecast|target|plan|planned|available|availability|capacity|declared|setpoint|sp|sollwert|consigne|min|max|minimum|maximum|limit|aux|auxiliary|field|excitation|exciter|rotor|quality|status|flag");

    /** The query parameter that names its column. With {@code Unit} after it, the one that names its unit. */
    final String parameter;

    final String words;
    private final Pattern name;
    private final Pattern unit;

    /** A name that is short or vague counts alone, or after a unit's name such as U1. */
    Quantity(String parameter, String words, String shortName, String clearName, String unit) {
        this.parameter = parameter;
        this.words = words;
        this.name = Pattern.compile(
                Header.fold("(\\w*\\d |(unit|gen|generator) )*(" + shortName + ")|(.* )?(" + clearName + ")( .*)?"));
        this.unit = Pattern.compile(unit);
    }

    /** The first is the stored unit. */
    List<Scale> scales() {
        return switch (this) {
            case ACTIVE -> List.of(ActiveUnit.values());
            case REACTIVE -> List.of(ReactiveUnit.values());
            case VOLTAGE -> List.of(VoltageUnit.values());
            case HEAD -> List.of(HeadUnit.values());
        };
    }

    Optional<Scale> scale(@Nullable String symbol) {
        return scales().stream()
                .filter(known -> known.toString().equalsIgnoreCase(symbol))
                .findFirst();
    }

    String unitParameter() {
        return parameter + "Unit";
    }

    /** Such as "Set voltageUnit to kV, V or pu". */
    String setUnit() {
        return "Set " + unitParameter() + " to "
                + scales().stream().map(Scale::toString).collect(joining(", ")).replaceFirst(", (\\w+)$", " or $1");
    }

    double rating(Generator generator) {
        return switch (this) {
            case ACTIVE, REACTIVE -> generator.ratedPowerMva();
            case VOLTAGE -> generator.ratedVoltageKv();
            case HEAD -> 1000;
        };
    }

    boolean isNamedBy(Header header) {
        String stated = header.unit();
        boolean named = name.matcher(header.phrase()).matches();
        return !header.hasWord(SOMETHING_ELSE)
                && ((stated == null || stated.equals(Scale.PER_UNIT))
                        ? named
                        : unit.matcher(stated).matches() && (named || this != HEAD));
    }
}
