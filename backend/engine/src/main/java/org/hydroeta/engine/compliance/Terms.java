package org.hydroeta.engine.compliance;

import java.util.List;
import java.util.stream.Stream;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** The points on which contracts differ. */
public record Terms(
        @Field(label = "Rejection limit is in", byDefault = "POINTS", help = "CEA 10.3's one per cent can mean either.")
        RejectionBasis rejectionBasis,

        @Field(label = "Rejection counts", byDefault = "AFTER_TOLERANCE")
        RejectionOrder rejectionOrder,

        @Field(label = "A part of a step is charged", byDefault = "IN_PROPORTION")
        PartOfStep partOfStep,

        @Field(label = "Amounts that overlap", byDefault = "ADD", help = "Such as the unit's and its turbine's.")
        Overlap overlap,

        @Field(label = "Cap", min = 0, max = 1e13, help = "On the sum of all amounts.") @Nullable
        Double cap) {

    public static final Terms USUAL = new Terms(
            RejectionBasis.POINTS, RejectionOrder.AFTER_TOLERANCE, PartOfStep.IN_PROPORTION, Overlap.ADD, null);

    public enum RejectionBasis {
        POINTS,
        SHARE_OF_GUARANTEE
    }

    public enum RejectionOrder {
        AFTER_TOLERANCE,
        BEFORE_TOLERANCE
    }

    public enum PartOfStep {
        IN_PROPORTION,
        WHOLE
    }

    public enum Overlap {
        ADD,
        TAKE_THE_GREATER
    }

    public Terms {
        Fields.check(Terms.class, rejectionBasis, rejectionOrder, partOfStep, overlap, cap);
    }

    /** These terms under each reading of CEA 10.3. */
    List<Terms> readings() {
        return Stream.of(RejectionBasis.values())
                .flatMap(basis -> Stream.of(RejectionOrder.values())
                        .map(order -> new Terms(basis, order, partOfStep, overlap, cap)))
                .toList();
    }

    public String reading() {
        return (rejectionBasis == RejectionBasis.POINTS ? "in points" : "in per cent of the guarantee")
                + (rejectionOrder == RejectionOrder.AFTER_TOLERANCE
                        ? ", after the tolerance"
                        : ", before the tolerance");
    }
}
