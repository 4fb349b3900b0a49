package org.hydroeta.server.campaign;

import java.util.List;
import org.hydroeta.engine.input.Field;
import org.hydroeta.engine.input.Fields;
import org.hydroeta.server.api.Edit;
import org.jspecify.annotations.Nullable;

/** What the owner gave for the guideline's Appendix I. */
public record StationAnswers(
        @Field(label = "Revision", min = 0, help = Edit.REVISION_HELP) @Nullable
        Integer revision,

        @Field(label = "Answers", max = 200) List<StationAnswer> answers) {

    public record StationAnswer(
            @Field(label = "Item", help = "Its number, such as B.1.a.")
            String item,

            @Field(label = "Answer", min = 1, max = 1000) String answer) {
        public StationAnswer {
            Fields.require(
                    Station.knows(item), "item", "Appendix I has no such item. A GET of this address lists them.");
        }
    }

    public StationAnswers {
        Fields.require(
                answers.stream().map(StationAnswer::item).distinct().count() == answers.size(),
                "answers",
                "An item is answered twice. Keep one answer.");
    }
}
