package org.plumbline.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.internal.events.EventEdits;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.CorporateEvent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives an event another ex-date. */
@Command(
        description = "Move a dividend or an action to another ex-date, in one entry.",
        footer = "%nExample: plumbline move CIM regular --date 2015-03-27 --to 2015-03-30 --reason \"Postponed\"")
final class MoveCommand extends WorkspaceCommand {
    @Parameters(index = "0", paramLabel = "ID", description = "The instrument.")
    String name = "";

    @Parameters(
            index = "1..*",
            paramLabel = "WHICH",
            description =
                    "If it has several events that day: the dividend's type or the action (a spin-off with its child).")
    List<String> which = new ArrayList<>();

    @Option(names = "--date", paramLabel = "D", required = true, description = "The ex-date that is stored.")
    @Nullable
    LocalDate date;

    @Option(names = "--to", paramLabel = "D", required = true, description = "The right ex-date.")
    @Nullable
    LocalDate to;

    @Mixin
    Entering entering = new Entering();

    MoveCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        Snapshot data = workspace.state().data();
        LocalDate from = given(date);
        String id = data.instruments().idOf(name, Days.of(from));
        String wanted = String.join(" ", which);
        List<CorporateEvent> found = data.events(id).stream()
                .filter(event -> event.day() == Days.of(from))
                .filter(event -> Stream.of("", EventFields.plain(event.type()), nameOf(event))
                        .anyMatch(wanted::equalsIgnoreCase))
                .toList();
        if (found.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{id} has no {event} on {date}.",
                            id,
                            wanted.isEmpty() ? "event" : wanted,
                            from)
                    .instruct(Remedy.Action.SHOW_STORED_DATA, "The export command shows what is stored.")
                    .refusal();
        if (found.size() > 1)
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{id} has several events on {date}: {events}.",
                            id,
                            from,
                            Words.some(found.stream().map(MoveCommand::nameOf).toList(), 8))
                    .advise("Name one after it.")
                    .refusal();
        entering.store(this, workspace, importer -> new EventEdits(importer).move(id, found.get(0), given(to)));
        return DONE;
    }

    private static String nameOf(CorporateEvent event) {
        return EventFields.of(event.type(), event.otherId()).replace('\t', ' ');
    }
}
