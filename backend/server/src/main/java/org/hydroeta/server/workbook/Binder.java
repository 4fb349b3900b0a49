package org.hydroeta.server.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.hydroeta.server.api.Unbound;
import org.hydroeta.server.table.Sheet;
import org.hydroeta.server.table.Xlsx;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A workbook that holds several inputs. The grey names of each start with its own scope. */
public final class Binder {
    private final List<Sheet> sheets;

    /** {@code content} is absent for sheets that are still to be filled in. */
    public record Part(
            String scope,
            String title,
            String note,
            Class<? extends Record> type,
            @Nullable Record content) {}

    public Binder(byte[] file) {
        sheets = Xlsx.read(file);
    }

    public static byte[] write(List<Part> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Hydroeta", null)) {
            parts.forEach(part -> WorkbookWriter.add(
                    workbook,
                    Layout.of(part.type, part.scope),
                    part.title,
                    part.note,
                    part.content == null
                            ? JsonMapper.shared().createObjectNode()
                            : Unbound.of(part.content).json()));
        }
        return bytes.toByteArray();
    }

    /** Gives one input to {@code work}, unless its sheets are empty. A fault names its sheet and cell. */
    public <T extends Record, R> Optional<R> use(String scope, Class<T> type, String ifMissing, Function<T, R> work) {
        var reader = new WorkbookReader(Layout.of(type, scope), sheets, ifMissing);
        return reader.input.isEmpty() ? Optional.empty() : Optional.of(reader.use(type, work));
    }

    /** Of the inputs that have sheets here. */
    public List<String> scopes() {
        return sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(WorkbookReader.MOST_TITLE_ROWS))
                .flatMap(List::stream)
                .filter(cell -> cell.endsWith(":" + WorkbookWriter.VALUE_KEY))
                .map(cell -> cell.substring(0, cell.lastIndexOf(':')))
                .distinct()
                .toList();
    }
}
