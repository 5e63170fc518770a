package org.plumbline.model.internal.problem;

/**
 * What a user can do about a problem.
 *
 * @param advice for {@link Action#ADVICE}, what every voice says. For any other action, what the command line says, if
 *     anything: the window shows a button in its place.
 */
public record Remedy(Action action, Phrase advice) {
    /** What the window can do for the user. The problem's place says to what. */
    public enum Action {
        /** Nothing: the remedy is its words. */
        ADVICE,
        IMPORT,
        /** Correct a close of the place's subject. */
        CORRECT_CLOSE,
        /** Type a close that is missing. */
        ENTER_CLOSE,
        /** Correct or type a fixing of the place's subject, which is a currency pair or an interest rate. */
        CORRECT_FIXING,
        /** Enter the second source's close or FX rate of the place's subject as a correction. */
        TAKE_SECOND_SOURCE,
        /** Record a corporate action or a dividend of the place's subject. */
        RECORD_EVENT,
        /** Record a decision of the committee, such as a removal or a rate's successor. */
        RECORD_DECISION,
        /** Say that a finding is right as it stands. */
        ACKNOWLEDGE,
        /** Publish in spite of a check, with a reason. */
        ACCEPT,
        /** Take the place's index off hold. */
        RELEASE_HOLD,
        /** Write the files that the outbox lacks. */
        WRITE_FILES,
        /** Write a published day's files again from today's data. */
        REISSUE,
        REVIEW_WEIGHTS,
        /** Say which instrument a name in a weight file stands for. */
        MATCH_NAME,
        /** Take back the approval of the weight file for the place's day. */
        WITHDRAW_APPROVAL,
        /** Give a currency to the ids that have data and are no instruments yet. */
        REGISTER,
        /** Make a new index. */
        DEFINE,
        /** Show the event that the problem is about. Every problem that names one as its figure has this remedy. */
        SHOW_EVENT,
        /** List all that the place's index needs. */
        SHOW_NEEDS,
        SHOW_SUBJECT,
        SHOW_INDEX,
        SHOW_INDICES,

        SHOW_SELECTION,
        /** The command line can explain a selection that stopped the index. The window shows only those that were made. */
        EXPLAIN_SELECTION,
        SHOW_FINDINGS,
        SHOW_RESTATEMENTS,
        SHOW_IMPORTS,
        SHOW_STORED_DATA,
        SHOW_HISTORY,
        OPEN_WORKSPACE,
        SALVAGE,
        /** The command line can wait for longer. The window has nothing to offer. */
        WAIT_LONGER
    }
}
