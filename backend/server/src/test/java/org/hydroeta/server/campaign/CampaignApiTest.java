package org.hydroeta.server.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hydroeta.engine.method.Method;
import org.hydroeta.engine.method.Methods;
import org.hydroeta.engine.method.Topic;
import org.hydroeta.server.Client.Answer;
import org.hydroeta.server.ServiceTest;
import org.hydroeta.server.api.Download;
import org.hydroeta.server.table.Xlsx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class CampaignApiTest extends ServiceTest {
    private static final String TITLE = "=1+1 <b>जलविद्युत</b> Società";

    private final String campaign = "campaigns/" + key;

    private ObjectNode contract() {
        return json("""
                {'reason': 'COMMISSIONING', 'currency': 'INR', 'guarantees': [{'subject': 'TURBINE', 'specifiedHeadM': 198, 'uncertaintyPct': 0.5,
                 'penaltyPerTenthPoint': 1000, 'points': [{'powerMw': 80, 'guaranteedPct': 94, 'weight': 1}]}]}""").put("unit", key).put("title", TITLE);
    }

    private ObjectNode turbineTest() {
        return json("{'method': 'turbine-efficiency'}")
                .set(
                        "input",
                        api.get("calculations/turbine-efficiency/example")
                                .json()
                                .get("input"));
    }

    @BeforeEach
    void createCampaign() {
        api.put(campaign, contract()).expect(201);
    }

    private String evaluate() {
        return awaitJob(api.post(campaign + "/evaluations", "{}").expect(202).string("/id"), "SUCCEEDED")
                .string("/resultUrl");
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(842, within(1f));
            return new PDFTextStripper().getText(document);
        }
    }

    @Test
    void anImpossibleContractOrTestLeavesTheLastGoodRevision() {
        api.put(campaign, contract().toString().replace("\"weight\":1", "\"weight\":0"))
                .refuses("guarantees[0].points", "add to zero");
        api.put(campaign, contract().toString().replace("\"guaranteedPct\":94", "\"guaranteedPct\":104"))
                .refuses("guarantees[0].points[0].guaranteedPct", "at most 100");
        api.put(campaign, contract().put("testDate", "14.09.2026")).refuses("testDate", "2026-03-31");
        api.put(campaign, contract().put("title", "Other").put("revision", 7)).expect(409);
        assertThat(api.put(campaign, api.get(campaign).json()).number("/revision"))
                .isEqualTo(1);

        api.put(campaign + "/tests/t", turbineTest()).expect(201);
        api.put(campaign + "/tests/t", turbineTest().toString().replace("30.64", "20.64"))
                .refuses("input.points[0]", "above 100 %");
        assertThat(api.put(campaign + "/tests/t", turbineTest()).number("/revision"))
                .isEqualTo(1);
        api.delete(campaign + "/tests/t").expect(204);
        assertThat(api.get(campaign + "/outlook").string("/verdict")).isEqualTo("NOT_TESTED");
        assertThat(api.get(campaign + "/tests/t?revision=1").string("/savedBy")).isEqualTo("Admin token");
        assertThat(api.get(campaign + "/tests/t/revisions").number("/total")).isEqualTo(2);
        api.delete(unit).expect(409);
    }

    @Test
    void anIssuedReportIsFrozenAndALaterChangeMakesANewIssue() throws IOException {
        api.put(campaign + "/tests/t", turbineTest()).expect(201);
        String first = evaluate();
        assertThat(textOf(api.get(first + "/report").bytes()))
                .contains("DRAFT", "SIMULATED", "=1+1 <b>", "जलविद्युत", "Società", "Field efficiency test");
        Answer issue = api.post(first + "/issue", "").expect(201);
        byte[] pdf = api.get(first + "/report.pdf").bytes();
        assertThat(Download.sha256(pdf)).isEqualTo(issue.string("/sha256"));
        assertThat(textOf(pdf))
                .doesNotContain("DRAFT")
                .contains(
                        "Issue 1",
                        Download.sha256(api.get(first + "/inputs.json").bytes()));
        api.post(first + "/issue", "").expect(409);

        String stale = evaluate();
        api.put(campaign, contract().put("supplier", "A supplier")).expect(200);
        api.post(stale + "/issue", "").expect(409);
        assertThat(api.post(evaluate() + "/issue", "").number("/number")).isEqualTo(2);
        assertThat(api.get(first + "/report.pdf").bytes()).isEqualTo(pdf);
        assertThat(api.post(campaign + "/reports/check", pdf).number("/number")).isEqualTo(1);
        pdf[pdf.length / 2] ^= 1;
        api.post(campaign + "/reports/check", pdf).expect(404);
        api.delete(campaign).expect(409);
    }

    @Test
    void theStatelessMethodRepeatsAnEvaluationAndNamesStayText() {
        api.put(campaign + "/tests/t", turbineTest()).expect(201);
        Answer evaluation = api.get(evaluate());
        assertThat(evaluation.string("/compliance/verdict")).isEqualTo("PENALTY");
        assertThat(api.post("calculations/compliance", evaluation.json().get("judged"))
                        .json())
                .isEqualTo(evaluation.json().get("compliance"));
        assertThat(api.with("Accept", "text/html")
                        .get(evaluation.string("/reportUrl"))
                        .text())
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(Xlsx.read(api.get(evaluation.string("/reportUrl") + ".xlsx").bytes())
                        .get(0)
                        .rows())
                .contains(List.of(TITLE));
    }

    @Test
    void everyMethodsExampleGoesThroughTheWorkbookAndTheReport() throws IOException {
        List<String> methods = Methods.ALL.stream()
                .filter(method -> method.topic() != Topic.MODEL)
                .map(Method::name)
                .toList();
        methods.forEach(method -> api.put(
                        campaign + "/tests/" + method,
                        json("{}")
                                .put("method", method)
                                .set(
                                        "input",
                                        api.get("calculations/" + method + "/example")
                                                .json()
                                                .get("input")))
                .expect(201));
        assertThat(api.post(
                                campaign + "/workbook",
                                api.get(campaign + "/workbook").bytes())
                        .expect(200)
                        .json()
                        .get("unchanged")
                        .size())
                .isEqualTo(methods.size());
        String report = evaluate() + "/report";
        assertThat(textOf(api.get(report).expect(200).bytes())).contains("Test: retardation", "Test: winter-kennedy");
        assertThat(Xlsx.read(api.get(report + ".xlsx").expect(200).bytes())).hasSizeGreaterThan(methods.size());
    }

    private static byte[] replacing(byte[] file, Map<String, String> changes) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", null)) {
            Xlsx.read(file).forEach(read -> {
                Worksheet sheet = workbook.newWorksheet(read.name());
                IntStream.range(0, read.rows().size())
                        .forEach(r -> IntStream.range(0, read.rows().get(r).size())
                                .forEach(c ->
                                        sheet.value(r, c, changes.getOrDefault(read.cell(r, c), read.cell(r, c)))));
            });
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookLandsWholeAndAnOldOneUndoesNothing() throws IOException {
        api.put(campaign + "/tests/a", turbineTest()).expect(201);
        api.put(campaign + "/tests/b", turbineTest().toString().replace("30.64", "30.65"))
                .expect(201);
        byte[] book = api.get(campaign + "/workbook?add=weir").bytes();
        api.post(campaign + "/workbook", replacing(book, Map.of("30.64", "30.7", "30.65", "thirty")))
                .refuses("tests.b.points[0].dischargeM3s", "Sheet \"b Points\", cell H5");
        assertThat(api.get(campaign + "/tests/a").number("/revision")).isEqualTo(1);

        Answer stored = api.post(campaign + "/workbook", replacing(book, Map.of("30.64", "30.7")))
                .expect(200);
        assertThat(stored.string("/saved/0/key")).isEqualTo("a");
        assertThat(stored.string("/empty/0")).isEqualTo("weir");
        api.put(campaign + "/tests/b", turbineTest()).expect(200);
        Answer corrected = api.post(campaign + "/workbook", book).expect(200);
        assertThat(api.get(campaign + "/tests/a").number("/input/points/0/dischargeM3s"))
                .isEqualTo(30.64);
        assertThat(corrected.string("/newer/0")).isEqualTo("b");
        api.post(campaign + "/workbook", replacing(book, Map.of("30.65", "30.8")))
                .refuses("tests.b", "elsewhere");
        api.post(campaign + "/workbook", replacing(book, Map.of(key, "another")))
                .refuses("campaign", "another");
    }

    @Test
    void stationDataAndFilesAreKept() {
        Answer station = api.put(campaign + "/station", json("{'answers': [{'item': 'A.2', 'answer': 'An owner'}]}"))
                .expect(200);
        assertThat(station.string("/items/0/known")).isEqualTo("Test plant");
        assertThat(station.string("/items/1/answer")).isEqualTo("An owner");

        String file = campaign + "/attachments/"
                + api.post(campaign + "/attachments?name=a%0D%0A.html", "<script>")
                        .expect(201)
                        .string("/id");
        assertThat(api.get(file).text()).isEqualTo("<script>");
        assertThat(api.get(file).header("Content-Type")).isEqualTo("application/octet-stream");
        byte[] drawing = new byte[600_001];
        new Random(5).nextBytes(drawing);
        String drawn = campaign + "/attachments/"
                + api.post(campaign + "/attachments?name=drawing", drawing).string("/id");
        assertThat(api.get(drawn).response().body()).isEqualTo(drawing);
        api.delete(drawn).expect(204);
        api.post(campaign + "/attachments?name=%2F", "text").refuses("name", "name");
        api.post(campaign + "/attachments?name=large", new byte[(20 << 20) + 1]).expect(413);
        api.delete(file).expect(204);
        assertThat(api.get(campaign + "/attachments").number("/total")).isZero();
    }
}
