package org.hydroeta.server.workbook;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import org.hydroeta.engine.method.Method;
import org.hydroeta.server.api.Allowed;
import org.hydroeta.server.api.Rule;
import org.hydroeta.server.api.StrictJson;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Calculations")
@RestController
@RequestMapping("/api/v1/calculations/{method}")
class WorkbookController {

    private static final String NOTE = "Fill in the sheets that your test needs, and leave the grey names as they are.";

    @Operation(summary = "A method's worked example")
    @Allowed(Rule.CALCULATE)
    @GetMapping("/example")
    MethodInputs.WorkedExample getExample(@PathVariable String method) throws IOException {
        return MethodInputs.example(MethodInputs.method(method));
    }

    @Operation(summary = "An empty .xlsx workbook for a method's input")
    @Allowed(Rule.CALCULATE)
    @GetMapping("/template")
    void getTemplate(@PathVariable String method, HttpServletResponse response) throws IOException {
        send(MethodInputs.method(method), JsonMapper.shared().createObjectNode(), response);
    }

    @Operation(summary = "The JSON input in the body, checked or not, as an .xlsx workbook")
    @Allowed(Rule.CALCULATE)
    @PostMapping("/workbook")
    void writeWorkbook(@PathVariable String method, InputStream body, HttpServletResponse response) throws IOException {
        send(MethodInputs.method(method), StrictJson.tree(StrictJson.bytes(body)), response);
    }

    @Operation(summary = "The filled workbook in the body as JSON input, not yet checked")
    @Allowed(Rule.CALCULATE)
    @PostMapping("/input")
    Object readWorkbook(@PathVariable String method, InputStream body) throws IOException {
        return new WorkbookReader(MethodInputs.method(method), StrictJson.bytes(body)).input;
    }

    private static void send(Method<?, ?> method, JsonNode input, HttpServletResponse response) throws IOException {
        boolean example = input.equals(
                (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1,
                MethodInputs.exampleJson(method));
        byte[] workbook = WorkbookWriter.write(
                method,
                example ? "Worked example. " + MethodInputs.example(method).about() : NOTE,
                input);
        response.setContentType(MethodInputs.XLSX);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(method.name() + ".xlsx")
                        .build()
                        .toString());
        response.getOutputStream().write(workbook);
    }
}
