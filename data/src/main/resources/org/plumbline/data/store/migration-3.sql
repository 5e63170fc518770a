-- What a loss entry says of an earlier one: whether it is lost, and a fingerprint of what stands in its place.
CREATE TABLE loss (entry INT, seq INT, about_entry INT NOT NULL, is_lost INT NOT NULL, fingerprint VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- An import has this row if its marks say all that its files stated besides the changes. Formats 1 and 2 kept no marks.
CREATE TABLE marked (entry INT, seq INT, repeated INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE mark (entry INT, seq INT, kind VARCHAR NOT NULL, data VARBINARY NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE undone (entry INT, seq INT, undone_entry INT NOT NULL, PRIMARY KEY (entry, seq));
-- The numbers of an entry's publications, definition or amendment, with spaces between. After a loss, counting gives others.
CREATE TABLE serial (entry INT, seq INT, numbers VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- One row for each unmet check of an entry's publications, or each finding of its weight file, in their order.
CREATE TABLE problem (entry INT, seq INT, index_id VARCHAR NOT NULL, kind VARCHAR NOT NULL, statement VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- What the review of a weight file saw, beside its submission. An empty text is a date that is not known. Figures that may
-- be NaN are text. A limit or a trade belongs to the review_day whose seq it gives.
CREATE TABLE review (entry INT, seq INT, attachment VARCHAR NOT NULL, sheet VARCHAR NOT NULL, header VARCHAR NOT NULL, letter VARCHAR NOT NULL, header_row INT NOT NULL, received VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE review_day (entry INT, seq INT, rebalance_date VARCHAR NOT NULL, selection_date VARCHAR NOT NULL, baseline VARCHAR NOT NULL, turnover VARCHAR NOT NULL, cost VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE review_limit (entry INT, seq INT, day_seq INT NOT NULL, rule VARCHAR NOT NULL, bound VARCHAR NOT NULL, actual VARCHAR NOT NULL, outcome VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE review_trade (entry INT, seq INT, day_seq INT NOT NULL, id VARCHAR NOT NULL, name VARCHAR NOT NULL, weight_before DOUBLE PRECISION NOT NULL, weight_after DOUBLE PRECISION NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE review_finding (entry INT, seq INT, is_error INT NOT NULL, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE review_note (entry INT, seq INT, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- The names of a weight file that only a reviewer's match explained. A match is new in the review that made it.
CREATE TABLE matched_name (entry INT, seq INT, written VARCHAR NOT NULL, id VARCHAR NOT NULL, is_new INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE approval_withdrawal (entry INT, seq INT, index_id VARCHAR NOT NULL, rebalance_date VARCHAR NOT NULL, approval_entry INT NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- The revision of the readings that the workspace was begun on, with each entry. The entries of formats 1 and 2 have no rows.
CREATE TABLE begun_on (entry INT, seq INT, revision INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE adopted_revision (entry INT, seq INT, index_id VARCHAR NOT NULL, revision INT NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- One row for each index that an entry puts on hold, or releases.
CREATE TABLE hold (entry INT, seq INT, index_id VARCHAR NOT NULL, is_release INT NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- One row for each index whose files of a day are written again from the data of this entry. files has spaces between.
CREATE TABLE reissue (entry INT, seq INT, index_id VARCHAR NOT NULL, file_date VARCHAR NOT NULL, files VARCHAR NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- The computer's account that an entry was made from. The entries of formats 1 and 2 have no rows.
CREATE TABLE account (entry INT, seq INT, name VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- Published days that stand though the data gives other levels, with those levels. A row that is not new only keeps such days
-- out of a restatement around them.
CREATE TABLE carried_forward (entry INT, seq INT, index_id VARCHAR NOT NULL, is_new INT NOT NULL, reason VARCHAR NOT NULL, data VARBINARY NOT NULL, PRIMARY KEY (entry, seq));
-- One row for each index that a minute names, or one with an empty index_id for all indices.
CREATE TABLE committee_minute (entry INT, seq INT, index_id VARCHAR NOT NULL, about VARCHAR NOT NULL, minute_date VARCHAR NOT NULL, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
