package org.plumbline.data.internal.defining;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.Impact;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Namesakes;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.read.MarketFiles;
import org.plumbline.model.Progress;

/** Adds an index of the user's own, or a new version of it, from the text of a TOML file. */
public record Definer(Archive archive, String fileName, String toml) {
    private static final int MOST_MEGABYTES = 5;

    public static Definer of(Archive archive, Path file) {
        return new Definer(
                archive,
                String.valueOf(file.getFileName()),
                MarketFiles.text(file.toString(), Reading.whole(file, MOST_MEGABYTES)));
    }

    /** Returns the version that was stored; empty when the text is the current version. */
    public Optional<Catalog.Own> store(String actor) {
        Archive.requireText(actor, "a name");
        State state = archive.state();
        Optional<Catalog.Own> tried = nextVersion(state);
        if (tried.isEmpty()) return tried;
        // Assembling its job refuses a definition that could never be calculated, such as an overlay on itself.
        state.with(state.catalog().with(tried.get())).job(tried.get().id(), Map.of());
        return archive.exclusively(() -> {
            State now = archive.state();
            Optional<Catalog.Own> next = nextVersion(now);
            next.ifPresent(version -> archive.records()
                    .add(
                            version,
                            actor.strip(),
                            KeyChange.remark(
                                    Version.changes(now.catalog(), now.catalog().with(version), version.id()))));
            return next;
        });
    }

    /** What storing it would do to published levels. */
    public Impact impact(Progress progress) {
        State state = archive.state();
        return nextVersion(state)
                .map(next -> new ImpactStudy(archive, state, progress)
                        .of(
                                () -> state.with(state.catalog().with(next)),
                                LocalDate.MIN,
                                index -> state.catalog().lineage(index).contains(next.id())))
                .orElse(Impact.NONE);
    }

    private Optional<Catalog.Own> nextVersion(State state) {
        Optional<Catalog.Own> next = state.catalog().nextVersion(fileName, toml);
        next.ifPresent(new Namesakes(state)::requireFreeId);
        return next.map(this::numberedPastLosses);
    }

    /** A lost record may have been a version of this index, and its number must not be given out again. */
    private Catalog.Own numberedPastLosses(Catalog.Own own) {
        int lastEntry = archive.records().entriesDefining(own.id()).stream().reduce(0, Math::max);
        int version = own.version() + archive.losses().numbersToSkip("definition", lastEntry);
        return new Catalog.Own(own.id(), version, own.file(), own.toml());
    }
}
