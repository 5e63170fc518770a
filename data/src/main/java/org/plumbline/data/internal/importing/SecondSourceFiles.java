package org.plumbline.data.internal.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.internal.FileMemory;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Keeps the files of a second source apart from those that levels are calculated from. */
final class SecondSourceFiles {
    private static final Term FLAG = Term.flag("second-source");

    private SecondSourceFiles() {}

    /** Files what was read under the second source's kinds. Volumes and the events beside the closes are left out. */
    static void setApart(Intake intake) {
        Map<SeriesKey, Facts> read = new HashMap<>(intake.batch.series());
        intake.batch.series().clear();
        Set<String> leftOut = new TreeSet<>();
        read.forEach((key, facts) -> {
            if (key.kind() != Kind.PRICES && key.kind() != Kind.FX)
                leftOut.add(key.kind().toString());
            else if (!key.field().equals(SeriesKey.VOLUME))
                intake.batch.series().put(new SeriesKey(key.kind().ofSecondSource(), key.name(), key.field()), facts);
        });
        if (!leftOut.isEmpty() && !intake.batch.series().isEmpty())
            intake.remarks.warn(Problem.of(
                    Fault.PASSED_OVER,
                    "the {kinds} in these files are left out: a second source keeps only closes and FX.",
                    String.join(" and ", leftOut)));
    }

    static void refuseOtherKinds(PendingImport plan) {
        for (Preview table : plan.previews()) {
            Kind kind = table.kind();
            if (kind != null && kind != Kind.PRICES && kind != Kind.FX)
                plan.refuse(Problem.of(
                                Fault.NOT_ALLOWED,
                                "{file} holds {kind}, and a second source keeps only closes and FX.",
                                Place.inFile(table.where()),
                                kind)
                        .advise("Leave it out, or import it by itself without {flag}.", FLAG));
        }
    }

    /** The choice of source is never remembered, so a file that has always been the other source's is likely a slip. */
    static void warnOfOtherSource(PendingImport plan, boolean isSecond, Ledger ledger) {
        Set<Integer> second = plan.before.secondSourceEntries();
        Set<String> ownNames = new HashSet<>();
        Set<String> otherNames = new HashSet<>();
        Map<String, Integer> otherHashes = new HashMap<>();
        for (Ledger.Entry stored : ledger.entries()) {
            if (stored.number() == 0 || !stored.isOfFiles() || !ledger.stands(stored)) continue;
            boolean isOwn = second.contains(stored.id()) == isSecond;
            for (Batch.Origin file : stored.files()) {
                (isOwn ? ownNames : otherNames).add(FileMemory.pattern(file.name()));
                if (!isOwn) otherHashes.put(file.sha256(), stored.number());
            }
        }
        for (Batch.Origin file : plan.files) {
            String name = FileMemory.pattern(file.name());
            Integer same = otherHashes.get(file.sha256());
            if (same != null) plan.warn(inBothSources(file, same));
            else if (otherNames.contains(name) && !ownNames.contains(name)) plan.warn(usuallyOther(file, isSecond));
        }
    }

    private static Problem inBothSources(Batch.Origin file, int number) {
        return Problem.of(
                        Fault.CONFLICT,
                        "{file} is the very file of import {number}, so both sources would rest on it and confirm its errors.",
                        Place.inFile(file.name()),
                        number)
                .advise("Keep it in one source only, and undo the other import.");
    }

    private static Problem usuallyOther(Batch.Origin file, boolean isSecond) {
        Place place = Place.inFile(file.name());
        return isSecond
                ? Problem.of(
                                Fault.CONFLICT,
                                "{file} is taken as a second source and reaches no level, though files of that name have given the levels so far.",
                                place)
                        .advise("If it should give them, import it without {flag}.", FLAG)
                : Problem.of(
                                Fault.CONFLICT,
                                "{file} is taken to calculate levels from, though files of that name have been the second source so far.",
                                place)
                        .advise("If it is only to be compared, it belongs in an import with {flag}.", FLAG);
    }
}
