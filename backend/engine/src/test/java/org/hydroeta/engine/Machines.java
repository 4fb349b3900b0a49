package org.hydroeta.engine;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.generator.LimitSettings;
import org.hydroeta.engine.generator.Load;
import org.hydroeta.engine.generator.ReferenceLosses;
import org.hydroeta.engine.generator.Rotor;
import org.hydroeta.engine.saturation.OpenCircuitPoint;
import org.hydroeta.engine.saturation.Saturation;
import org.hydroeta.engine.saturation.VoltageBasis;

/** The nameplates that tests share. */
public final class Machines {

    /** Bortoni, table 6.17: field amperes and phase volts. */
    public static final List<OpenCircuitPoint> FURNAS_OPEN_CIRCUIT = points(
            0, 0, 87, 1313, 177, 2624, 266, 3888, 366, 5212, 471, 6471, 599, 7805, 646, 8220, 700, 8646, 757, 9058, 837,
            9566, 916, 9960, 1022, 10409, 1155, 10830, 1335, 11258);

    /** Bortoni, tables 6.14 and 6.17. */
    public static final Generator FURNAS = new Generator(
            160,
            15,
            0.95,
            60,
            null,
            Rotor.SALIENT,
            0.8,
            0.6,
            0.18,
            null,
            false,
            losses(new Load(154.608, 50.817, 15.0), 713.78, 156.17, 540.38, 327.05, 237.69, 477.81, 5.93, 33.96),
            Saturation.ofPoints(VoltageBasis.PHASE, FURNAS_OPEN_CIRCUIT),
            null);

    /** Made up for hand calculation: 100 MVA, 10 kV, power factor 0.8, no saturation and no stator resistance. */
    public static Generator plainMachine(Rotor rotor, double xd, double xq, LimitSettings limits) {
        return new Generator(
                100,
                10,
                0.8,
                50,
                null,
                rotor,
                xd,
                xq,
                0.2,
                0.0,
                false,
                losses(null, 300, 100, 400, 250, 150, 280, 20, 40),
                null,
                limits);
    }

    /** Its field current is √((1 + Q)² + P²) in per unit, and √3.2 at the rated point. */
    public static final Generator PLAIN = plainMachine(Rotor.ROUND, 1, 1, null);

    private Machines() {}

    public static ReferenceLosses losses(Load reference, double... kw) {
        return new ReferenceLosses(kw[0], kw[1], kw[2], kw[3], kw[4], kw[5], kw[6], kw[7], 0, reference, null, null);
    }

    public static List<OpenCircuitPoint> points(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new OpenCircuitPoint(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    /** Machines from across the range of real ones. */
    public static Arbitrary<Generator> any() {
        return Combinators.combine(
                        Arbitraries.of(0.5, 3.3, 160.0, 800.0),
                        between(0.8, 1),
                        between(0.6, 2.2),
                        between(0.55, 0.9),
                        between(0.1, 0.35),
                        between(0.02, 0.25),
                        Arbitraries.of(Rotor.class))
                .as((mva, powerFactor, xd, saliency, xp, s10, rotor) -> new Generator(
                        mva,
                        11,
                        powerFactor,
                        50,
                        null,
                        rotor,
                        xd,
                        rotor == Rotor.ROUND ? xd : saliency * xd,
                        xp,
                        null,
                        false,
                        losses(null, 4 * mva, mva, 3 * mva, 3 * mva, mva, 3 * mva, 0.1 * mva, 0.2 * mva),
                        Saturation.ofFactors(s10, 3 * s10),
                        null));
    }

    public static Arbitrary<Double> between(double low, double high) {
        return Arbitraries.doubles().between(low, high).ofScale(3);
    }
}
