package org.hydroeta.server.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** Splits separated text into cells. */
public final class Csv {

    private static final int MOST_CELL_CHARS = 1 << 20;

    private Csv() {}

    public static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(MOST_CELL_CHARS);
    }

    /** The one that splits the most rows alike. A comma comes last, since decimal commas do that too. */
    public static char separator(String head) {
        char best = ',';
        long mostAlike = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            long alike = records(head, candidate, 200).stream()
                    .filter(record -> record.getFieldCount() > 1)
                    .collect(Collectors.groupingBy(CsvRecord::getFieldCount, Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            if (alike > (candidate == ',' ? 1.5 : 1) * mostAlike) {
                best = candidate;
                mostAlike = alike;
            }
        }
        return best;
    }

    /** As far as they can be read: the reading of the whole file names a fault. */
    public static List<CsvRecord> records(String head, char separator, int most) {
        var records = new ArrayList<CsvRecord>();
        try {
            Iterator<CsvRecord> parsed = parser(separator).ofCsvRecord(head).iterator();
            while (records.size() < most && parsed.hasNext()) {
                records.add(parsed.next());
            }
            return records;
        } catch (CsvParseException malformed) {
            return records;
        }
    }
}
