package org.hydroeta.server.report;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * The PDF library sets letters side by side, which garbles Devanagari: its vowel signs move and its consonants join. So
 * Java's own text layout shapes each such word, and it is drawn as an outline, with its letters unseen beside it for
 * searching.
 */
final class Shaping {
    static final String DEVANAGARI_FILE = "/report/NotoSansDevanagari-Regular.ttf";

    private static final Pattern WORD = Pattern.compile("[\\u0900-\\u097F][\\u0900-\\u097F\\u200C\\u200D]*");
    private static final int EM = 1000;
    private static final Font DEVANAGARI = load();

    private Shaping() {}

    private static Font load() {
        try (InputStream file = Pdf.resource(DEVANAGARI_FILE)) {
            return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(1.1f * EM);
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("Java cannot load a font. Install fontconfig and FreeType.", failure);
        }
    }

    static void apply(Document document) {
        within(document.getElementsByTagName("body").item(0));
    }

    private static void within(Node parent) {
        if (parent.getFirstChild() instanceof Text text) {
            replace(parent, Normalizer.normalize(text.getData(), Normalizer.Form.NFC));
        } else {
            for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
                within(child);
            }
        }
    }

    private static void replace(Node parent, String text) {
        parent.setTextContent("");
        Matcher word = WORD.matcher(text);
        int done = 0;
        while (word.find()) {
            parent.appendChild(parent.getOwnerDocument().createTextNode(text.substring(done, word.start())));
            draw(Html.add(parent, "span", "", ""), word.group());
            done = word.end();
        }
        parent.appendChild(parent.getOwnerDocument().createTextNode(text.substring(done)));
    }

    private static void draw(Element holder, String word) {
        var layout = new TextLayout(word, DEVANAGARI, new FontRenderContext(null, true, true));
        int width = Math.round(layout.getAdvance()) + EM / 20;
        Element svg = Html.svg(
                holder,
                "svg",
                Map.of(
                        "viewBox",
                        "0 -1050 " + width + " 1400",
                        "style",
                        "display:inline-block;width:" + (double) width / EM
                                + "em;height:1.4em;margin:-0.12em 0 -0.35em"));
        Html.svg(svg, "path", Map.of("d", path(layout.getOutline(null).getPathIterator(null)), "fill", Drawing.DARK));
        Html.add(holder, "span", "unseen", word);
    }

    private static String path(PathIterator outline) {
        var path = new StringBuilder();
        double[] at = new double[6];
        for (; !outline.isDone(); outline.next()) {
            int kind = outline.currentSegment(at);
            path.append("MLQCZ".charAt(kind));
            Arrays.stream(at, 0, kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind))
                    .forEach(value -> path.append(Math.round(value)).append(' '));
        }
        return path.toString();
    }
}
