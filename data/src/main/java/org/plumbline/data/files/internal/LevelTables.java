package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;

/** The files of levels and of corrections. They come from the record, so an index that cannot be calculated is in them too. */
final class LevelTables {
    private static final String LEVELS = "date,index,isin,currency,level,change_bp,publication,remark";
    private static final String CORRECTIONS = "date,index,previous,level,publication,reason";

    private final OnRecord record;

    /** By their text, since years of publications share a few. */
    private final Map<String, Optional<Definition>> definitions = new HashMap<>();

    private final Map<Integer, State> states = new HashMap<>();

    LevelTables(OnRecord record) {
        this.record = record;
    }

    static String levelsName(LocalDate day) {
        return Table.fileName("levels", day);
    }

    static String correctionsName(LocalDate day) {
        return Table.fileName("corrections", day);
    }

    /** Every index that is published for the day, and the unpublished ones that were asked for, by their runs. */
    Table levels(LocalDate day, Map<String, Run> unpublished) {
        List<List<Object>> rows = new ArrayList<>();
        Set<String> published = Set.copyOf(record.publishedOn(day));
        for (String index : record.state().catalog().ids()) {
            Run run = unpublished.get(index);
            if (published.contains(index)) rows.add(published(index, day));
            else if (run != null) rows.add(calculated(run, day));
        }
        return new Table(LEVELS, rows);
    }

    /** Of every close of the day, in the order that they were made. A level that was not there, or is no more, is empty. */
    Table corrections(LocalDate day) {
        List<List<Object>> rows = new ArrayList<>();
        for (Publication made : record.closesOf(day))
            for (Restatement.Change change : record.restatedBy(made))
                rows.add(List.of(
                        change.date(),
                        made.index(),
                        text(made, change.date(), change.published()),
                        text(made, change.date(), change.recalculated()),
                        made.number(),
                        made.reason()));
        return new Table(CORRECTIONS, rows);
    }

    private List<Object> published(String index, LocalDate day) {
        Oversight.Published level = requireNonNull(record.levels(index).get(day));
        Map.Entry<LocalDate, Oversight.Published> before = record.levels(index).lowerEntry(day);
        Optional<Definition> rules = definition(level.publication());
        return List.of(
                day,
                index,
                rules.map(known -> known.on(day).isin()).orElse(""),
                rules.map(known -> known.on(day).currency()).orElse(""),
                text(level.publication(), day, level.level()),
                change(
                        level.level(),
                        before == null ? Double.NaN : before.getValue().level()),
                level.publication().number(),
                rules.map(known -> record.remark(known, day, false)).orElse(""));
    }

    private List<Object> calculated(Run run, LocalDate day) {
        Definition rules = run.definition().on(day);
        int position = run.indexOf(day);
        double level = PublishedLevels.rounded(run, position);
        Oversight.Published before =
                position == 0 ? null : record.levels(rules.id()).get(run.date(position - 1));
        return List.of(
                day,
                rules.id(),
                rules.isin(),
                rules.currency(),
                rules.published(level),
                change(level, before == null ? PublishedLevels.rounded(run, position - 1) : before.level()),
                "",
                record.remark(run.definition(), day, false));
    }

    private static String change(double level, double previous) {
        return Decimals.fixed((level / previous - 1) * 1e4, 2);
    }

    /** At the day's precision. A level that was published with more places keeps them. */
    private String text(Publication publication, LocalDate day, double level) {
        if (Double.isNaN(level)) return "";
        int places = definition(publication)
                .map(known -> known.on(day).publishedDecimals())
                .orElse(publication.decimals());
        return Decimals.round(level, places) == level ? Decimals.fixed(level, places) : Decimals.plain(level);
    }

    /** As it was published. Empty if this version cannot read it, which the index's own files report. */
    private Optional<Definition> definition(Publication publication) {
        return definitions.computeIfAbsent(publication.index() + publication.toml(), key -> {
            try {
                State then = states.computeIfAbsent(
                        publication.entry(), entry -> record.archive().states().of(record.storedWith(publication)));
                return Optional.of(then.definition(publication.index(), Map.of()));
            } catch (Refusal unreadable) {
                return Optional.empty();
            }
        });
    }
}
