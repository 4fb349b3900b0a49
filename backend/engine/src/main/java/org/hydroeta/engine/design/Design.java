package org.hydroeta.engine.design;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.HashSet;
import java.util.List;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.Machine;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.jspecify.annotations.Nullable;

/** One design or bid. */
public record Design(
        @Field(label = "Name", min = 1, max = 100) String name,

        @Field(
                label = "Bore diameter",
                unit = "m",
                min = 0.05,
                max = 30,
                help = "With the length and the rated speed, for the sizing.")
        @Nullable
        Double boreDiameterM,

        @Field(label = "Active length", unit = "m", min = 0.02, max = 15) @Nullable
        Double activeLengthM,

        @Field(label = "Generator") Generator generator) {

    public static final String HELP = "The others are measured against the first.";

    public Design {
        Fields.check(Design.class, name, boreDiameterM, activeLengthM, generator);
        Fields.require(
                (boreDiameterM == null) == (activeLengthM == null),
                "activeLengthM",
                "Give both the bore diameter and the active length, or neither.");
        Fields.require(
                boreDiameterM == null || generator.ratedSpeedRpm() != null,
                "generator.ratedSpeedRpm",
                "The sizing needs the rated speed.");
    }

    /** The designs' models. Faults are named as in an input that has {@code designs}. */
    public static List<Machine> machines(List<Design> designs) {
        var names = new HashSet<String>();
        return Fields.each("designs", designs, (design, i) -> {
            Fields.require(names.add(design.name.strip()), "name", "Another design has this name. Give each its own.");
            double size =
                    design.generator.ratedPowerMva() / designs.get(0).generator.ratedPowerMva();
            Fields.require(
                    size >= 2.0 / 3 && size <= 1.5,
                    "generator.ratedPowerMva",
                    "Designs for one duty have like ratings, but this is " + plain(size, 2)
                            + " times the first. Check it.");
            return Machine.of(design.generator);
        });
    }
}
