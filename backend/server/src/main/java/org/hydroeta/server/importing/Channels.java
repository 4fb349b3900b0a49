package org.hydroeta.server.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Fault;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.jspecify.annotations.Nullable;

/** Which column or tag holds each quantity, and in which unit: as the options say, or as the names alone allow. */
final class Channels {
    /**
     * A quantity's column or tag.
     *
     * @param unitStated by the options or the file, and not assumed
     */
    record Channel(Quantity quantity, Header header, Scale scale, boolean unitStated) {}

    static final String NONE = "none";

    private Channels() {}

    /** Active power comes first. */
    static List<Channel> of(List<Header> names, ImportOptions options) {
        var faults = new ArrayList<Fault>();
        var channels = new ArrayList<Channel>();
        for (Quantity quantity : Quantity.values()) {
            try {
                header(names, quantity, options, channels).ifPresent(header -> {
                    Fields.require(
                            channels.stream().noneMatch(other -> other.header.equals(header)),
                            quantity.parameter,
                            Quotes.of(header.text()) + " is taken for two things. Choose another.");
                    channels.add(channel(quantity, header, options.unit(quantity), channels));
                });
            } catch (InvalidInputException invalid) {
                faults.addAll(invalid.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return channels;
    }

    private static Optional<Header> header(
            List<Header> names, Quantity quantity, ImportOptions options, List<Channel> before) {
        String chosen = options.column(quantity);
        if (chosen != null) {
            return quantity != Quantity.ACTIVE && NONE.equalsIgnoreCase(chosen)
                    ? Optional.empty()
                    : Optional.of(Header.named(names, quantity.parameter, chosen));
        }
        List<Header> found =
                Header.preferring(names.stream().filter(quantity::isNamedBy).toList(), header -> !header.isEnergy());
        if (!before.isEmpty() && !numbersIn(before.get(0).header).isEmpty()) {
            // Beside U2's active power, U1's reactive power is another unit's.
            List<String> unit = numbersIn(before.get(0).header);
            List<Header> own = found.stream()
                    .filter(header -> numbersIn(header).equals(unit))
                    .toList();
            Fields.require(
                    !own.isEmpty()
                            || found.stream()
                                    .allMatch(header -> numbersIn(header).isEmpty()),
                    quantity.parameter,
                    Quotes.list(Header.texts(found)) + " may be another unit's. Set " + quantity.parameter
                            + " to the one that holds " + quantity.words + ", or to none.");
            found = own.isEmpty() ? found : own;
        }
        if (found.isEmpty()) {
            Fields.require(
                    quantity != Quantity.ACTIVE && options.unit(quantity) == null,
                    quantity.parameter,
                    "No heading or tag names " + quantity.words + ". Set " + quantity.parameter + " to one of "
                            + Quotes.list(Header.texts(names)) + ".");
            return Optional.empty();
        }
        return Optional.of(Header.only(found, quantity.parameter, quantity.words));
    }

    private static List<String> numbersIn(Header header) {
        return Stream.of(header.phrase().split("\\D+"))
                .filter(digits -> !digits.isEmpty())
                .limit(1)
                .toList();
    }

    private static Channel channel(Quantity quantity, Header header, @Nullable Scale stated, List<Channel> before) {
        if (stated != null) {
            return new Channel(quantity, header, stated, true);
        }
        if (header.unit() == null) {
            if (quantity == Quantity.REACTIVE && !before.isEmpty() && before.get(0).scale != ActiveUnit.MEGAWATT) {
                throw new InvalidInputException(
                        "reactiveUnit",
                        "Active power is in " + before.get(0).scale + ", and nothing gives the unit of reactive power. "
                                + quantity.setUnit() + ".");
            }
            return new Channel(quantity, header, quantity.scales().get(0), false);
        }
        Scale scale = quantity.scale(header.unit())
                .orElseThrow(() -> new InvalidInputException(
                        quantity.unitParameter(),
                        Quotes.of(header.text()) + " is not in a unit of " + quantity.words + ". " + quantity.setUnit()
                                + " if the heading is wrong."));
        return new Channel(quantity, header, scale, true);
    }
}
