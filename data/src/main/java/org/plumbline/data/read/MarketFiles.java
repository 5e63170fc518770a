package org.plumbline.data.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.cells.TextFile;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instruments;

/**
 * Reads market data as it comes, and says how it understood each table. It stores nothing.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class MarketFiles {
    private final Intake intake;

    /** The known instruments help to tell what a table with a column per series holds. */
    public MarketFiles(Instruments known, Progress progress) {
        intake = new Intake(new Known(known, id -> false), Map.of(), progress);
    }

    /** A text file in whatever encoding it has. */
    public static String text(String name, byte[] content) {
        try (Reader in = TextFile.inspect(InputFile.of(name, content), "", new ArrayList<>())
                .open()) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        } catch (IOException failure) {
            throw Reading.failed(name, failure);
        }
    }

    /** The path itself, or the tables in it if it is a folder that has any. */
    public static List<Path> tablesIn(Path path) {
        if (!Files.isDirectory(path)) return List.of(path);
        return InputFile.under(path, new ArrayList<>()).stream()
                .map(file -> path.resolve(file.name()))
                .toList();
    }

    public Batch batch() {
        return intake.batch;
    }

    public List<Preview> previews() {
        return List.copyOf(intake.previews);
    }

    /** What may make a number wrong, and then what was assumed or passed over. */
    public List<String> notes() {
        return Stream.concat(intake.remarks.warned().stream(), intake.remarks.noted().stream())
                .map(Problem::toString)
                .toList();
    }

    public List<String> problems() {
        return Problem.texts(intake.reasons());
    }

    /** Reads a file, or the tables in a folder. What is wrong with them goes into their previews. */
    public void read(Path path, ReadOptions options) {
        intake.read(Map.of(path, options));
    }

    /** Reads a file that exists only in memory. */
    public void read(String name, byte[] content, ReadOptions options) {
        intake.read(name, content, options);
    }
}
