package org.hydroeta.server.report;

import static org.hydroeta.engine.input.Figures.plain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.springframework.core.io.ClassPathResource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A report as a document tree. Text only ever becomes a text node, so no name can be taken for markup. */
final class Html {
    static final String SVG = "http://www.w3.org/2000/svg";

    private Html() {}

    static Document of(Report report) throws IOException {
        Document document;
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        Element html = document.createElement("html");
        document.appendChild(html);
        html.setAttribute("lang", "en");
        Element head = add(html, "head", "", "");
        add(head, "title", "", report.title);
        add(head, "style", "", new ClassPathResource("report/report.css").getContentAsString(StandardCharsets.UTF_8));
        Element body = add(html, "body", "", "");
        add(body, "div", "footer", report.footer);
        report.blocks.forEach(block -> add(body, block));
        return document;
    }

    static Element add(Node parent, String name, String style, String text) {
        Element element = parent.getOwnerDocument().createElement(name);
        if (!style.isEmpty()) {
            element.setAttribute("class", style);
        }
        element.setTextContent(text.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        parent.appendChild(element);
        return element;
    }

    private static void add(Element body, Block block) {
        if (block instanceof Block.Heading heading) {
            add(body, "h" + heading.level(), heading.style(), heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            add(body, "p", paragraph.style(), paragraph.text());
        } else if (block instanceof Block.Picture picture) {
            add(add(body, "div", "picture", ""), picture.title(), picture.drawing());
        } else if (block instanceof Block.Grid grid && grid.printedRows() > 0) {
            add(body, grid);
        }
    }

    private static void add(Element body, Block.Grid grid) {
        if (!grid.title().isEmpty()) {
            add(body, "h4", "", grid.title());
        }
        Element table = add(body, "table", grid.style(), "");
        List<Block.Column> columns = grid.columns();
        double width = columns.stream().mapToInt(Block.Column::width).sum();
        columns.forEach(column -> add(table, "col", "", "")
                .setAttribute("style", "width:" + plain(100 * column.width() / width, 2) + "%"));
        List<String> styles = IntStream.range(0, columns.size())
                .mapToObj(i -> grid.rows().stream().anyMatch(row -> row.get(i).number() != null) ? "figure" : "")
                .toList();
        if (!columns.get(0).label().isEmpty()) {
            Element labels = add(add(table, "thead", "", ""), "tr", "", "");
            IntStream.range(0, columns.size())
                    .forEach(i -> add(
                            labels,
                            "th",
                            styles.get(i),
                            columns.get(i).label().replaceFirst(" (?=\\([^()]*\\)$)", "\n")));
        }
        Element rows = add(table, "tbody", "", "");
        grid.rows().stream().limit(grid.printedRows()).forEach(row -> {
            Element line = add(rows, "tr", "", "");
            IntStream.range(0, row.size())
                    .forEach(i -> add(line, "td", styles.get(i), row.get(i).text()));
        });
        if (grid.rows().size() > grid.printedRows()) {
            add(body, "p", "", "The report's workbook has all " + grid.rows().size() + " rows.");
        }
    }

    private static void add(Element holder, String title, Drawing drawing) {
        Element svg = svg(
                holder,
                "svg",
                Map.of(
                        "viewBox",
                        "0 0 " + Drawing.WIDTH + " " + drawing.height,
                        "role",
                        "img",
                        "aria-label",
                        title,
                        "style",
                        "height:" + plain(170.0 * drawing.height / Drawing.WIDTH, 1) + "mm"));
        drawing.shapes.forEach(
                shape -> svg(svg, shape.element(), shape.attributes()).setTextContent(shape.text()));
    }

    static Element svg(Element parent, String name, Map<String, String> attributes) {
        Element element = parent.getOwnerDocument().createElementNS(SVG, name);
        attributes.forEach(element::setAttribute);
        parent.appendChild(element);
        return element;
    }

    static byte[] bytes(Document document) throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write("<!doctype html>".getBytes(StandardCharsets.UTF_8));
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.METHOD, "html");
            writer.setOutputProperty(OutputKeys.INDENT, "no");
            writer.transform(new DOMSource(document), new StreamResult(bytes));
        } catch (TransformerException failure) {
            throw new IOException(failure);
        }
        return bytes.toByteArray();
    }
}
