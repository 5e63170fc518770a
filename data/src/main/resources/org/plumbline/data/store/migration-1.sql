-- Rows are only ever added. Each belongs to one entry of the audit trail, whose hash covers it.
CREATE TABLE audit (entry INT, seq INT, recorded_at VARCHAR NOT NULL, actor VARCHAR NOT NULL, action VARCHAR NOT NULL,
    summary VARCHAR NOT NULL, content_hash VARCHAR NOT NULL, hash VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE import (entry INT, seq INT, number INT NOT NULL, added INT NOT NULL, corrected INT NOT NULL,
    synthetic INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE import_file (entry INT, seq INT, name VARCHAR NOT NULL, sha256 VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE block (entry INT, seq INT, kind VARCHAR NOT NULL, last_day INT NOT NULL, directory VARBINARY NOT NULL,
    crc INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE block_data (entry INT, seq INT, data VARBINARY NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE definition (entry INT, seq INT, id VARCHAR NOT NULL, file VARCHAR NOT NULL, toml VARCHAR NOT NULL,
    PRIMARY KEY (entry, seq));
CREATE TABLE submission (entry INT, seq INT, index_id VARCHAR NOT NULL, file VARCHAR NOT NULL, sha256 VARCHAR NOT NULL,
    approved INT NOT NULL, reviewer VARCHAR NOT NULL, reason VARCHAR NOT NULL, findings VARCHAR NOT NULL,
    PRIMARY KEY (entry, seq));
CREATE TABLE submission_file (entry INT, seq INT, content VARBINARY NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE submitted_weight (entry INT, seq INT, rebalance_date VARCHAR NOT NULL, id VARCHAR NOT NULL,
    weight DOUBLE PRECISION NOT NULL, file_row INT NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE publication (entry INT, seq INT, index_id VARCHAR NOT NULL, publisher VARCHAR NOT NULL,
    reason VARCHAR NOT NULL, product_version VARCHAR NOT NULL, definition_version VARCHAR NOT NULL,
    toml VARCHAR NOT NULL, decimals INT NOT NULL, import_number INT NOT NULL, first_date VARCHAR NOT NULL,
    last_date VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE published_levels (entry INT, seq INT, data VARBINARY NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE acknowledgement (entry INT, seq INT, finding VARCHAR NOT NULL, note VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
CREATE TABLE setting (entry INT, seq INT, name VARCHAR NOT NULL, text VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
