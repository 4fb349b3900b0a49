package org.hydroeta.server.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A report as a workbook, with a sheet for each chapter. Figures are numbers with all their digits; text is never a formula. */
final class Spreadsheet {
    private final Workbook workbook;
    private final String footer;
    private Worksheet sheet;
    private int row;

    private Spreadsheet(Workbook workbook, String footer) {
        this.workbook = workbook;
        this.footer = footer;
        sheet = start("Verdict");
    }

    static byte[] workbook(Report report) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Hydroeta", null)) {
            report.blocks.forEach(new Spreadsheet(workbook, report.footer)::write);
        }
        return bytes.toByteArray();
    }

    private Worksheet start(String title) {
        Worksheet next = workbook.newWorksheet(title.replace(":", ""));
        IntStream.range(0, 9).forEach(column -> next.width(column, column == 0 ? 38 : 24));
        next.value(0, 0, footer);
        row = 2;
        return next;
    }

    private void line(String text, boolean bold) {
        sheet.value(row, 0, text);
        if (bold) {
            sheet.style(row, 0).bold().set();
        }
        row++;
    }

    private void write(Block block) {
        if (block instanceof Block.Heading heading) {
            sheet = heading.level() == 2 ? start(heading.text()) : sheet;
            line(heading.text(), true);
        } else if (block instanceof Block.Paragraph paragraph) {
            line(paragraph.text(), !paragraph.style().isEmpty());
        } else if (block instanceof Block.Grid grid) {
            write(grid);
        }
    }

    private void write(Block.Grid grid) {
        line(grid.title(), true);
        if (!grid.columns().get(0).label().isEmpty()) {
            IntStream.range(0, grid.columns().size())
                    .forEach(i -> sheet.value(row, i, grid.columns().get(i).label()));
            sheet.range(row, 0, row, grid.columns().size() - 1)
                    .style()
                    .bold()
                    .fillColor("DCEBF3")
                    .set();
            row++;
        }
        for (List<Block.Entry> entries : grid.rows()) {
            for (int i = 0; i < entries.size(); i++) {
                Block.Entry entry = entries.get(i);
                if (entry.number() != null) {
                    sheet.value(row, i, entry.number());
                } else {
                    sheet.value(row, i, entry.text());
                }
            }
            row++;
        }
        row++;
    }
}
