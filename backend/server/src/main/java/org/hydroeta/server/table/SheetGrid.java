package org.hydroeta.server.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.hydroeta.engine.input.Fields;

/** One sheet of an .xlsx workbook as a grid, streamed from the upload's file. */
public final class SheetGrid implements Grid {
    private static final int HEAD_CELLS = 20_000;
    private static final int MOST_SHEETS = 100;

    private final Path file;
    private final String name;
    private final List<Line> head = new ArrayList<>();
    private int headCells;

    private SheetGrid(Path file, String name) {
        this.file = file;
        this.name = name;
    }

    public static List<SheetGrid> of(Upload upload) throws IOException {
        Path file = upload.keep();
        return Xlsx.orRefuse(() -> {
            Xlsx.requireSmall(ZipFile.builder().setPath(file), Upload.MOST_BYTES, Upload::tooLarge);
            try (ReadableWorkbook workbook = open(file)) {
                var grids = new ArrayList<SheetGrid>();
                for (var sheet : workbook.getSheets().limit(MOST_SHEETS + 1).toList()) {
                    Fields.require(
                            grids.size() < MOST_SHEETS,
                            "",
                            "The workbook has more than 100 sheets. Save only those that are needed.");
                    var grid = new SheetGrid(file, sheet.getName());
                    grid.read(workbook, line -> {
                        grid.head.add(line);
                        grid.headCells += line.cells().size() + 1;
                        return grid.headIsWhole();
                    });
                    grids.add(grid);
                }
                return grids;
            }
        });
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
    }

    private boolean read(ReadableWorkbook workbook, Predicate<Line> goOn) throws IOException {
        try (var rows = workbook.findSheet(name).orElseThrow().openStream()) {
            return rows.allMatch(row -> goOn.test(new Line(row.getRowNum(), Xlsx.texts(row, workbook.isDate1904()))));
        }
    }

    public String name() {
        return name;
    }

    @Override
    public List<Line> head() {
        return head;
    }

    @Override
    public boolean headIsWhole() {
        return headCells < HEAD_CELLS;
    }

    @Override
    public String place(long line) {
        return "Row " + line;
    }

    @Override
    public void scan(Row row, Consumer<Row> take) {
        Xlsx.orRefuse(() -> {
            try (ReadableWorkbook workbook = open(file)) {
                return read(workbook, line -> {
                    row.set(line.number(), line.cells());
                    take.accept(row);
                    return true;
                });
            }
        });
    }
}
