-- One entry may now hold several publications. A publication and its levels have the same seq.
CREATE TABLE publication_check (entry INT, seq INT, index_id VARCHAR NOT NULL, name VARCHAR NOT NULL, check_date VARCHAR NOT NULL, ids VARCHAR NOT NULL, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- The built-in calendars and instruments that publications rest on, from this entry until the next such row.
CREATE TABLE built_in (entry INT, seq INT, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
-- One row for each index that an amendment names. The keys that change are TOML.
CREATE TABLE amendment (entry INT, seq INT, index_id VARCHAR NOT NULL, from_date VARCHAR NOT NULL, toml VARCHAR NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE amendment_withdrawal (entry INT, seq INT, amendment_entry INT NOT NULL, reason VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
