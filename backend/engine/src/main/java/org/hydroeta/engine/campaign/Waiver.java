package org.hydroeta.engine.campaign;

import java.time.LocalDate;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** A departure from the guideline to which both parties agreed in writing. */
public record Waiver(
        @Field(label = "Matter") WaivedMatter matter,

        @Field(label = "Document", min = 1, max = 200, help = "The letter or minutes that both signed.")
        String document,

        @Field(label = "Signed on") @Nullable LocalDate signedOn,

        @Field(label = "What was agreed", max = 2000) @Nullable
        String text,

        @Field(
                label = "Agreed peak",
                unit = "%",
                min = 50,
                max = 99,
                when = "matter=INDEX_METHOD",
                help = "What the index test's best point stands for.")
        @Nullable
        Double agreedPeakPct) {

    public enum WaivedMatter {
        LATE_TEST,
        CALIBRATION_AFTER,
        INDEX_METHOD,
        TYPICAL_LOSSES,
        /** The purchaser makes no field test, and accepts on model tests (CEA 10.7). */
        MODEL_TESTS_ONLY,
        OTHER
    }

    public Waiver {
        Fields.check(Waiver.class, matter, document, signedOn, text, agreedPeakPct);

        Fields.require(
                (matter == WaivedMatter.INDEX_METHOD) == (agreedPeakPct != null),
                "agreedPeakPct",
                "An index gives only relative efficiency, so its waiver, and no other, says what the best point stands for.");
    }
}
