package org.plumbline.data.internal.weights;

import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.plumbline.data.Csv;
import org.plumbline.model.Words;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;

/** The findings on a weight file as CSV, to send back to the selection party. */
public final class FindingsFile {
    private FindingsFile() {}

    public static void write(String file, List<WeightReview> days, Writer out) {
        try (Csv csv = new Csv(out, ',')) {
            csv.row("file", "rebalance_date", "row", "id", "severity", "finding");
            for (WeightReview day : days) {
                for (Finding finding : day.findings()) {
                    Source source = finding.source();
                    csv.row(
                            file,
                            Objects.toString(day.rebalanceDay(), ""),
                            source == null || source.row() == 0 ? "" : source.row(),
                            finding.id(),
                            Words.key(finding.severity()),
                            finding.text());
                }
            }
        }
    }
}
