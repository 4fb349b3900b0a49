package org.hydroeta.server.analysis;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.Engine;
import org.hydroeta.server.history.HistoryMark;
import org.hydroeta.server.plant.Plant;
import org.hydroeta.server.plant.Unit;

/** What a result was computed from. */
public record Origin(
        String engineVersion,
        int unitRevision,
        String plant,
        int plantRevision,
        ZoneId timeZone,
        HistoryMark history,
        boolean simulated) {

    /** A reason why a result is no longer current. */
    public enum Change {
        ENGINE,
        NAMEPLATE,
        TIME_ZONE,
        HISTORY
    }

    public static Origin of(Unit unit, Plant plant, HistoryMark history) {
        return new Origin(
                Engine.VERSION,
                unit.revision(),
                plant.key(),
                plant.revision(),
                plant.timeZone(),
                history,
                unit.simulated());
    }

    /** A result's warnings, led by the one that its history is simulated, if it is. */
    public List<String> before(List<String> warnings) {
        return simulated
                ? Stream.concat(Stream.of("This unit's history is simulated, not measured."), warnings.stream())
                        .toList()
                : warnings;
    }

    List<Change> changesUntil(Origin now) {
        return Arrays.stream(Change.values())
                .filter(change -> switch (change) {
                    case ENGINE -> !engineVersion.equals(now.engineVersion);
                    case NAMEPLATE -> unitRevision != now.unitRevision;
                    case TIME_ZONE -> !timeZone.equals(now.timeZone);
                    case HISTORY -> !history.equals(now.history);
                })
                .toList();
    }
}
