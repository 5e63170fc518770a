package org.plumbline.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Source;

/** Works out what takes an import back: each value of it that is still in force gives way to the one before, or to none. */
final class Undo {
    static final String ACTION = "undo";

    private static final String NAME = "undo of import ";

    private final Snapshot data;
    private final Imports.Import undone;
    private final Intake intake;
    private final Map<String, Integer> files = new HashMap<>();
    private int overtaken;

    private Undo(Snapshot data, Imports.Import undone, Intake intake) {
        this.data = data;
        this.undone = undone;
        this.intake = intake;
    }

    static void into(Intake intake, Snapshot data, int number, Records records) {
        List<Imports.Import> all = data.imports().all();
        if (number < 1 || number > all.size())
            throw new Refusal("there is no import " + number + ": this workspace has "
                    + Words.count(all.size(), "import") + ". The imports command lists them.");
        Undo undo = new Undo(data, all.get(number - 1), intake);
        undo.file(NAME + number, "");
        for (Kind kind : Kind.values())
            data.shelf(kind).keysOf(Set.of(undo.undone.audit().entry())).forEach(undo::restore);
        if (intake.batch.series().isEmpty())
            throw new Refusal("nothing of import " + number + " is in force: it was undone or corrected already.");
        if (undo.overtaken > 0)
            intake.remarks.note(
                    "later imports have replaced " + Words.count(undo.overtaken, "value") + " of it, and those stay.");
        // The flags may be what was wrong with it.
        records.settingsOf(undo.undone.audit().entry()).forEach(name -> intake.said.put(name, ""));
    }

    private void restore(SeriesKey key) {
        Facts versions = data.shelf(key.kind()).versions(key.name(), key.field());
        for (int at = 0; at < versions.size(); at++) {
            if (!isOwn(versions, at)) continue;
            int day = versions.day(at);
            if (at + 1 < versions.size() && versions.day(at + 1) == day && !isRestored(versions, at)) {
                overtaken++;
                continue;
            }
            int before = at - 1;
            while (before >= 0
                    && versions.day(before) == day
                    && (isOwn(versions, before) || wasUndoneMeanwhile(versions, before))) before--;
            Facts into = intake.batch.facts(key.kind(), key.name(), key.field());
            if (before < 0 || versions.day(before) != day || versions.isWithdrawal(before)) {
                into.add(day, Double.NaN, null, Facts.place(0, 0));
            } else {
                Source source = data.imports().source(versions, before);
                String name = source.file().replaceFirst(", restored$", "") + ", restored";
                into.add(day, versions.value(before), versions.text(before), Facts.place(file(name, ""), source.row()));
            }
        }
    }

    /** Whether the value is in force again, because what replaced it was undone in its turn. */
    private boolean isRestored(Facts versions, int at) {
        int last = at;
        while (last + 1 < versions.size() && versions.day(last + 1) == versions.day(at)) last++;
        Imports.Import latest =
                data.imports().all().get(data.imports().source(versions, last).importNumber() - 1);
        return latest.audit().action().equals(ACTION)
                && versions.row(last) == versions.row(at)
                && versions.says(last, versions.value(at), Objects.requireNonNullElse(versions.text(at), ""));
    }

    /** Its import was taken back while this one's value stood over it. */
    private boolean wasUndoneMeanwhile(Facts versions, int at) {
        String name = NAME + data.imports().source(versions, at).importNumber();
        return data.imports().all().stream()
                .anyMatch(later -> later.number() > undone.number()
                        && later.audit().action().equals(ACTION)
                        && later.files().get(0).name().equals(name));
    }

    private boolean isOwn(Facts versions, int at) {
        return data.imports().source(versions, at).importNumber() == undone.number();
    }

    private int file(String name, String hash) {
        return files.computeIfAbsent(name, key -> intake.batch.addFile(name, hash));
    }
}
