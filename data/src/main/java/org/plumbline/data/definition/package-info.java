/** Definitions as TOML keys, and their assembly into the model's terms. */
package org.plumbline.data.definition;
