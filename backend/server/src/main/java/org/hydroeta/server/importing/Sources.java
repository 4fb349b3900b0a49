package org.hydroeta.server.importing;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.hydroeta.engine.generator.Generator;
import org.hydroeta.engine.input.InvalidInputException;
import org.hydroeta.server.api.Quotes;
import org.hydroeta.server.table.CsvGrid;
import org.hydroeta.server.table.Grid;
import org.hydroeta.server.table.SheetGrid;
import org.hydroeta.server.table.Upload;

/** Chooses the source that reads an upload. */
final class Sources {
    private Sources() {}

    static Source of(Upload upload, ImportOptions options, Generator generator, ZoneId plantZone) throws IOException {
        boolean json = !upload.isWorkbook() && upload.isJson();
        if (json && !PiGrid.isIn(upload)) {
            return new JsonSource(upload, options, plantZone);
        }
        Grid grid = upload.isWorkbook()
                ? sheet(SheetGrid.of(upload), options)
                : json ? new PiGrid(upload) : new CsvGrid(upload);
        var format = upload.isWorkbook() ? Reading.Format.XLSX : json ? Reading.Format.PI_WEB_API : Reading.Format.CSV;
        List<String> headings = TableHead.of(grid).names();
        try {
            var table = new Table(grid, format, upload.encoding(), options, generator, plantZone);
            Optional<TagColumns> tags = TagColumns.of(table);
            return tags.isPresent() ? new TagSource(table, tags.get()) : new ColumnSource(table);
        } catch (InvalidInputException invalid) {
            throw new RefusedFileException(invalid, headings);
        }
    }

    private static SheetGrid sheet(List<SheetGrid> sheets, ImportOptions options) {
        List<SheetGrid> found = sheets.stream()
                .filter(sheet -> options.sheet() == null
                        ? hasTimes(sheet, options)
                        : sheet.name().equalsIgnoreCase(options.sheet()))
                .toList();
        if (found.size() == 1 || (sheets.size() == 1 && options.sheet() == null)) {
            return (found.isEmpty() ? sheets : found).get(0);
        }
        throw new InvalidInputException(
                "sheet",
                (found.isEmpty() ? "No such sheet, with a header and times, was found." : "Several sheets hold times.")
                        + " Set sheet to one of "
                        + Quotes.list((found.isEmpty() ? sheets : found)
                                .stream().map(SheetGrid::name).toList()) + ".");
    }

    private static boolean hasTimes(SheetGrid sheet, ImportOptions options) {
        try {
            return !TimeColumns.of(TableHead.of(sheet), options).date().isEmpty();
        } catch (InvalidInputException none) {
            return false;
        }
    }
}
