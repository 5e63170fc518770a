-- What a loss entry says of an earlier one: whether it is lost, and a fingerprint of what stands in its place.
CREATE TABLE loss (entry INT, seq INT, about_entry INT NOT NULL, is_lost INT NOT NULL, fingerprint VARCHAR NOT NULL, PRIMARY KEY (entry, seq));
