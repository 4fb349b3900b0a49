package org.hydroeta.server.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.hydroeta.engine.history.Interval;
import org.hydroeta.engine.history.Samples;
import org.hydroeta.engine.history.Stamps;

/** Writes samples in a form that an import reads back. What was not measured stays empty. */
enum Export {
    CSV("text/csv;charset=UTF-8", "time,activePowerMw,reactivePowerMvar,voltageKv", "", "") {
        @Override
        void append(StringBuilder out, Samples day, int i, boolean withHead) {
            out.append(Stamps.instant(day.stamp(i)));
            for (double reading : new double[] {day.activeMw(i), day.reactiveMvar(i), day.voltageKv(i)}) {
                out.append(',').append(Double.isNaN(reading) ? "" : digits(reading));
            }
            out.append(withHead ? "," : "")
                    .append(withHead && !Double.isNaN(day.headM(i)) ? digits(day.headM(i)) : "")
                    .append('\n');
        }
    },
    JSON("application/json", "{\"samples\":[", ",\n", "]}") {
        @Override
        void append(StringBuilder out, Samples day, int i, boolean withHead) {
            out.append("{\"time\":\"").append(Stamps.instant(day.stamp(i)));
            out.append("\",\"activePowerMw\":").append(day.isBreak(i) ? "null" : digits(day.activeMw(i)));
            if (!Double.isNaN(day.reactiveMvar(i))) {
                out.append(",\"reactivePowerMvar\":").append(digits(day.reactiveMvar(i)));
            }
            if (!Double.isNaN(day.voltageKv(i))) {
                out.append(",\"voltageKv\":").append(digits(day.voltageKv(i)));
            }
            if (!Double.isNaN(day.headM(i))) {
                out.append(",\"headM\":").append(digits(day.headM(i)));
            }
            out.append('}');
        }
    };

    final String contentType;
    private final String opening;
    private final String between;
    private final String closing;

    Export(String contentType, String opening, String between, String closing) {
        this.contentType = contentType;
        this.opening = opening;
        this.between = between;
        this.closing = closing;
    }

    abstract void append(StringBuilder out, Samples day, int i, boolean withHead);

    static String digits(double reading) {
        String text = Double.toString(reading);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    void write(HistoryReader history, String unit, Interval period, OutputStream out) throws IOException {
        var rows = new Rows(this, period, history.hasHead(unit, period), out);
        try {
            history.read(unit, period, rows);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        rows.text.append(closing);
        rows.send();
    }

    private static final class Rows implements HistoryReader.DayVisitor {

        private final Export format;
        private final Interval period;
        private final boolean withHead;
        private final OutputStream out;
        private final StringBuilder text;
        private String separator = "";
        private long reach = Long.MIN_VALUE;

        Rows(Export format, Interval period, boolean withHead, OutputStream out) {
            this.withHead = withHead;
            this.format = format;
            this.period = period;
            this.out = out;
            text = new StringBuilder(format.opening).append(format != CSV ? "" : withHead ? ",headM\n" : "\n");
        }

        @Override
        public void visit(Samples day, double share) {
            long from = period.fromStamp();
            long to = period.toStamp();
            for (int i = 0; i < day.size(); i++) {
                // A break is written only where it cuts a sample short.
                if (day.stamp(i) >= from && day.stamp(i) < to && (!day.isBreak(i) || day.stamp(i) < reach)) {
                    format.append(text.append(separator), day, i, withHead);
                    separator = format.between;
                    reach = day.reach(i);
                }
            }
            try {
                send();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        void send() throws IOException {
            out.write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        }
    }
}
