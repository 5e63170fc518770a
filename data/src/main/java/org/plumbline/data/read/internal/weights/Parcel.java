package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.cells.Limits;
import org.plumbline.data.read.internal.cells.Mail;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/**
 * Everything that came in one file: the sheets of a workbook, or of all the tables in a zip or a mail.
 *
 * @param subject of the mail; else empty
 * @param text of the mail; else empty
 * @param unread a warning for each attached table that could not be opened
 */
record Parcel(
        String name,
        String subject,
        String text,
        Optional<LocalDate> mailed,
        List<Sheet> sheets,
        List<Problem> unread,
        List<Problem> notes) {

    /** Refuses a file in which nothing can be opened. */
    static Parcel open(String name, byte[] content, ReadOptions options) {
        Optional<Mail> mail = Mail.of(name, content);
        Parcel parcel = new Parcel(
                name,
                mail.map(Mail::subject).orElse(""),
                mail.map(Mail::text).orElse(""),
                mail.flatMap(Mail::day),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        if (mail.isPresent()) parcel.addAttachments(mail.get(), options);
        else parcel.add(InputFile.of(name, content), options);
        return parcel;
    }

    /** The sheets that {@code --sheet} names: by their path, their name or their attachment. All if it names none. */
    List<Sheet> named(String wanted) {
        if (wanted.isEmpty() || sheets.stream().allMatch(sheet -> sheet.path().isEmpty())) return sheets;
        return Stream.<Predicate<Sheet>>of(
                        sheet -> sheet.path().strip().equals(wanted),
                        sheet -> sheet.path().strip().equalsIgnoreCase(wanted),
                        sheet -> sheet.name().strip().equalsIgnoreCase(wanted),
                        sheet -> sheet.attachment().equalsIgnoreCase(wanted))
                .map(matches -> sheets.stream().filter(matches).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> Problem.of(
                                Fault.NOT_FOUND,
                                "{file} has no sheet {sheet}. Its sheets are {sheets}.",
                                Place.inFile(name),
                                wanted,
                                sheets.stream().map(Sheet::path).collect(Collectors.joining(", ")))
                        .refusal());
    }

    private void addAttachments(Mail mail, ReadOptions options) {
        List<Refusal> failures = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Mail.Attachment attachment : mail.attachments()) {
            if (!attachment.isTable(notes)) continue;
            int namesakes = seen.merge(attachment.name, 1, Integer::sum);
            String path = name + "/" + attachment.name + (namesakes > 1 ? " (" + namesakes + ")" : "");
            try {
                add(attachment.as(path), options);
            } catch (Refusal refusal) {
                failures.add(refusal);
                unread.add(Problem.of(
                        WeightFileFault.UNREAD_PART,
                        "an attachment that may hold weights was not read: {reason}",
                        Problem.behind(refusal).get(0)));
            }
        }
        warnOfDocuments(mail);
        if (!sheets.isEmpty()) return;
        if (!failures.isEmpty()) throw failures.get(0);
        List<String> others =
                mail.attachments().stream().map(attachment -> attachment.name).toList();
        throw Problem.of(
                        Fault.NOT_FOUND,
                        "{file} is a mail with no CSV or Excel file attached{others}.",
                        Place.inFile(name),
                        others.isEmpty() ? Phrase.EMPTY : Phrase.of(", only {files}", Words.some(others, 5)))
                .advise("Ask for the weights as such a file.")
                .refusal();
    }

    /** A PDF or a picture that is named as the newer weights. One that the tables match in that is their signed copy. */
    private void warnOfDocuments(Mail mail) {
        Map<Boolean, List<String>> names = mail.attachments().stream()
                .collect(Collectors.partitioningBy(
                        attachment -> attachment.isTable(new ArrayList<>()),
                        Collectors.mapping(attachment -> attachment.name, Collectors.toList())));
        int tables = names.getOrDefault(true, List.of()).stream()
                .mapToInt(Parcel::newness)
                .max()
                .orElse(0);
        for (String document : names.getOrDefault(false, List.of())) {
            boolean isAboutWeights = Vocabulary.CORRECTED.is(stem(document))
                    || Stream.of(Vocabulary.WEIGHT, Vocabulary.REVIEW, Vocabulary.REBALANCE)
                            .anyMatch(words -> words.isIn(document));
            if (isAboutWeights && newness(document) > tables)
                unread.add(Problem.of(
                                WeightFileFault.UNREAD_PART,
                                "the attachment {name} may hold newer weights, but is no CSV or Excel file.",
                                document)
                        .at(Place.inFile(name))
                        .advise("Compare it with what was read."));
        }
    }

    private static int newness(String name) {
        if (Vocabulary.OLD.isIn(name)) return -1;
        return Vocabulary.CORRECTED.isIn(name) ? 2 : Vocabulary.NEW.isIn(name) ? 1 : 0;
    }

    /** A file's name without its folders and its extension. */
    static String stem(String path) {
        return path.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[A-Za-z]{3,4}$", "");
    }

    private void add(InputFile file, ReadOptions options) {
        for (Document document : Document.open(file, options, notes)) {
            Limits.requireWeightFile(document.file());
            String path = document.file().name();
            String attachment = path.equals(name) ? "" : path.substring(name.length() + 1);
            document.grids().forEach(grid -> sheets.add(Sheet.of(attachment, document.where(grid), grid)));
        }
    }
}
