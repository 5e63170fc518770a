package org.plumbline.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.weights.SettledDays;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.MarketCalendar;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.selection.internal.ComponentSessions;
import org.plumbline.model.selection.internal.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands about sessions and schedules. They work without market data. */
final class CalendarCommands {
    private CalendarCommands() {}

    /** A command about a span of days. */
    abstract static class OfSpan extends WorkspaceCommand {
        @Option(names = "--from", paramLabel = "D", required = true, description = "The first day.")
        @Nullable
        LocalDate from;

        @Option(names = "--to", paramLabel = "D", required = true, description = "The last day.")
        @Nullable
        LocalDate to;

        OfSpan(Plumbline root) {
            super(root);
        }
    }

    @Command(
            description = "Print an index's selection and adjustment days.",
            footer = "%nExample: plumbline schedule SRET --from 2026-01-01 --to 2026-12-31")
    static final class ShowSchedule extends OfSpan {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Mixin
        Basis basis = new Basis();

        ShowSchedule(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireOrder(from, to);
            State state = basis.state(workspace, index);
            Definition definition = state.definition(index, basis.whatIf);
            List<Adjustment> plan =
                    new Timetable(definition, state.data().calendars(), state.rulings(index)).upTo(given(to));
            Optional<Plan> known = SettledDays.of(state, index, basis.whatIf);
            LocalDate firstUnsettled = null;
            try (Csv table = terminal.table("selection_day,adjustment_day,kind,last_day,projected")) {
                for (Adjustment due : plan) {
                    Adjustment next = known.map(run -> run.real(due)).orElse(due);
                    if (known.filter(run -> run.isDropped(due)).isPresent()
                            || next.adjustmentDay().isBefore(given(from))
                            || next.adjustmentDay().isAfter(given(to))) continue;
                    table.row(
                            next.selectionDay(),
                            next.adjustmentDay(),
                            next.kind(),
                            next.lastDay(),
                            next.lastDay().isAfter(Calendars.KNOWN_UNTIL));
                    if (firstUnsettled == null
                            && ComponentSessions.governs(definition, due)
                            && known.filter(run -> run.isSettled(due)).isEmpty()) firstUnsettled = due.selectionDay();
                }
            }
            if (firstUnsettled != null)
                terminal.note(
                        "The selections from " + firstUnsettled
                                + " on are not known yet, so their days are given without calendar.components. A holiday at a component's exchange will postpone them.");
            if (definition.schedule().isEmpty())
                terminal.note(definition.id() + " has no schedule: its exposure is decided at each close.");
            return DONE;
        }
    }

    @Command(
            description = "Print a calendar's sessions.",
            footer = "%nExample: plumbline calendar XLON --from 2022-09-01 --to 2022-09-30")
    static final class ShowCalendar extends OfSpan {
        @Parameters(paramLabel = "MIC", description = "Such as XNYS, XLON, XETR or TARGET, or one of your own.")
        String mic = "";

        ShowCalendar(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireOrder(from, to);
            MarketCalendar calendar = workspace.state().data().calendars().get(mic.toUpperCase(Locale.ROOT));
            List<LocalDate> sessions = given(from)
                    .datesUntil(given(to).plusDays(1))
                    .filter(calendar::isOpen)
                    .toList();
            try (Csv table = terminal.table("date,early_close,projected")) {
                sessions.forEach(date -> table.row(
                        date, calendar.session(date) == Session.EARLY_CLOSE, date.isAfter(Calendars.KNOWN_UNTIL)));
            }
            return DONE;
        }
    }

    @Command(
            description = "Add or remove a holiday in this workspace.",
            footer = "%nExample: plumbline holiday add XLON 2027-06-07 --reason \"Declared by proclamation\"")
    static final class Holiday extends WorkspaceCommand {
        /** What to make of the day. */
        enum Change {
            ADD,
            REMOVE,
            EARLY_CLOSE
        }

        @Parameters(index = "0", paramLabel = "CHANGE", description = "add, remove or early-close.")
        String change = "";

        @Parameters(index = "1", paramLabel = "MIC", description = "The calendar.")
        String mic = "";

        @Parameters(index = "2", paramLabel = "DATE", description = "The day.")
        @Nullable
        LocalDate date;

        @Mixin
        Entering entering = new Entering();

        Holiday(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Session session = switch (Words.constant(Change.class, change)
                    .orElseThrow(() -> Problem.of(Fault.INVALID, "{change} is no change.", change)
                            .advise("Use add, remove or early-close.")
                            .refusal())) {
                case ADD -> Session.CLOSED;
                case REMOVE -> Session.OPEN;
                case EARLY_CLOSE -> Session.EARLY_CLOSE;
            };
            Map<String, String> row =
                    Map.of("date", given(date).toString(), "calendar", mic, "session", Words.key(session));
            if (entering.store(this, workspace, importer -> importer.row(Kind.HOLIDAYS, row)))
                terminal.say(mic.toUpperCase(Locale.ROOT) + " on " + date + " is now: " + Words.label(session) + ".");
            return DONE;
        }
    }
}
