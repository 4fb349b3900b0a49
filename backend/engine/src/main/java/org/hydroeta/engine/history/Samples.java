package org.hydroeta.engine.history;

import java.util.Arrays;

/**
 * A block of samples, held in columns. A history streams through as such blocks, so memory does not grow with it.
 *
 * <p>A quantity that was not measured is NaN. An entry without active power is a break: no sample, but the time of a
 * bad reading, which ends the sample before it.
 */
public final class Samples {

    /** Above any plant's. */
    public static final double HIGHEST_HEAD_M = 2500;

    private long[] stamps;
    private long[] steps;
    private double[] activeMw;
    private double[] reactiveMvar;
    private double[] voltageKv;
    private double[] powerFactors;
    private double[] headM;
    private int size;

    public Samples(int capacity) {
        stamps = new long[capacity];
        steps = new long[capacity];
        activeMw = new double[capacity];
        reactiveMvar = new double[capacity];
        voltageKv = new double[capacity];
        powerFactors = new double[capacity];
        headM = new double[capacity];
    }

    /**
     * Appends a sample.
     *
     * @param step the longest that the sample stands for, in nanoseconds
     * @param powerFactor stated in place of a reactive power; negative when under-excited
     */
    public void add(long stamp, long step, double active, double reactive, double voltage, double powerFactor) {
        add(stamp, step, active, reactive, voltage, powerFactor, Double.NaN);
    }

    /** With the gross head, in m. */
    public void add(
            long stamp, long step, double active, double reactive, double voltage, double powerFactor, double head) {
        if (size == stamps.length) {
            grow(Math.max(16, 2 * size));
        }
        stamps[size] = stamp;
        steps[size] = step;
        activeMw[size] = active;
        reactiveMvar[size] = reactive;
        voltageKv[size] = voltage;
        powerFactors[size] = powerFactor;
        headM[size] = head;
        size++;
    }

    public void add(Samples other, int i) {
        add(
                other.stamps[i],
                other.steps[i],
                other.activeMw[i],
                other.reactiveMvar[i],
                other.voltageKv[i],
                other.powerFactors[i],
                other.headM[i]);
    }

    public void addBreak(long stamp, long step) {
        add(stamp, step, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private void grow(int capacity) {
        stamps = Arrays.copyOf(stamps, capacity);
        steps = Arrays.copyOf(steps, capacity);
        activeMw = Arrays.copyOf(activeMw, capacity);
        reactiveMvar = Arrays.copyOf(reactiveMvar, capacity);
        voltageKv = Arrays.copyOf(voltageKv, capacity);
        powerFactors = Arrays.copyOf(powerFactors, capacity);
        headM = Arrays.copyOf(headM, capacity);
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** The entries that are not breaks. */
    public int sampleCount() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += isBreak(i) ? 0 : 1;
        }
        return count;
    }

    public boolean sameAs(Samples other) {
        return size == other.size
                && Arrays.equals(stamps, 0, size, other.stamps, 0, size)
                && Arrays.equals(steps, 0, size, other.steps, 0, size)
                && Arrays.equals(activeMw, 0, size, other.activeMw, 0, size)
                && Arrays.equals(reactiveMvar, 0, size, other.reactiveMvar, 0, size)
                && Arrays.equals(voltageKv, 0, size, other.voltageKv, 0, size)
                && Arrays.equals(powerFactors, 0, size, other.powerFactors, 0, size)
                && Arrays.equals(headM, 0, size, other.headM, 0, size);
    }

    /** Where an entry ends unless the next one ends it sooner. A break has no length. */
    public long reach(int i) {
        return isBreak(i) ? stamps[i] : stamps[i] + steps[i];
    }

    public boolean isBreak(int i) {
        return Double.isNaN(activeMw[i]);
    }

    public long stamp(int i) {
        return stamps[i];
    }

    public long step(int i) {
        return steps[i];
    }

    public double activeMw(int i) {
        return activeMw[i];
    }

    public double reactiveMvar(int i) {
        return reactiveMvar[i];
    }

    public double voltageKv(int i) {
        return voltageKv[i];
    }

    public double headM(int i) {
        return headM[i];
    }

    public double powerFactor(int i) {
        return powerFactors[i];
    }

    /** The measured reactive power; else that of the stated power factor; else zero. */
    public double effectiveReactiveMvar(int i) {
        if (!Double.isNaN(reactiveMvar[i])) {
            return reactiveMvar[i];
        }
        double factor = powerFactors[i];
        return Double.isNaN(factor) ? 0 : Math.abs(activeMw[i]) * Math.sqrt(1 - factor * factor) / factor;
    }
}
