package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.NEW;
import static org.plumbline.data.read.internal.weights.Party.OLD;
import static org.plumbline.data.read.internal.weights.Party.book;
import static org.plumbline.data.read.internal.weights.Party.text;
import static org.plumbline.data.read.internal.weights.Party.weights;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Problem;

/** Weight files that come attached to a saved mail. */
class MailedWeightsTest {
    private static final String LATE_IN_NEW_YORK = "Date: Wed, 6 Mar 2024 23:30:00 -0500\r\n";
    private static final byte[] NEW_FILE = text("id,weight | AAA,0.4 | BBB,0.3 | CCC,0.2 | DDD,0.1");
    private static final byte[] OLD_FILE = book("S", "id,weight | AAA,0.25 | BBB,0.25 | CCC,0.25 | DDD,0.25");

    @Test
    void theAttachmentIsReadAndTheMailKeepsTheSendersDay() {
        WeightReading reading =
                MARCH.read(mail("Weights", part("logo.png", new byte[9]), part("=?UTF-8?Q?M=C3=A4rz.csv?=", NEW_FILE)));
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.mailed()).contains(LocalDate.of(2024, 3, 6));
        assertThat(reading.chosen().orElseThrow().origin().attachment()).isEqualTo("März.csv");
    }

    @Test
    void attachmentsOfOneNameAreToldApart() {
        byte[] mail = mail("Weights", part("w.xls", OLD_FILE), part("w.xls", NEW_FILE));
        WeightReading reading = MARCH.read(mail);
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).extracting(Problem::kind).containsExactly(WeightFileFault.SEVERAL_WEIGHTS);
        assertThat(weights(MARCH.read(mail, WeightReader.optionsFor(reading, 0, 1, ReadOptions.NONE))))
                .isEqualTo(OLD);
    }

    @Test
    void aForwardedMailIsOpenedAndTheSubjectIsAClue() {
        String inner =
                new String(mail("Weights", part("w.csv", NEW_FILE)), StandardCharsets.UTF_8).replace("edge", "inner");
        assertThat(MARCH.read(mail(
                                "FW",
                                "Content-Type: message/rfc822\r\n\r\n" + inner.replace("Subject: ", "Subject: April ")))
                        .warnings())
                .extracting(Problem::kind)
                .containsExactly(WeightFileFault.OTHER_REBALANCE);
        WeightReading reading = MARCH.read(mail("Fwd: April weights", "Content-Type: message/rfc822\r\n\r\n" + inner));
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).extracting(Problem::kind).containsExactly(WeightFileFault.OTHER_REBALANCE);
    }

    @Test
    void aDocumentIsWarnedOfOnlyIfItIsNamedAsNewerWeights() {
        assertThat(MARCH.read(mail("Weights", part("w.csv", NEW_FILE), part("corrected weights.pdf", new byte[9])))
                        .warnings())
                .extracting(Problem::kind)
                .containsExactly(WeightFileFault.UNREAD_PART);
        assertThat(MARCH.read(mail(
                                "Weights",
                                part("final.csv", NEW_FILE),
                                part("final weights.pdf", new byte[9]),
                                part("updated terms.pdf", new byte[9])))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTableInTheTextIsWarnedOfIfItDiffers() {
        String plain = "Content-Type: text/plain\r\n\r\n";
        String html =
                "Content-Type: text/html\r\n\r\n<tr><td>AAA</td><td>45%</td></tr><tr><td>BBB</td><td>55%</td></tr>";
        for (String text : new String[] {
            plain + "Please note that AAA is to have a little more than before, 45%\r\nAAA,45\r\nBBB,55", html
        })
            assertThat(MARCH.read(mail("Weights", text, part("w.csv", NEW_FILE)))
                            .warnings())
                    .extracting(Problem::kind)
                    .containsExactly(WeightFileFault.UNREAD_PART);
        assertThat(MARCH.read(mail(
                                "Weights", plain + "AAA 40%\r\nBBB 30%\r\nCCC 20%\r\nDDD 10%", part("w.csv", NEW_FILE)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void whatCannotBeOpenedIsNamed() {
        byte[] broken = Arrays.copyOf(OLD_FILE, 600);
        assertThat(MARCH.read(mail("Weights", part("revised.xls", broken), part("w.csv", NEW_FILE)))
                        .warnings())
                .extracting(Problem::kind)
                .containsExactly(WeightFileFault.UNREAD_PART);
        assertThatThrownBy(() -> MARCH.read(mail("Weights", part("w.pdf", new byte[9]))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("only w.pdf");
    }

    /** The streams are named as in Microsoft's specification MS-OXMSG: a property's number, and then its type. */
    @Test
    void anOutlookMessageIsReadLikewise() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            store(file.getRoot(), "0037001F", "April weights".getBytes(StandardCharsets.UTF_16LE));
            store(file.getRoot(), "007D001F", LATE_IN_NEW_YORK.getBytes(StandardCharsets.UTF_16LE));
            DirectoryEntry attached = file.getRoot().createDirectory("__attach_version1.0_#00000000");
            store(attached, "3707001F", "w.csv".getBytes(StandardCharsets.UTF_16LE));
            store(attached, "37010102", NEW_FILE);
            file.writeFilesystem(out);
        }
        WeightReading reading = MARCH.read(out.toByteArray());
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.mailed()).contains(LocalDate.of(2024, 3, 6));
        assertThat(reading.warnings()).extracting(Problem::kind).containsExactly(WeightFileFault.OTHER_REBALANCE);
    }

    private static void store(DirectoryEntry folder, String property, byte[] value) throws IOException {
        folder.createDocument("__substg1.0_" + property, new ByteArrayInputStream(value));
    }

    private static String part(String name, byte[] content) {
        return "Content-Type: application/octet-stream; name=\"" + name
                + "\"\r\nContent-Transfer-Encoding: base64\r\n\r\n"
                + Base64.getMimeEncoder().encodeToString(content);
    }

    private static byte[] mail(String subject, String... parts) {
        String head = "From: party@example.org\r\nSubject: " + subject + "\r\n" + LATE_IN_NEW_YORK
                + "MIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=edge\r\n\r\n--edge\r\n";
        return (head + String.join("\r\n--edge\r\n", parts) + "\r\n--edge--\r\n").getBytes(StandardCharsets.UTF_8);
    }
}
