package org.hydroeta.server.campaign;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hydroeta.engine.campaign.Instrument;
import org.hydroeta.engine.input.Field;
import org.hydroeta.server.api.Edit;
import org.jspecify.annotations.Nullable;

/** A campaign's instruments. */
public record InstrumentList(
        @Field(label = "Revision", min = 0, help = Edit.REVISION_HELP) @Nullable
        Integer revision,

        @Field(label = "Instruments", max = 200) @Nullable List<Instrument> instruments,

        @Field(label = "Workbook", max = 100, help = "The download that they were uploaded in.") @Nullable
        String workbook) {

    public InstrumentList {
        instruments = instruments == null ? List.of() : List.copyOf(instruments);
    }

    public List<Instrument> all() {
        return requireNonNull(instruments);
    }
}
