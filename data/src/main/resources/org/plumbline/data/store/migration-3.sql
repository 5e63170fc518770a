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
