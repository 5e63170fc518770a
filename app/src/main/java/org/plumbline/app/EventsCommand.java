package org.plumbline.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.EventHolders;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.data.internal.events.EventListing;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instruments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what the Events screen lists. */
@Command(
        description = "List dividends, corporate actions and changes of lists, with their terms in words.",
        footer = "%nExample: plumbline events --index SRET --from 2026-06-01")
final class EventsCommand extends WorkspaceCommand {
    private static final String HEADER =
            "ex_date,id,name,event,terms,cum_price,theoretical_price,close,difference,indices,source";
    private static final int PLACES = 6;

    @Option(names = "--index", paramLabel = "INDEX", description = "Only those that concern this index.")
    String index = "";

    @Option(names = "--id", paramLabel = "ID", description = "Only those of this instrument.")
    String instrument = "";

    @Option(names = "--from", paramLabel = "D", description = "The first ex-date.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "D", description = "The last ex-date.")
    @Nullable
    LocalDate to;

    EventsCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        requireOrder(from, to);
        State state = workspace.state();
        Instruments known = state.data().instruments();
        String ofIndex = index.isEmpty() ? "" : state.catalog().require(index);
        String id = known.idOf(instrument);
        if (!id.isEmpty() && known.find(id).isEmpty() && state.data().events(id).isEmpty())
            throw Problem.of(Fault.NOT_FOUND, "there is no instrument {id}.", id)
                    .advise("Give its id, ISIN or RIC.")
                    .refusal();
        // What stops the index would otherwise pass for a list without events.
        if (!ofIndex.isEmpty()) state.run(List.of(ofIndex), Map.of(), null, terminal);
        markSynthetic(state);
        EventHolders holders = new EventHolders(new EventEffects(state), terminal);
        List<EventLine> lines = new EventListing(state)
                .inForce(terminal).stream()
                        .filter(line -> (from == null || !line.date().isBefore(from))
                                && (to == null || !line.date().isAfter(to)))
                        .filter(line -> id.isEmpty() || line.concerns(id))
                        .filter(ofIndex.isEmpty() ? line -> true : holders.concerning(ofIndex))
                        .toList();
        try (Csv csv = terminal.table(HEADER)) {
            for (EventLine line : lines)
                csv.row(List.of(
                        line.date(),
                        line.id(),
                        known.find(line.id())
                                .map(found -> found.on(line.day()).name())
                                .orElse(""),
                        line.change()
                                .map(ListChange::key)
                                .orElseGet(() ->
                                        Words.key(line.event().orElseThrow().type())),
                        line.terms().toString(),
                        rounded(line.prices().cum()),
                        rounded(line.prices().afterAll()),
                        line.prices().close(),
                        rounded(line.prices().difference()),
                        String.join(" ", holders.of(line)),
                        line.source().toString()));
        }
        return DONE;
    }

    private static double rounded(double figure) {
        return Double.isNaN(figure) ? figure : Decimals.round(figure, PLACES);
    }
}
