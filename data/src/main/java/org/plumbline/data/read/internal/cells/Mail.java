package org.plumbline.data.read.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.codec.DecoderUtil;
import org.apache.james.mime4j.dom.Entity;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.dom.Multipart;
import org.apache.james.mime4j.dom.SingleBody;
import org.apache.james.mime4j.dom.TextBody;
import org.apache.james.mime4j.dom.field.ContentTypeField;
import org.apache.james.mime4j.message.DefaultMessageBuilder;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.poi.hsmf.MAPIMessage;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.hsmf.datatypes.StringChunk;
import org.apache.poi.hsmf.exceptions.ChunkNotFoundException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/**
 * A saved mail: an .eml file, or Outlook's .msg.
 *
 * @param day the one that the sender's clock showed
 * @param text what the sender wrote, with a line for each row of a table
 * @param attachments with those of the mails that it forwards
 */
public record Mail(String subject, Optional<LocalDate> day, List<Attachment> attachments, String text) {
    private static final Pattern FIRST_HEADER = Pattern.compile("\\A(?:\u00EF\u00BB\u00BF)?(?:[A-Za-z][\\w-]*:|From )");
    private static final Pattern MIME_HEADER =
            Pattern.compile("(?im)^(MIME-Version: *1|Content-Type: *\\w+/|Message-ID: *<|Received: *(from|by) )");
    private static final Pattern DAY = Pattern.compile("(\\d{1,2}) +([A-Za-z]{3}) +(\\d{4})");
    private static final int HEADER_BYTES = 1 << 16;

    /** How many mails deep a forwarded mail is followed. */
    private static final int DEPTH = 8;

    /** A file that came with a mail. */
    public static final class Attachment {
        public final String name;
        private final byte[] content;

        Attachment(String name, byte[] content) {
            this.name = name;
            this.content = content;
        }

        public InputFile as(String path) {
            return InputFile.of(path, content);
        }

        /** Whether its name is that of a table. If not, a note says that it is passed over. */
        public boolean isTable(List<Problem> notes) {
            return InputFile.isTable(name, notes);
        }
    }

    /** Empty if the content is no mail. Refuses a damaged one. */
    public static Optional<Mail> of(String name, byte[] content) {
        try {
            return read(content, 0);
        } catch (IOException | RuntimeException damaged) {
            throw Problem.of(Fault.FILE, "{file} cannot be read as a mail: it is damaged.", Place.inFile(name))
                    .advise("Save its attachment, and review that.")
                    .refusal(damaged);
        }
    }

    private static Optional<Mail> read(byte[] content, int depth) throws IOException {
        if (isOutlook(content)) {
            try (MAPIMessage message = new MAPIMessage(new ByteArrayInputStream(content))) {
                return Optional.of(outlook(message, depth));
            }
        }
        String start = new String(content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (!FIRST_HEADER.matcher(start).find()
                || !MIME_HEADER.matcher(start.split("\\r?\\n\\r?\\n", 2)[0]).find()) return Optional.empty();
        DefaultMessageBuilder builder = new DefaultMessageBuilder();
        builder.setMimeEntityConfig(MimeConfig.PERMISSIVE);
        Message message = builder.parseMessage(new ByteArrayInputStream(content));
        List<Attachment> attachments = new ArrayList<>();
        collect(message, attachments, depth);
        Field date = message.getHeader().getField("Date");
        return Optional.of(new Mail(
                subjects(message, depth).distinct().collect(Collectors.joining(" / ")),
                date == null ? Optional.empty() : day(date.getBody()),
                attachments,
                text(message)));
    }

    /** Its own subject, and then those of the mails that it forwards. */
    private static Stream<String> subjects(Entity part, int depth) {
        Stream<String> own = Stream.ofNullable(part instanceof Message message ? message.getSubject() : null);
        if (part.getBody() instanceof Multipart parts)
            return Stream.concat(own, parts.getBodyParts().stream().flatMap(inner -> subjects(inner, depth)));
        return part.getBody() instanceof Message forwarded && depth < DEPTH
                ? Stream.concat(own, subjects(forwarded, depth + 1))
                : own;
    }

    /** The first part that is text and no attachment. */
    private static String text(Entity part) throws IOException {
        if (part.getBody() instanceof Multipart parts) {
            for (Entity inner : parts.getBodyParts()) {
                String text = text(inner);
                if (!text.isBlank()) return text;
            }
        }
        if (!(part.getBody() instanceof TextBody body) || !fileName(part).isEmpty()) return "";
        try (InputStream in = body.getInputStream()) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return part.getMimeType().equals("text/html")
                    ? text.replaceAll("\\s+", " ")
                            .replaceAll("(?i)</tr>|<br ?/?>", "\n")
                            .replaceAll("<[^<>]*>|&nbsp;", " ")
                    : text;
        }
    }

    private static boolean isOutlook(byte[] content) {
        if (content.length < 512 || FileMagic.valueOf(content) != FileMagic.OLE2) return false;
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            return file.getRoot().getEntryNames().stream().anyMatch(entry -> entry.startsWith("__substg1.0_"));
        } catch (IOException | RuntimeException damaged) {
            // The reader of workbooks, which share this container, says so.
            return false;
        }
    }

    private static void collect(Entity part, List<Attachment> attachments, int depth) throws IOException {
        if (part.getBody() instanceof Multipart parts) {
            for (Entity inner : parts.getBodyParts()) collect(inner, attachments, depth);
        } else if (part.getBody() instanceof Message forwarded) {
            if (depth < DEPTH) collect(forwarded, attachments, depth + 1);
        } else if (part.getBody() instanceof SingleBody body && !fileName(part).isEmpty()) {
            try (InputStream in = body.getInputStream()) {
                add(fileName(part), in.readAllBytes(), attachments, depth);
            }
        }
    }

    private static String fileName(Entity part) {
        String name = part.getFilename();
        if (name == null && part.getHeader().getField("Content-Type") instanceof ContentTypeField type)
            name = type.getParameter("name");
        if (name == null) return part.getMimeType().equals("text/csv") ? "attachment.csv" : "";
        return DecoderUtil.decodeEncodedWords(name, DecodeMonitor.SILENT);
    }

    private static void add(String name, byte[] content, List<Attachment> attachments, int depth) throws IOException {
        Optional<Mail> forwarded = depth < DEPTH ? read(content, depth + 1) : Optional.empty();
        attachments.addAll(forwarded.map(Mail::attachments).orElse(List.of(new Attachment(name, content))));
    }

    private static Mail outlook(MAPIMessage message, int depth) throws IOException {
        message.setReturnNullOnMissingChunk(true);
        List<Attachment> attachments = new ArrayList<>();
        for (AttachmentChunks attached : message.getAttachmentFiles()) {
            if (attached.isEmbeddedMessage()) {
                if (depth < DEPTH)
                    attachments.addAll(
                            outlook(attached.getEmbeddedMessage(), depth + 1).attachments());
            } else if (attached.getAttachData() != null) {
                String name = Stream.of(attached.getAttachLongFileName(), attached.getAttachFileName())
                        .filter(Objects::nonNull)
                        .map(StringChunk::getValue)
                        .findFirst()
                        .orElse("attachment");
                add(name, attached.getAttachData().getValue(), attachments, depth);
            }
        }
        try {
            Optional<LocalDate> stamped = Optional.ofNullable(message.getMessageDate())
                    .map(time -> LocalDate.ofInstant(time.toInstant(), ZoneId.systemDefault()));
            Optional<LocalDate> written = Stream.ofNullable(message.getHeaders())
                    .flatMap(Stream::of)
                    .filter(header -> header.startsWith("Date:"))
                    .findFirst()
                    .flatMap(Mail::day);
            return new Mail(
                    Objects.requireNonNullElse(message.getSubject(), ""),
                    written.or(() -> stamped),
                    attachments,
                    Objects.requireNonNullElse(message.getTextBody(), ""));
        } catch (ChunkNotFoundException missing) {
            throw new IOException(missing);
        }
    }

    /** Empty if the header has no date in the form that mails use. */
    private static Optional<LocalDate> day(String header) {
        Matcher day = DAY.matcher(header);
        if (!day.find()) return Optional.empty();
        try {
            String text = String.join(" ", day.group(1), day.group(2), day.group(3)) + " 00:00 GMT";
            return Optional.of(LocalDate.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }
}
