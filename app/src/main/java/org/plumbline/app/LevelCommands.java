package org.plumbline.app;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Explainer;
import org.plumbline.data.LookAhead;
import org.plumbline.data.Reproduction;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.PublishedAttribution;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands that calculate an index. */
final class LevelCommands {
    private static final int UNROUNDED_PLACES = 10;

    private LevelCommands() {}

    @Command(
            description = "Print levels, by index and then date.",
            footer =
                    "%nExample: plumbline levels SOLTVS1 SOLTVS2 --from 2020-03-01 --to 2020-03-31 --set target_volatility=0.12")
    static final class Levels extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", arity = "1..*", description = "The indices' ids.")
        List<String> indices = new ArrayList<>();

        @Option(names = "--from", paramLabel = "D", description = "The first day to print.")
        @Nullable
        LocalDate from;

        @Option(
                names = "--to",
                paramLabel = "D",
                description = "By default the last day on which a component has a close.")
        @Nullable
        LocalDate to;

        @Option(names = "--unrounded", description = "Ten places, not the published ones.")
        boolean unrounded;

        @Mixin
        Basis basis = new Basis();

        Levels(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireOrder(from, to);
            State state = basis.state(workspace, indices);
            Optional<Publication> published = basis.published(workspace, indices.get(0));
            LocalDate until = to != null ? to : published.map(Publication::to).orElse(null);
            if (published.isPresent() && basis.whatIf.isEmpty()) {
                Reproduction stored = workspace.oversight().reproduce(published.get(), given(until), terminal);
                if (!stored.difference().isEmpty()) return print(stored, published.get(), state);
            }
            List<Run> runs = state.run(
                    indices.stream().map(state.catalog()::require).sorted().toList(), basis.whatIf, until, terminal);
            terminal.table("date,index,level,back_tested").close();
            runs.parallelStream().map(this::rows).forEachOrdered(terminal.out::print);
            warnAbout(state, runs);
            for (Run run : runs)
                LevelComparison.of(state, basis.whatIf, run, until)
                        .summary(from == null ? LocalDate.MIN : from, LocalDate.MAX)
                        .forEach(
                                text -> terminal.warn(
                                        run.definition().id() + ". " + text
                                                + " These are the calculated levels, and publications --levels gives the published ones."));
            return DONE;
        }

        private String rows(Run run) {
            StringWriter text = new StringWriter();
            try (Csv table = new Csv(text, ',')) {
                for (int at = from == null ? 0 : run.floor(from.minusDays(1)) + 1; at < run.size(); at++) {
                    LocalDate date = run.date(at);
                    table.row(
                            date,
                            run.definition().id(),
                            unrounded ? Decimals.fixed(run.level(at), UNROUNDED_PLACES) : run.published(at),
                            run.definition().life().isBackTested(date));
                }
            }
            return text.toString();
        }

        private int print(Reproduction stored, Publication publication, State state) {
            Definition definition = state.definition(publication.index(), Map.of());
            try (Csv table = terminal.table("date,index,level,back_tested")) {
                stored.levels()
                        .tailMap(from == null ? LocalDate.MIN : from, true)
                        .forEach((date, level) -> table.row(
                                date,
                                publication.index(),
                                Decimals.fixed(
                                        level,
                                        unrounded
                                                ? UNROUNDED_PLACES
                                                : definition.on(date).publishedDecimals()),
                                definition.life().isBackTested(date)));
            }
            markSynthetic(state);
            terminal.warn(stored.difference() + " These are the stored ones.");
            return DONE;
        }
    }

    @Command(
            description = "Split the change of a level over a span, largest gain first.",
            footer = "%nExample: plumbline attribution SRET --from 2025-12-31 --to 2026-06-30 --by country")
    static final class Attribute extends CalendarCommands.OfSpan {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Option(
                names = "--by",
                paramLabel = "B",
                description = "id (the default), cause, country, currency or subindustry.")
        Attribution.By by = Attribution.By.ID;

        @Mixin
        Basis basis = new Basis();

        Attribute(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireOrder(from, to);
            State state = basis.state(workspace, index);
            Run run = state.run(List.of(index), basis.whatIf, to, terminal).get(0);
            PublishedAttribution published = PublishedAttribution.of(
                    run, LevelComparison.of(state, basis.whatIf, run, to), given(from), given(to), by, terminal);
            Attribution split = published.split();
            try (Csv table = terminal.table("group,points,percent")) {
                split.rows()
                        .forEach(row -> table.row(
                                row.group(),
                                Decimals.fixed(row.points(), Attribution.PLACES),
                                Decimals.fixed(row.fraction() * 100, 6)));
            }
            warnAbout(state, List.of(run));
            terminal.say("From " + Decimals.brief(split.startLevel()) + " on " + split.from() + " to "
                    + Decimals.brief(split.endLevel()) + " on " + split.to() + ": "
                    + Decimals.signedPercent(split.endLevel() / split.startLevel() - 1) + ".");
            published.remarks().forEach(terminal::say);
            return DONE;
        }
    }

    /** A command about one index on one day. */
    abstract static class OfOneDay extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Mixin
        Basis basis = new Basis();

        OfOneDay(Plumbline root) {
            super(root);
        }

        /** Up to a calculation day, or with null up to the last close. */
        Run calculate(Workspace workspace, @Nullable LocalDate date) {
            State state = basis.state(workspace, index);
            Run run = state.run(List.of(index), basis.whatIf, date, terminal).get(0);
            if (date != null && run.indexOf(date) < 0) throw run.noLevel(date).refusal();
            basis.warnIfNotAsPublished(workspace, index, terminal);
            warnAbout(state, List.of(run));
            return run;
        }

        void print(List<Holding> holdings) {
            try (Csv table = terminal.table("id,shares,price,fx,weight,name,currency,note")) {
                holdings.forEach(held -> table.row(
                        held.id(),
                        held.shares(),
                        held.price(),
                        held.fx(),
                        held.weight(),
                        held.instrument().name(),
                        held.instrument().unit(),
                        held.note()));
            }
        }
    }

    @Command(
            description = "Print the holdings after a day's close and any rebalance.",
            footer = "%nExample: plumbline holdings SRET --date 2020-01-31")
    static final class Holdings extends OfOneDay {
        @Option(names = "--date", paramLabel = "D", required = true, description = "A calculation day.")
        @Nullable
        LocalDate date;

        Holdings(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Run run = calculate(workspace, given(date));
            print(run.day(run.size() - 1).holdings());
            return DONE;
        }
    }

    @Command(
            description = "Print a day's working: each formula with its figures, and each input with its source.",
            footer = "%nExample: plumbline explain SOLTVS1 --date 2020-03-12")
    static final class Explain extends OfOneDay {
        @Option(
                names = "--date",
                paramLabel = "D",
                required = true,
                description = "A calculation day or a selection day.")
        @Nullable
        LocalDate date;

        @Option(
                names = "--id",
                paramLabel = "ID",
                description = "Say only why this instrument is in the index, or not.")
        @Nullable
        String id;

        Explain(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Explainer explainer = new Explainer(basis.state(workspace, index), index, basis.whatIf, given(date));
            basis.warnIfNotAsPublished(workspace, index, terminal);
            terminal.out.print(id == null ? explainer.day() : explainer.instrument(id));
            return DONE;
        }
    }

    @Command(
            description = "Look past a close: the next opening composition, the pro-forma one, or an indicative level.",
            footer = "%nExample: plumbline ahead SRET --prices live.csv")
    static final class Ahead extends OfOneDay {
        @Option(names = "--date", paramLabel = "D", description = "The close to look from; by default the last.")
        @Nullable
        LocalDate date;

        @Option(names = "--pro-forma", description = "Print the selection that is still to be implemented.")
        boolean proForma;

        @Option(
                names = "--prices",
                paramLabel = "PATH",
                description = "Print an indicative level from these fresher prices and FX, which are not stored.")
        @Nullable
        Path prices;

        @Mixin
        MarketFlags flags = new MarketFlags();

        Ahead(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Run run = calculate(workspace, date);
            LookAhead ahead = new LookAhead(run, run.size() - 1);
            if (prices != null) {
                Day day = ahead.indicative(prices, flags.options()).day();
                try (Csv table = terminal.table("date,index,indicative_level")) {
                    table.row(
                            day.date(),
                            run.definition().id(),
                            run.definition().on(day.date()).published(day.level()));
                }
            } else if (proForma) {
                Selection selection = ahead.proForma()
                        .orElseThrow(() -> Problem.of(
                                        Fault.NOT_FOUND,
                                        "{index} has no selection waiting on {date}.",
                                        run.definition().id(),
                                        run.lastDate())
                                .advise("The schedule command shows the selection days.")
                                .refusal());
                try (Csv table = terminal.table("id,weight,name,adjustment_day")) {
                    selection
                            .chosen()
                            .forEach(chosen -> table.row(
                                    chosen.id(),
                                    chosen.weight(),
                                    chosen.name(),
                                    selection.adjustment().adjustmentDay()));
                }
            } else {
                Day opening = ahead.opening();
                print(opening.valued());
                terminal.note("this is the opening of " + opening.date() + ", with "
                        + Words.count(opening.events().size(), "event") + " applied.");
            }
            return DONE;
        }
    }
}
