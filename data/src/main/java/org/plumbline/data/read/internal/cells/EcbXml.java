package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Reads the ECB's reference rates: the daily, 90-day and historic files of cubes, and the file of one currency's series. */
final class EcbXml {
    private EcbXml() {}

    /** {@code opening} is in lower case. */
    static boolean begins(String opening) {
        return opening.startsWith("<")
                && !opening.contains("<html")
                && (opening.contains("/eurofxref\"")
                        || opening.contains("<cube time=")
                        || opening.contains("ecb.europa.eu/vocabulary/stats/exr"));
    }

    static Grid read(TextFile text, List<Problem> notes) throws IOException {
        InputFile file = text.file();
        Records rates = new Records(file.name());
        try (Reader in = text.open()) {
            // This factory reads no document types and no external entities.
            read(XMLHelper.newXMLInputFactory().createXMLStreamReader(in), rates, file);
        } catch (XMLStreamException failure) {
            throw Problem.of(
                            Fault.INVALID,
                            "{file} is cut short or damaged: its XML cannot be read beyond line {line}.",
                            file.place(),
                            failure.getLocation() == null
                                    ? 1
                                    : Math.max(1, failure.getLocation().getLineNumber()))
                    .advise("Download it again.")
                    .refusal(failure);
        }
        if (rates.entries().isEmpty())
            throw Problem.of(Fault.INVALID, "{file} is the ECB's XML, and holds no rates.", file.place())
                    .advise("Download it again.")
                    .refusal();
        return rates.grid("", notes);
    }

    private static void read(XMLStreamReader xml, Records rates, InputFile file) throws XMLStreamException {
        // For each open element, the date and the currencies that it and those around it give.
        Deque<Scope> open = new ArrayDeque<>(List.of(new Scope("", "EUR", "")));
        while (xml.hasNext()) {
            xml.next();
            if (xml.isEndElement()) open.pop();
            if (!xml.isStartElement()) continue;
            Limits.requireNesting(open.size(), file.name());
            Scope around = open.element();
            Scope scope = new Scope(
                    first(xml, around.date(), "time", "TIME_PERIOD"),
                    first(xml, around.base(), "CURRENCY_DENOM"),
                    first(xml, around.quote(), "currency", "CURRENCY"));
            open.push(scope);
            String rate = first(xml, "", "rate", "OBS_VALUE");
            if (rate.isEmpty() && first(xml, "", "currency").isEmpty()) continue;
            rates.add(xml.getLocation().getLineNumber())
                    .set("date", scope.date())
                    .set("base", scope.base())
                    .set("quote", scope.quote())
                    .set("rate", rate);
        }
    }

    private record Scope(String date, String base, String quote) {}

    private static String first(XMLStreamReader xml, String otherwise, String... attributes) {
        for (String attribute : attributes) {
            String value = Cells.clean(XlsxGrids.attribute(xml, attribute));
            if (!value.isEmpty()) return value;
        }
        return otherwise;
    }
}
